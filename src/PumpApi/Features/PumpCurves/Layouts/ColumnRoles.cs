using PumpApi.Features.PumpCurves.Tables;
using PumpApi.Features.PumpCurves.Words;

namespace PumpApi.Features.PumpCurves.Layouts;

/// <summary>Settles what each column holds: first by the caller's word, then by the headers beside it and by its cells.</summary>
internal static class ColumnRoles
{
    /// <summary>False where the caller names a column that is not there.</summary>
    public static bool Settle(List<Column> columns, List<Row> rows, CurvesQuery query, Findings findings)
    {
        WeighHeaders(columns);
        var figureless = columns
            .Where(column => column.Kind.IsAFlow || column.Kind.IsAFigure)
            .Where(column => !rows.Exists(row => row[column.Index].StartsLikeANumber));
        foreach (var column in figureless)
            column.Certainty = Certainty.Contradicted;

        var allAreFound = query
            .Choices.Select(choice => Choose(columns, choice.Kind, choice.Text, findings))
            .ToList()
            .TrueForAll(isFound => isFound);

        // A flow or a head stays, so that the fault in it is told.
        foreach (
            var column in columns.Where(column =>
                column is { Certainty: Certainty.Contradicted, Kind: not (ColumnKind.Flow or ColumnKind.Head) }
            )
        )
            column.Ignore();
        IgnoreFlowsOfOtherCurves(columns);
        return allAreFound;
    }

    /// <summary>In Flow, Head, Flow, System head, the second flow is the system curve's.</summary>
    private static void IgnoreFlowsOfOtherCurves(List<Column> columns)
    {
        var flows = columns.Index().Where(column => column.Item.Kind == ColumnKind.Flow).ToList();
        var ends = flows.Skip(1).Select(flow => flow.Index).Append(columns.Count);
        var runs = flows.Zip(ends, (flow, end) => (Flow: flow.Item, After: columns[(flow.Index + 1)..end])).ToList();
        if (!runs.Exists(run => run.After.Exists(column => column.Kind == ColumnKind.Head)))
            return;

        foreach (var (flow, after) in runs)
        {
            var servesAnother =
                after is [{ Kind: ColumnKind.Ignored } next, ..]
                && (next.Header.Subject is not null || next.OwnText is "Y" or "y");
            if (servesAnother && !flow.IsChosen && !after.Exists(column => column.Kind.IsAFigure))
                flow.Ignore();
        }
    }

    private static void WeighHeaders(List<Column> columns)
    {
        var heads = columns.FindAll(column => column.Kind == ColumnKind.Head);
        var listsTheInlet = columns.Exists(column => column.Kind == ColumnKind.Ignored && column.Header.IsOfTheInlet);
        var hasAnotherHead = heads.Exists(head => !head.Header.IsABareP);
        foreach (var head in heads)
        {
            if (head.Header.IsABareP && hasAnotherHead)
                head.Kind = head.Header.Has(Meaning.OtherPower | Meaning.PowerSubscript)
                    ? ColumnKind.Ignored
                    : ColumnKind.Power;
            else if (listsTheInlet && head.Header.MayBeOfTheOutlet)
                head.Ignore();
        }
    }

    private static bool Choose(List<Column> columns, ColumnKind kind, string choice, Findings findings)
    {
        var chosen = ColumnChoice.IsNone(choice) ? [] : ColumnChoice.Find(choice, columns);
        if (chosen is null || chosen.Exists(column => column.IsChosen))
        {
            var cause = chosen is null ? "There is no column" : "Another parameter has already named the column";
            findings.Fail(kind.Parameter, $"{cause} {Spelling.Quote(choice)}. {ColumnChoice.Describe(columns)}");
            return false;
        }

        var replaced = columns.Where(column =>
            column.Kind == kind || (chosen.Count == 0 && column.Kind.Parameter == kind.Parameter)
        );
        if (chosen.Count == 0 || kind == ColumnKind.Tag)
            replaced.ToList().ForEach(column => column.Ignore());

        foreach (var column in chosen)
        {
            // A speed or an impeller with its unit still gives the curve's own.
            var statesASetting =
                column.Kind == ColumnKind.CurveSpeed
                || (column.Kind == ColumnKind.CurveImpeller && column.Header.Units.Count > 0);
            column.Kind = kind == ColumnKind.Tag && statesASetting ? column.Kind : kind;
            column.Certainty = Certainty.ChosenByCaller;
        }

        return true;
    }
}
