using System.Globalization;
using System.Text.RegularExpressions;

namespace PumpApi.IntegrationTests.Documents;

/// <summary>Every labelled figure of every sheet is the answer's. SheetFigures.txt says which.</summary>
public partial class SheetFigureTests
{
    // These are names that may look like numbers, and formulas.
    private static readonly string[] NotFigures = ["Segment", "Pump", "Count × K of each"];

    private static readonly List<(string Example, string Caption, string Label, string Formula)> Expected =
    [
        .. ReadExpected(),
    ];

    public static TheoryData<string> Sheets => [.. Expected.Select(figure => figure.Example).Distinct()];

    [Theory]
    [MemberData(nameof(Sheets))]
    public async Task Each_figure_is_the_answers(string example)
    {
        var request = Example(example);
        var known = (await request.Answered()).Json.Set("request", request.Body);
        var shown = (await Sheet.Of(request)).Figures.ToLookup(
            figure => (figure.Caption, figure.Label),
            figure => figure.Cells
        );

        Assert.All(Expected.Where(figure => figure.Example == example), figure =>
        {
            var onTheSheet = shown[(figure.Caption, figure.Label)].First().SelectMany(NumbersIn);
            Assert.Equal(
                Evaluate(figure.Formula, known).Take(figure.Caption == "The first 40 events" ? 40 : int.MaxValue),
                onTheSheet,
                (exact, rounded) => Math.Abs(exact - rounded) <= (6e-4 * Math.Abs(exact)) + 1e-7
            );
        });
    }

    [Theory]
    [MemberData(nameof(Sheets))]
    public async Task No_figure_is_left_untested(string example)
    {
        var tested = Expected.Select(figure => (figure.Caption, figure.Label)).ToHashSet();
        var figures = (await Sheet.Of(Example(example))).Figures.Where(figure =>
            !NotFigures.Contains(figure.Label)
            && figure.Cells.Any(cell => Number().Match(cell) is { Success: true, Index: 0 })
        );

        Assert.All(figures, figure => Assert.Contains((figure.Caption, figure.Label), tested));
    }

    private static IEnumerable<(string, string, string, string)> ReadExpected()
    {
        var (example, caption) = ("", "");
        foreach (
            var line in File.ReadLines(Path.Combine(AppContext.BaseDirectory, "Documents", "SheetFigures.txt"))
                .Where(line => line is [not '#', ..])
        )
        {
            if (line.Trim().Split(" = ") is [var label, var formula])
                yield return (example, caption, label, formula);
            else if (line[0] == ' ')
                caption = line.Trim();
            else
                example = line;
        }
    }

    private static IEnumerable<double> Evaluate(string formula, JsonNode known)
    {
        if (formula.Split(" | ") is [var first, var second])
            return Evaluate(first, known)
                .Zip(Evaluate(second, known))
                .SelectMany(pair => new[] { pair.First, pair.Second });

        return formula
            .Split(", ")
            .SelectMany(term =>
            {
                var words = term.Split(' ');
                var values = ValuesOf(words[0], known);
                foreach (var step in words.Skip(1).Chunk(2))
                {
                    var operands = ValuesOf(step[1], known);
                    values =
                    [
                        .. values.Select((value, index) => Apply(step[0], value, operands[index % operands.Length])),
                    ];
                }

                return values;
            });
    }

    private static double Apply(string sign, double left, double right) =>
        sign switch
        {
            "+" => left + right,
            "^" => Math.Pow(left, right),
            "-" => left - right,
            "*" => left * right,
            _ => left / right,
        };

    private static double[] ValuesOf(string word, JsonNode node)
    {
        if (double.TryParse(word, CultureInfo.InvariantCulture, out var number))
            return [number];

        if (word.Split("[*]", 2) is [var list, var rest])
            return [.. (node.At(list)?.AsArray() ?? []).SelectMany(item => ValuesOf(rest, item))];

        return node.At(word) is { } value ? [(double)value] : [];
    }

    private static IEnumerable<double> NumbersIn(string cell) =>
        Number().Matches(cell).Select(match => double.Parse(match.Value, CultureInfo.InvariantCulture));

    [GeneratedRegex(@"(?<![\w.\-/^])-?\d+(\.\d+)?([eE][-+]?\d+)?(?![\w/])")]
    private static partial Regex Number();
}
