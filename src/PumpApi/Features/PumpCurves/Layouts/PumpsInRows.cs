using System.Text.RegularExpressions;
using PumpApi.Features.PumpCurves.Numbers;
using PumpApi.Features.PumpCurves.Tables;
using PumpApi.Features.PumpCurves.Words;

namespace PumpApi.Features.PumpCurves.Layouts;

/// <summary>A table with one pump a row and its points across, under names such as q1, q2, h1 and h2.</summary>
internal static partial class PumpsInRows
{
    private static readonly CellReader PlainNumbers = CellReader.Of([], null, null);

    /// <summary>
    /// The same pumps with one point a row, in the columns of their first points. Any other table is given back as
    /// it is.
    /// </summary>
    public static Block Unfolded(Block block, CurvesQuery query)
    {
        if (block.Header.Count == 0 || query.Flow is not null || query.Head is not null)
            return block;

        var figures = NumberedFigures(block.Header[0]);
        var flows = figures.Find(figure => figure.Kind == ColumnKind.Flow)?.Places;
        var heads = figures.Find(figure => figure.Kind == ColumnKind.Head)?.Places;
        if (
            flows is null
            || heads is null
            || figures.Exists(figure => figure.Places.Count != flows.Count)
            || !LiesInRows(block, flows, heads)
        )
            return block;

        var further = figures.SelectMany(figure => figure.Places.Skip(1)).ToHashSet();
        var namePlace = NamePlaceIn(block);
        var width = block.Header.Concat(block.Body).Max(row => row.Cells.Length);
        Row With(Row row, Func<int, Cell?> cellAt, string last) =>
            row with
            {
                Cells =
                [
                    .. Enumerable
                        .Range(0, width)
                        .Select(place => further.Contains(place) ? Cell.Empty : cellAt(place) ?? row[place]),
                    Cell.Of(last),
                ],
            };
        Figure? FigureAt(int place) => figures.Find(figure => figure.Places[0] == place);
        Cell? HeadingAt(int place) => place == namePlace ? Cell.Of("Pump") : FigureAt(place)?.Name;

        var header = block.Header.Select(
            (row, index) =>
                index == 0 ? With(row, HeadingAt, namePlace is null ? "Pump" : "") : With(row, _ => null, "")
        );
        var body =
            from row in block.Body
            from point in Enumerable.Range(0, flows.Count)
            select With(
                row,
                place => FigureAt(place) is { } figure ? row[figure.Places[point]] : null,
                namePlace is null ? row.Path : ""
            );
        return block with { Header = [.. header], Body = [.. body] };
    }

    /// <summary>Each with its columns, in the order of their numbers.</summary>
    private static List<Figure> NumberedFigures(Row header) =>
        [
            .. from cell in header.Cells.Index()
            let match = Numbered().Match(cell.Item.Text)
            where match.Success
            orderby int.Parse(match.Groups["number"].ValueSpan, provider: null)
            group cell.Index by $"{match.Groups["name"].Value}{match.Groups["rest"].Value}" into places
            let kind = HeaderParser.Parse(places.Key).Kind
            where places.Count() > 1 && (kind == ColumnKind.Flow || kind.IsAFigure)
            select new Figure(kind, Cell.Of(places.Key), [.. places]),
        ];

    /// <summary>
    /// Several pumps side by side have such names too. So each row must be a curve, and either have a name, or the
    /// columns be none.
    /// </summary>
    private static bool LiesInRows(Block block, List<int> flows, List<int> heads)
    {
        var rowsAreCurves =
            block.Body.Count > 0
            && block.Body.TrueForAll(row => IsACurve(flows.Zip(heads, (flow, head) => (row[flow], row[head]))));
        var columnsAreCurves = flows
            .Zip(heads)
            .All(pair => IsACurve(block.Body.Select(row => (row[pair.First], row[pair.Second]))));
        var flowsStandTogether = flows.Max() < heads.Min() || heads.Max() < flows.Min();
        return rowsAreCurves && (!columnsAreCurves || (flowsStandTogether && NamePlaceIn(block) is not null));
    }

    /// <summary>Its flows differ, and its head at the greatest is under that at the least.</summary>
    private static bool IsACurve(IEnumerable<(Cell Flow, Cell Head)> cells)
    {
        var points = cells
            .Select(point => (Flow: PlainNumbers.NumberIn(point.Flow), Head: PlainNumbers.NumberIn(point.Head)))
            .Where(point => point is (not null, not null))
            .OrderBy(point => point.Flow)
            .ToList();
        return points.Count > 1
            && points.DistinctBy(point => point.Flow).Count() == points.Count
            && points[^1].Head < points[0].Head;
    }

    /// <summary>The first column whose every cell is a word.</summary>
    private static int? NamePlaceIn(Block block) =>
        Enumerable
            .Range(0, block.Header[0].Cells.Length)
            .Where(place =>
                block.Body.TrueForAll(row =>
                    !row[place].HasNoValue
                    && !row[place].IsABareNumber
                    && row[place].Text.Any(char.IsLetter)
                    && !HeaderRows.IsANumber(row[place])
                )
            )
            .Cast<int?>()
            .FirstOrDefault();

    [GeneratedRegex(@"^(?<name>\p{L}+)[ _]?(?<number>[0-9]{1,2})(?<rest>(?![0-9]).*)$")]
    private static partial Regex Numbered();

    private sealed record Figure(ColumnKind Kind, Cell Name, List<int> Places);
}
