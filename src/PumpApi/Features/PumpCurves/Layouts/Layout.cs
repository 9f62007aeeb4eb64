using PumpApi.Features.PumpCurves.Numbers;
using PumpApi.Features.PumpCurves.Pumps;
using PumpApi.Features.PumpCurves.Tables;
using PumpApi.Features.PumpCurves.Words;

namespace PumpApi.Features.PumpCurves.Layouts;

/// <summary>A figure's column, the column of its flows, and the column of the head whose curve it belongs to.</summary>
internal sealed record Series(Column Figure, Column Flow, Column Head);

/// <summary>Which columns of a table are read, and which go together.</summary>
internal sealed class Layout
{
    /// <summary>Of the columns that are read. Each is compared with the others.</summary>
    private const int MostColumns = 1000;

    private readonly Block block;
    private readonly Findings findings;
    private readonly CurvesQuery query;
    private readonly Rivals rivals;

    /// <summary>The flows and figures, in their order, before any is ruled out.</summary>
    private readonly List<Column> numeric;

    /// <summary>For each figure, the run of flows and figures that it stands in, where the table repeats such runs.</summary>
    private readonly Dictionary<Column, List<Column>> runs;
    private readonly Dictionary<(List<Column> Among, ColumnKind Kind), Column?> settledFlows = [];

    private Layout(Block block, List<Column> columns, CurvesQuery query, Findings findings)
    {
        (this.block, this.findings, this.query) = (block, findings, query);
        Columns = columns;
        Units = new UnitSources(query, block.Comments, findings);
        rivals = new Rivals(columns, block.Body, query, findings);
        numeric = columns.FindAll(column => column.Kind.IsAFlow || column.Kind.IsAFigure);
        runs = Runs.Of(numeric);

        var cells = block
            .Body.Until(findings.Aborted)
            .SelectMany(row =>
                numeric.TakeWhile(column => column.Index < row.Cells.Length).Select(column => row[column.Index])
            );
        Numbers = CellReader.Of(cells, block.Sheet.Delimiter, query.DecimalMark);
        foreach (var column in columns.Where(column => column.Kind != ColumnKind.Ignored).Until(findings.Aborted))
        {
            column.Numbers = Numbers.Along(block.Body.Select(row => row[column.Index]));
            column.Unit = column.Kind == ColumnKind.Tag ? null : Units.For(column);
        }
    }

    public List<Column> Columns { get; }

    public List<Series> Series { get; } = [];

    public CellReader Numbers { get; }

    public UnitSources Units { get; }

    /// <summary>Null where it has a fault, which is then in the findings.</summary>
    public static Layout? Of(Block block, CurvesQuery query, Findings findings)
    {
        var columns = Headings.ColumnsOf(block);
        if (columns.Count(column => column.Kind != ColumnKind.Ignored) > MostColumns)
            throw Refusal.At(block.First.Path, $"The header names more than {MostColumns} figures. Split the table.");
        if ((long)columns.Count * block.Body.Count > 5L * Table.MostCells)
            throw Table.TooManyCells();
        if (
            !ColumnRoles.Settle(columns, block.Body, query, findings) || MissingColumns.Refuse(block, columns, findings)
        )
            return null;

        var layout = new Layout(block, columns, query, findings);
        layout.FindSeries();
        return layout.rivals.AreSettled ? layout : null;
    }

    private void FindSeries()
    {
        var candidates = numeric.FindAll(column => column.Kind == ColumnKind.Head);
        if (candidates.Count > 1 && !AreOneInSeveralUnits(candidates))
            numeric
                .FindAll(column => column.Title is not null)
                .ForEach(column => column.Label = column.Label.Over(Nameplate.OfTitle(Given(column.Title))));

        var heads = HeadsAmong(Rivals.Surest(candidates));
        Series.AddRange(heads.Select(head => new Series(head, FlowOf(head), head)));
        foreach (
            var ofAKind in numeric
                .Where(column => column.Kind.IsAFigure && column.Kind != ColumnKind.Head)
                .GroupBy(column => column.Kind)
        )
        {
            var figures = ofAKind.Any(figure => figure.IsChosen) ? Rivals.Surest([.. ofAKind]) : [.. ofAKind];
            foreach (var ofAHead in figures.GroupBy(figure => HeadOf(figure, figures, heads, candidates)))
            {
                if (ofAHead.Key is { } head && rivals.Settle([.. ofAHead]) is { } figure)
                    Series.Add(new Series(figure, FlowOf(figure), head));
                else if (heads.Count > 1)
                    WarnOfOrphan(ofAHead.First());
            }
        }

        var used = Series.SelectMany(series => new[] { series.Figure, series.Flow }).ToHashSet();
        foreach (var column in numeric.Except(used))
            column.Ignore();
        foreach (var sharing in Series.GroupBy(series => series.Flow).Where(sharing => sharing.Count() == 1))
            sharing.Key.Kind = sharing.First().Figure.Kind.OwnFlow;
        foreach (var column in numeric.Intersect(used))
            Units.Check(column, Columns);
        WarnOfLostPower();
    }

    /// <summary>One for each pump. Several are pumps only where their labels differ, or the caller lists them.</summary>
    private List<Column> HeadsAmong(List<Column> candidates)
    {
        if (candidates is [_, _, ..] && candidates[0].IsChosen)
        {
            foreach (var head in candidates.Where(head => head.Label == Nameplate.Blank))
                head.Label = new Nameplate(head.Text.Length > 0 ? head.Text : head.Letter);
            return candidates;
        }

        var areAllLabelled = candidates.TrueForAll(head => head.Label != Nameplate.Blank);
        List<Column> heads = [];
        foreach (var alike in candidates.GroupBy(head => areAllLabelled ? head.Label : Nameplate.Blank))
        {
            var first = alike.First();
            if (
                alike
                    .Until(findings.Aborted)
                    .FirstOrDefault(other =>
                        !rivals.Agree(first, other) || !rivals.Agree(FlowOf(first), FlowOf(other))
                    ) is
                { } rival
            )
                rivals.Refuse(first, rival);
            heads.Add(rivals.Best([.. alike]));
        }

        return heads;
    }

    /// <summary>Null where it belongs to a head that is not read, or nothing tells to which.</summary>
    private Column? HeadOf(Column figure, List<Column> ofItsKind, List<Column> heads, List<Column> candidates)
    {
        if (figure.IsChosen && heads is [var chosen])
            return chosen;

        var byLabel = figure.Label == Nameplate.Blank ? null : candidates.Find(head => head.Label == figure.Label);
        var byRun = runs.GetValueOrDefault(figure)?.FindAll(column => column.Kind == ColumnKind.Head) is [var inItsRun]
            ? inItsRun
            : null;
        var byOrder =
            ofItsKind.Count > 1 && ofItsKind.Count == candidates.Count ? candidates[ofItsKind.IndexOf(figure)] : null;
        var isOfAnotherSetting =
            figure.Label with { Name = null } != Nameplate.Blank
            && heads[0].Label with { Name = null } != Nameplate.Blank;
        var owner = byLabel ?? byRun ?? (heads.Count > 1 || heads[0].IsChosen ? byOrder : null);
        if (owner is null)
            return heads is [var only] && !isOfAnotherSetting ? only : null;
        return heads.Contains(owner)
            ? owner
            : heads.Find(head => head.Label == owner.Label && rivals.Agree(head, owner));
    }

    private Column FlowOf(Column figure)
    {
        var ofItsOwn = figure.Kind == ColumnKind.Head ? null : OwnFlowOf(figure);
        if (ofItsOwn is not null)
            return ofItsOwn;

        // The caller's flow serves the heads, but a figure with a run of its own keeps that run's.
        var run = runs.GetValueOrDefault(figure);
        var callerChose = numeric.Exists(column => column is { IsChosen: true, Kind: ColumnKind.Flow });
        var keepsItsRun =
            run is not null
            && (
                !callerChose
                || run.Exists(column => column is { IsChosen: true, Kind: ColumnKind.Flow })
                || !run.Exists(column => column.Kind == ColumnKind.Head)
            );
        return (keepsItsRun ? FlowAmong(Given(run), ColumnKind.Flow) : null)
            ?? Given(FlowAmong(numeric, ColumnKind.Flow));
    }

    private Column? FlowAmong(List<Column> columns, ColumnKind kind)
    {
        if (!settledFlows.TryGetValue((columns, kind), out var flow))
            settledFlows[(columns, kind)] = flow = rivals.Settle(columns.FindAll(column => column.Kind == kind));
        return flow;
    }

    private void WarnOfOrphan(Column figure) =>
        findings.Warn(
            WarningCode.InputNotUsed,
            figure.Path,
            $"""
            {Spelling.Quote(figure.Text)} is not used: the table under {block.First.Path} has several heads, and nothing
            tells to which it belongs. Read that pump alone, with ?head=.
            """
        );

    /// <summary>
    /// Where each figure of its kind has one, they go in the same order, on whichever side they stand.
    /// </summary>
    private Column? OwnFlowOf(Column figure)
    {
        var figures = numeric.FindAll(column => column.Header.Kind == figure.Kind || column.Kind == figure.Kind);
        var flows = numeric.FindAll(column => column.Kind == figure.Kind.OwnFlow);
        return flows.Count == figures.Count
            ? flows[figures.IndexOf(figure)]
            : FlowAmong(runs.GetValueOrDefault(figure, numeric), figure.Kind.OwnFlow);
    }

    /// <summary>The same table in two systems of units is one, whatever titles stand over its columns.</summary>
    private bool AreOneInSeveralUnits(List<Column> heads) =>
        heads.DistinctBy(head => head.Unit).Count() == heads.Count
        && heads.TrueForAll(head => rivals.Agree(heads[0], head));

    /// <summary>
    /// A pump without an efficiency or a power gets no motor, so a column that might have given one is named.
    /// </summary>
    private void WarnOfLostPower()
    {
        var hasOne = Series.Exists(series => series.Figure.Kind is ColumnKind.Efficiency or ColumnKind.Power);
        if (hasOne || ColumnChoice.IsNone(query.Efficiency) || ColumnChoice.IsNone(query.Power))
            return;

        var lookAlikes = Columns.Where(column =>
            column.Kind == ColumnKind.Ignored
            && (column.Header.IsIn(QuantityKind.Power) || column.Header.IsIn(QuantityKind.Percent))
        );
        foreach (
            var column in lookAlikes.Where(column => block.Body.Exists(row => row[column.Index].StartsLikeANumber))
        )
            findings.Warn(
                WarningCode.InputNotUsed,
                column.Path,
                $"""
{Spelling.Quote(
                    column.Text
                )} is not used, so the pump has no efficiency and no power. If it is the pump's own efficiency or
shaft power, name it with ?efficiency= or ?power=.
"""
            );
    }
}
