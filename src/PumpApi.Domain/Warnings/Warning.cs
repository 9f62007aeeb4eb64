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
    public WarningCode Code => code;

    public string Path => path;

    /// <summary>By default that of its code.</summary>
    public Severity Severity { get; init; } = WarningKinds.SeverityOf(code);

    /// <summary>A few plain words.</summary>
    public string Title => WarningKinds.TitleOf(code, Severity);

    /// <summary>The same, opening with what it is about, such as a link or a case.</summary>
    public Warning About(string subject) =>
        new(code, path, $"{subject}: {message}") { Severity = Severity, Figure = Figure };

    /// <summary>The figure that is judged, in SI: by default the first of its message.</summary>
    internal double? Figure
    {
        get => field ?? FirstFigureOf(message);
        init;
    }

    internal Warning WithAfterword(FormattableString afterword) =>
        new(code, path, $"{message} {afterword}") { Severity = Severity };

    public string Describe(UnitSystem units) => Describe(ResultUnits.Of(units));

    public string Describe(ResultUnits units) => units.DescribeBriefly(message);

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
