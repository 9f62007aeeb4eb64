using System.Text.RegularExpressions;

namespace PumpApi.Features.PumpCurves;

/// <summary>
/// Reads the numbers of one table. Whether 1,500 is one and a half is settled by its other cells, or not at all.
/// </summary>
internal sealed partial class CellReader
{
    private const double Largest = 1e12;

    /// <summary>A bare speed from here up cannot be in Hz or percent.</summary>
    private const double LeastBareRpm = 200;

    private readonly char? decimalMark;

    public CellReader(IEnumerable<Cell> cells, char? delimiter)
    {
        var telling = cells
            .Where(cell => cell.Number is null)
            .Select(cell => Parts().Match(cell.Text).Groups["number"].Value)
            .Where(number => !Ambiguous().IsMatch(number));
        var marks = telling.Select(DecimalMarkOf).OfType<char>().Distinct().ToList();

        // Semicolons are the delimiter of those who write decimal commas, and group with points.
        decimalMark = marks switch
        {
            [var only] => only,
            [] when delimiter != ';' => null,
            _ => ' ',
        };
    }

    /// <summary>In SI. Null, with the cause, where it is no number of this kind.</summary>
    /// <param name="cell">It may hold a unit of its own.</param>
    /// <param name="kind">Of its column.</param>
    /// <param name="unit">Of a bare number.</param>
    /// <param name="fault">Null also where only the unit is missing.</param>
    public double? Read(Cell cell, ColumnKind kind, CellUnit? unit, out string? fault)
    {
        var parts = Parts().Match(cell.Text);
        var spelling = cell.Number is null ? parts.Groups["unit"].Value : "";
        var own = spelling.Length > 0 ? CellUnit.Of(spelling, kind) : null;
        var number = cell.Number ?? NumberOf(parts.Groups["number"].Value);

        fault = null;
        if (!cell.StartsLikeANumber || (spelling.Length > 0 && own is null))
            fault = $"is no number, with or without a unit of {CellUnit.KindOf(kind).Description}";
        else if (number is null && Ambiguous().IsMatch(parts.Groups["number"].Value))
            fault =
                "may have a decimal mark or a mark of thousands, and the other cells do not tell. Write it "
                + "without grouping, or with another number of decimals";
        else if (number is not (>= 0 and <= Largest))
            fault = "must be a number from 0 up";

        if (fault is not null || number is not { } value)
            return null;
        if ((own ?? unit) is { } known)
            return known.ToSi(value);
        var isZeroInAnyUnit = value == 0;
        if (isZeroInAnyUnit)
            return 0;
        return kind == ColumnKind.CurveSpeed && value >= LeastBareRpm ? value / 60 : null;
    }

    public static bool HasOwnUnit(Cell cell) =>
        cell.Number is null && Parts().Match(cell.Text).Groups["unit"].Length > 0;

    /// <summary>The last mark, unless it stands twice and so groups.</summary>
    private static char? DecimalMarkOf(string number) =>
        number.LastIndexOfAny(['.', ',']) is >= 0 and var place && number.IndexOf(number[place]) == place
            ? number[place]
            : null;

    [GeneratedRegex(
        @"^(?<number>[-+−–]?\s?[.,]?[0-9](?>[0-9.,]|[\p{Zs}'’](?=[0-9]{3}(?![0-9])))*(?:[eE][-+]?[0-9]+)?)\s*(?<unit>.*)$",
        RegexOptions.Singleline
    )]
    private static partial Regex Parts();

    [GeneratedRegex("^[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex Ambiguous();

    private double? NumberOf(string text)
    {
        if (Ambiguous().IsMatch(text))
        {
            var mark = text[^4];
            var isUnsettled = decimalMark is ' ' || (decimalMark is null && mark == ',');
            if (isUnsettled)
                return null;
            text = text.Replace($"{mark}", mark == (decimalMark ?? '.') ? "." : "");
        }

        return NumberParser.Parse(text.Replace('\'', ' ').Replace('’', ' ')) is { Succeeded: true } number
            ? number.Value
            : null;
    }
}
