using System.Globalization;
using System.Text.RegularExpressions;

namespace PumpApi.Domain.Piping;

/// <summary>A nominal size as it was read.</summary>
/// <param name="Size">A size of the catalogue.</param>
/// <param name="IsBare">Whether nothing said if the number was NPS or DN.</param>
public readonly record struct SizeReading(NominalSize Size, bool IsBare)
{
    /// <summary>Whether it was named in millimeters.</summary>
    public bool IsDn { get; init; }

    /// <summary>In the series that it was named in, such as <c>DN125</c> or <c>NPS 5</c>.</summary>
    public string AsNamed => IsDn ? $"DN{Size.Dn}" : Size.ToString();
}

/// <summary>
/// Reads a pipe size as people name it: <c>3</c>, <c>3"</c>, <c>NPS 3</c>, <c>1-1/2</c>, <c>1½</c>, <c>DN80</c>, <c>80
/// mm</c>.
/// </summary>
public static partial class NominalSizeParser
{
    public static Parsed<SizeReading> Parse(double inches) => ByInches(inches, isBare: true);

    public static Parsed<SizeReading> Parse(string text)
    {
        var spelt = text.Trim()
            .Replace("½", " 1/2")
            .Replace("¼", " 1/4")
            .Replace("¾", " 3/4")
            .Replace("⅛", " 1/8")
            .Replace("⅜", " 3/8")
            .Replace('⁄', '/')
            .Trim();
        if (DnName().Match(spelt) is { Success: true } dn)
            return ByDn(Number(dn.Groups["dn"]));

        var nps = NpsName().Match(spelt);
        if (!nps.Success)
            return Parsed.Failure<SizeReading>(
                $"{Spelling.Quote(text)} is not a pipe size. Write NPS in inches, such as 3 or 1-1/2, or DN, such as DN80."
            );
        var fraction = nps.Groups["over"].Success ? Number(nps.Groups["over"]) / Number(nps.Groups["under"]) : 0;
        return ByInches(Number(nps.Groups["whole"]) + fraction, isBare: !nps.Groups["mark"].Success);
    }

    private static Parsed<SizeReading> ByInches(double inches, bool isBare)
    {
        if (PipeCatalogue.SizeByInches(inches) is { } size)
            return new SizeReading(size, isBare);
        var cure = PipeCatalogue.SizeByDn(inches) is { } meant
            ? $"A bare size is NPS in inches: for millimeters write DN{meant.Dn}, which is {meant}."
            : $"The sizes are NPS {string.Join(", ", PipeCatalogue.Sizes.Select(known => Figures.Round(known.Inches)))}.";
        return Parsed.Failure<SizeReading>($"There is no NPS {Figures.Round(inches, 10)}. {cure}");
    }

    private static Parsed<SizeReading> ByDn(double dn) =>
        PipeCatalogue.SizeByDn(dn) is { } size
            ? new SizeReading(size, IsBare: false) { IsDn = true }
            : Parsed.Failure<SizeReading>(
                $"There is no DN{Figures.Round(dn)}. The sizes are DN "
                    + $"{string.Join(", ", PipeCatalogue.Sizes.Select(known => known.Dn))}. For a measured size use "
                    + "innerDiameter or outerDiameter."
            );

    private static double Number(Group digits) =>
        digits.Success ? double.Parse(digits.Value.Replace(',', '.'), CultureInfo.InvariantCulture) : 0;

    [GeneratedRegex(
        @"^(?:(?:DN|NB|NW)[-\s]?(?<dn>[0-9]{1,4})(?:\s?mm)?|(?<dn>[0-9]{1,4})\s?(?:mm|(?:mm\s?)?(?:NB|N\.B\.|DN)))$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex DnName();

    [GeneratedRegex(
        """
            ^(?<mark>NPS\s{0,3})?
            (?: (?:(?<whole>[0-9]{1,2})[-\s]{1,3})? (?<over>[1-9])/(?<under>[1-9]) | (?<whole>[0-9]{1,4}(?:[.,][0-9]{1,9})?|\.[0-9]{1,9}) )
            (?<mark>\s{0,3}(?:(?:inches|inch|in\.?|["″”]|'')(?:\s?(?:NB|NPS))?|NPS))?$
            """,
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex NpsName();
}
