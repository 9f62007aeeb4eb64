using System.Text.RegularExpressions;
using PumpApi.Features.PumpCurves.Tables;
using PumpApi.Features.PumpCurves.Words;

namespace PumpApi.Features.PumpCurves.Numbers;

/// <summary>
/// Reads the numbers of one table. Whether 1,500 is one and a half is settled by its other cells, or not at all.
/// </summary>
internal sealed partial class CellReader
{
    private const double Largest = 1e12;

    /// <summary>A bare speed from here up cannot be in Hz or percent.</summary>
    private const double LeastBareRpm = 200;

    private const char InDoubt = ' ';

    /// <summary>A digitizer's hand may put shut-off this share of the greatest flow under 0.</summary>
    private const double ShareOfADigitizedZero = 0.01;

    /// <summary>Null where nothing tells: a point is then decimal, and a comma in doubt.</summary>
    private readonly char? decimalMark;

    /// <summary>The marks that some cell can only have as decimal. Null where the caller has settled it.</summary>
    private readonly List<char>? provenMarks;

    private CellReader(char? decimalMark, List<char>? provenMarks) =>
        (this.decimalMark, this.provenMarks) = (decimalMark, provenMarks);

    /// <summary>Of the series that it reads along.</summary>
    private double Greatest { get; init; }

    public static CellReader Of(IEnumerable<Cell> cells, char? delimiter, DecimalMark? stated)
    {
        if (stated is not null)
            return new CellReader(stated == DecimalMark.Comma ? ',' : '.', null);

        var telling = cells
            .Where(cell => cell.Number is null)
            .Select(DigitsOf)
            .Where(number => !Ambiguous().IsMatch(number));
        var marks = telling.Select(DecimalMarkOf).OfType<char>().Distinct().ToList();

        // Semicolons are the delimiter of those who write decimal commas, and group with points.
        return marks switch
        {
            [var only] => new CellReader(only, marks),
            [] when delimiter != ';' => new CellReader(null, marks),
            _ => new CellReader(InDoubt, marks),
        };
    }

    /// <summary>The reader for one series. Where 1.000 follows 500 in a rise, it is a thousand or a doubt, and never 1.</summary>
    public CellReader Along(IEnumerable<Cell> series)
    {
        var cells = series.Where(cell => cell.StartsLikeANumber).ToList();
        var reader = WithMarkOfRiseIn(cells);
        return new CellReader(reader.decimalMark, reader.provenMarks) { Greatest = cells.Max(reader.NumberIn) ?? 0 };
    }

    private CellReader WithMarkOfRiseIn(List<Cell> series)
    {
        if (provenMarks is null)
            return this;

        var numbers = series.ConvertAll(DigitsOf);
        if ((GroupingMarkOfRise(numbers) ?? GroupingMarkOfRise([.. Enumerable.Reverse(numbers)])) is not { } grouping)
            return this;

        var otherMark = grouping == '.' ? ',' : '.';
        return new CellReader(provenMarks.Contains(grouping) ? InDoubt : otherMark, provenMarks);
    }

    /// <summary>In SI. Null, with the cause, where it is no number of this kind.</summary>
    /// <param name="cell">It may hold a unit of its own.</param>
    /// <param name="kind">Of its column.</param>
    /// <param name="unit">Of a bare number.</param>
    /// <param name="fault">Null also where only the unit is missing.</param>
    public double? Read(Cell cell, ColumnKind kind, CellUnit? unit, out string? fault)
    {
        var spelling = OwnUnitOf(cell);
        var own = spelling.Length > 0 ? CellUnit.Of(spelling, kind) : null;
        var number = NumberIn(cell);
        var isADigitizedZero = kind.IsAFlow && number < 0 && -number < ShareOfADigitizedZero * Greatest;
        if (isADigitizedZero)
            number = 0;

        fault = null;
        if (!cell.StartsLikeANumber || (spelling.Length > 0 && own is null))
            fault = $"is no number, with or without a unit of {CellUnit.KindOf(kind).Description}";
        else if (number is null && Ambiguous().IsMatch(DigitsOf(cell)))
            fault =
                "may have a decimal mark or a mark of thousands, and the other cells do not tell. Give "
                + "?decimalMark=point or ?decimalMark=comma";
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

    /// <summary>Without its unit. Null where it holds none, or one in doubt.</summary>
    public double? NumberIn(Cell cell) => cell.Number ?? NumberOf(DigitsOf(cell));

    /// <summary>What a unit of its last digit is worth.</summary>
    public double StepOf(Cell cell)
    {
        var digits = DigitsOf(cell);
        var isScientific = digits.AsSpan().ContainsAny('e', 'E');
        var lastDigitAlone =
            string.Concat(digits[..^1].Select(letter => char.IsAsciiDigit(letter) ? '0' : letter)) + "1";
        var isGrouped = Ambiguous().IsMatch(digits) && NumberIn(cell) >= 1000;
        return isScientific ? 0
            : isGrouped ? 1
            : Math.Abs(Parse(lastDigitAlone) ?? 0);
    }

    public static string OwnUnitOf(Cell cell) =>
        cell.Number is null ? Parts().Match(cell.Text).Groups["unit"].Value : cell.ShownUnit;

    private static string DigitsOf(Cell cell) => Parts().Match(cell.Text).Groups["number"].Value;

    /// <summary>The mark of a number that goes on with a rise only if it is read in thousands.</summary>
    private static char? GroupingMarkOfRise(List<string> numbers)
    {
        // Halfway between the two readings, on a scale of ratios.
        var nearerToThousands = Math.Sqrt(1000);
        for (var index = 1; index < numbers.Count; index++)
        {
            if (!Ambiguous().IsMatch(numbers[index]) || Ambiguous().IsMatch(numbers[index - 1]))
                continue;

            var asDecimal = Parse(numbers[index].Replace(',', '.'));
            var before = Parse(numbers[index - 1]);
            var wasRising = index < 2 || Parse(numbers[index - 2]) < before;
            if (wasRising && before > nearerToThousands * asDecimal && before < 1000 * asDecimal)
                return numbers[index][^4];
        }

        return null;
    }

    /// <summary>The last mark, unless it stands twice and so groups.</summary>
    private static char? DecimalMarkOf(string number) =>
        number.LastIndexOfAny(['.', ',']) is >= 0 and var place && number.IndexOf(number[place]) == place
            ? number[place]
            : null;

    private static double? Parse(string text) =>
        NumberParser.Parse(text.Replace('\'', ' ').Replace('’', ' ')) is { Succeeded: true } number
            ? number.Value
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
        if (!Ambiguous().IsMatch(text))
            return Parse(text);

        var mark = text[^4];
        var isUnsettled = decimalMark is InDoubt || (decimalMark is null && mark == ',');
        return isUnsettled ? null : Parse(text.Replace($"{mark}", mark == (decimalMark ?? '.') ? "." : ""));
    }
}
