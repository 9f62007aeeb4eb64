using System.Text.RegularExpressions;
using PumpApi.Features.PumpCurves.Pumps;
using PumpApi.Features.PumpCurves.Tables;
using PumpApi.Features.PumpCurves.Words;

namespace PumpApi.Features.PumpCurves.Layouts;

/// <summary>Reads the rows under one header.</summary>
internal sealed partial class CurveTable
{
    private readonly Block block;
    private readonly Layout layout;
    private readonly Findings findings;
    private readonly SampleReader reader;
    private readonly List<Column> numeric;
    private readonly List<Row> data;
    private readonly Row? firstPoint;

    public CurveTable(Block block, Layout layout, Findings findings)
    {
        (this.block, this.layout, this.findings) = (block, layout, findings);
        reader = new SampleReader(layout.Columns, layout.Units, findings);
        numeric = layout.Columns.FindAll(column => column.Kind.IsAFlow || column.Kind.IsAFigure);
        var last = block.Body.FindLastIndex(HoldsAFlow);
        data = block.Body[..(last + 1)];
        firstPoint = data.Find(HoldsAFlow);
        Below = block.Body[(last + 1)..];
    }

    /// <summary>The rows after its last flow: notes, or what stands above the next table.</summary>
    public List<Row> Below { get; }

    /// <param name="common">What the rows above the header say.</param>
    /// <param name="isLast">Whether no other table follows, to which the rows below might belong.</param>
    public List<RawPump> ReadPumps(Nameplate common, bool isLast)
    {
        foreach (var row in block.Body.Until(findings.Aborted))
            numeric.ForEach(column => reader.WarnIfUncalculated(row, column.Index));

        var (points, titles) = PointsAndTitles();
        var plates = new Grouping(layout, points, findings).Plates();
        OrderedDictionary<(Nameplate, Column), RawPump> pumps = [];
        foreach (var (index, row) in points.Index().Until(findings.Aborted))
        {
            var stacked = plates[index].Over(titles[index].Within(common));
            ReadRow(row, head =>
            {
                if (!pumps.TryGetValue((stacked, head), out var pump))
                    pumps[(stacked, head)] = pump = new RawPump(head.Label.Within(stacked), findings.Sheet, row);
                return pump;
            });
        }

        CheckRowsBelow(isLast);
        foreach (var ((_, head), pump) in pumps)
        {
            if (
                layout
                    .Series.Find(series => series.Head == head && series.Figure.Kind == ColumnKind.Efficiency)
                    ?.Figure is
                { } column
            )
                reader.ScaleFractions(
                    pump,
                    column,
                    pump.Series.GetValueOrDefault(ColumnKind.Efficiency, []).Select(sample => sample.Row[column.Index])
                );
        }

        return [.. pumps.Values];
    }

    [GeneratedRegex(@"\p{L}{3}")]
    private static partial Regex Word();

    private static bool IsALoneText(Row row) =>
        row.Filled.Count() == 1 && !HeaderRows.IsANumber(row.Cells[^1]) && !row.Cells[^1].HasNoValue;

    private bool HoldsAFlow(Row row) =>
        !IsOfTitles(row) && numeric.Exists(column => column.Kind.IsAFlow && HeaderRows.IsANumber(row[column.Index]));

    /// <summary>Where the rows start with a lone text, and another follows, each is the title of the curve under it.</summary>
    private (List<Row> Points, List<Nameplate> Titles) PointsAndTitles()
    {
        var hasTitles = data is [var first, ..] && IsALoneText(first) && data.Skip(2).Any(IsALoneText);
        var title = Nameplate.Blank;
        List<Row> points = [];
        List<Nameplate> titles = [];
        foreach (var row in data.Until(findings.Aborted))
        {
            if (hasTitles && IsALoneText(row))
            {
                title = Nameplate.OfTitle(row.Cells[^1].Text);
            }
            else if (IsAPoint(row))
            {
                points.Add(row);
                titles.Add(title);
            }
        }

        return (points, titles);
    }

    /// <summary>False for a note between the rows: one text, or no value at all.</summary>
    private bool IsAPoint(Row row)
    {
        var filled = numeric.Select(column => row[column.Index]).Where(cell => !cell.HasNoValue).ToList();
        var isANote = filled is [var lone] && !HeaderRows.IsANumber(lone);
        if ((isANote || filled.Count == 0) && Array.Exists(row.Cells, cell => !cell.HasNoValue))
            WarnOfNote(row);
        return filled.Count > 0 && !isANote;
    }

    /// <summary>A head with no flow, or with a slip in its flow, is no note.</summary>
    private void CheckRowsBelow(bool isLast)
    {
        foreach (
            var row in Below
                .Until(findings.Aborted)
                .Where(row => numeric.Exists(column => HeaderRows.IsANumber(row[column.Index])))
        )
        {
            var hasWords = numeric
                .Select(column => row[column.Index])
                .Append(row[0])
                .Any(cell => !cell.HasNoValue && Word().IsMatch(cell.Text));
            if (!hasWords)
                ReadRow(row, _ => new RawPump(Nameplate.Blank, null, row));
            else if (isLast)
                WarnOfNote(row);
        }
    }

    private void WarnOfNote(Row row) =>
        findings.Warn(WarningCode.InputNotUsed, row.Path, $"{row.Quoted} is taken for a note, and is not used.");

    private void ReadRow(Row row, Func<Column, RawPump> pumpOf)
    {
        CheckWidth(row);
        var values = numeric.ToDictionary(column => column, column => reader.ValueOf(row[column.Index], column, row));
        foreach (var (figure, flows, head) in layout.Series)
        {
            if (values[figure] is not { } value)
                continue;

            var flowCell = row[flows.Index];
            if (values[flows] is { } flow)
                pumpOf(head).Add(figure.Kind, new Sample(flow, value, row));
            else if (flowCell.IsAnError && flowCell != Cell.Uncalculated)
                findings.Warn(WarningCode.InputNotUsed, row.Path, $"{row.Quoted} is not used: its flow is an error.");
            else if (flowCell.HasNoValue && !flowCell.IsAnError)
                findings.Fail(
                    row.Path,
                    $"{Spelling.Quote(row[figure.Index].Text)} in {figure.Name} has no flow in {flows.Path}. Leave the row out with ?rows=."
                );
        }
    }

    /// <summary>A comma or a space may also stand inside a number or a name, and then shifts the columns.</summary>
    private void CheckWidth(Row row)
    {
        var usual = firstPoint?.Cells.Length ?? row.Cells.Length;
        var named = block.Header.Count > 0 ? block.Header.Max(header => header.Cells.Length) : usual;
        if (
            block.Sheet.Delimiter == ','
            && row.Cells.Skip(named).Any(cell => cell.StartsLikeANumber)
            && block.Header.Count > 0
            && !layout.Series[0].Flow.IsChosen
        )
            findings.Fail(
                row.Path,
                $"{row.Quoted} has more numbers than the header has names. If its commas are decimal, separate the cells "
                    + "with ; or tabs. If not, name the columns with ?flow= and ?head=."
            );

        var callerGaveLetters = layout.Series[0] is { Flow.IsChosen: true, Head.IsChosen: true };
        if (block.Sheet.Delimiter == ' ' && row.Cells.Length != (callerGaveLetters ? usual : named))
            findings.Fail(
                row.Path,
                $"{row.Quoted} has {row.Cells.Length} cells, and spaces alone do not tell under which names they stand. "
                    + "Name the columns by their letters, with ?flow= and ?head=, or separate the cells with tabs."
            );
    }

    /// <summary>Such as "Beta, 3 HP, Acme": it has a word where a figure would stand, and no plain number.</summary>
    private bool IsOfTitles(Row row) =>
        !Array.Exists(row.Cells, cell => cell.IsABareNumber)
        && numeric.Exists(column =>
            row[column.Index] is { HasNoValue: false, StartsLikeANumber: false } cell && Word().IsMatch(cell.Text)
        );
}
