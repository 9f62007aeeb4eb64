namespace PumpApi.Domain.Warnings;

public enum Severity
{
    /// <summary>There is nothing to change.</summary>
    Note,

    /// <summary>An engineer should look.</summary>
    Caution,

    /// <summary>The design fails, or the figures do not hold.</summary>
    Critical,
}

/// <summary>A reason to doubt a result that was computed.</summary>
/// <param name="code">What is doubtful.</param>
/// <param name="path">The input concerned, such as <c>discharge.segments[0].roughness</c>.</param>
/// <param name="message">
/// The figure and the limit. Its quantities are put in the reader's units when it is described.
/// </param>
public sealed class Warning(WarningCode code, string path, FormattableString message)
{
    private readonly FormattableString ownMessage = message;

    public WarningCode Code => code;

    public string Path => path;

    /// <summary>By default that of its code.</summary>
    public Severity Severity { get; init; } = WarningKinds.SeverityOf(code);

    /// <summary>A few plain words.</summary>
    public string Title => WarningKinds.TitleOf(code, Severity);

    /// <summary>What its message opens with, such as a link or a node. Null where it opens with none.</summary>
    public string? Subject { get; private set; }

    /// <summary>The name of the case that it is of, in a study of several. Its description opens with that.</summary>
    public string? Case { get; private set; }

    /// <summary>For the warning that stands for those which are not listed: how many they are. For any other it is 0.</summary>
    public int LeftOut { get; internal init; }

    /// <summary>It is a doubt about the Reynolds number, which could move the total head by under 1%.</summary>
    public bool IsSlight { get; private set; }

    /// <summary>The figure that is judged, in SI: by default the first of its message.</summary>
    internal double? Figure
    {
        get => field ?? FirstFigureOf(Message);
        init;
    }

    /// <summary>Where a check gave it: by how much that check keeps its limit.</summary>
    internal double? Spare { get; private set; }

    internal FormattableString Message { get; private set; } = message;

    /// <summary>What its own message says but for its figures. Where it has none, that is all of it.</summary>
    internal string Gist =>
        FirstFigureOf(ownMessage) is null ? ResultUnits.Of(UnitSystem.Metric).Describe(ownMessage) : ownMessage.Format;

    /// <summary>The same, opening with what it is about, such as a link or a node.</summary>
    public Warning About(string subject)
    {
        var copy = Saying($"{subject}: {Message}");
        copy.Subject = subject;
        return copy;
    }

    /// <summary>The same, as a warning of one case among several.</summary>
    public Warning InCase(string name)
    {
        var copy = Saying($"Case {Spelling.Quote(name)}: {Message}");
        copy.Case = name;
        return copy;
    }

    /// <summary>Whether it is graver than another of its code, or as grave with a worse figure.</summary>
    public bool IsWorseThan(Warning other)
    {
        if (Severity != other.Severity)
            return Severity > other.Severity;
        return Spare is { } spare && other.Spare is { } otherSpare
            ? spare < otherSpare
            : WarningKinds.BadnessOf(this) > WarningKinds.BadnessOf(other);
    }

    public string Describe(UnitSystem units) => Describe(ResultUnits.Of(units));

    public string Describe(ResultUnits units) => units.DescribeBriefly(Message);

    internal Warning WithForeword(FormattableString foreword) => Saying($"{foreword} {Message}");

    internal Warning WithAfterword(FormattableString afterword) => Saying($"{Message} {afterword}");

    /// <summary>Names the point of a profile that it is about, where there is one.</summary>
    internal Warning At(FormattableString? point) => point is null ? this : WithAfterword($"That is at {point}.");

    internal Warning AsSlight()
    {
        var copy = Saying(Message);
        copy.IsSlight = true;
        return copy;
    }

    internal Warning MissingBy(double spare)
    {
        var copy = Saying(Message);
        copy.Spare = spare;
        return copy;
    }

    private Warning Saying(FormattableString text)
    {
        var copy = (Warning)MemberwiseClone();
        copy.Message = text;
        return copy;
    }

    private static double? FirstFigureOf(FormattableString text)
    {
        for (var index = 0; index < text.ArgumentCount; index++)
        {
            var figure = text.GetArgument(index) switch
            {
                IQuantity quantity => quantity.Si,
                double number => number,
                FormattableString part => FirstFigureOf(part),
                _ => null,
            };
            if (figure is not null)
                return figure;
        }

        return null;
    }
}
