using PumpApi.Features.PumpCurves.Words;

namespace PumpApi.Features.PumpCurves.Layouts;

/// <summary>Finds the runs of a table such as Flow, Head, Flow, Efficiency, in which each figure has the flow beside it.</summary>
internal static class Runs
{
    /// <summary>The run of each column. Empty where the flows are only rivals for one curve.</summary>
    public static Dictionary<Column, List<Column>> Of(List<Column> numeric)
    {
        var flowsLead = numeric[0].Kind.IsAFlow;
        List<List<Column>> runs = [];
        foreach (var (index, column) in numeric.Index())
        {
            var startsARun =
                index == 0 || (column.Kind.IsAFlow == flowsLead && numeric[index - 1].Kind.IsAFlow != flowsLead);
            if (startsARun)
                runs.Add([]);
            runs[^1].Add(column);
        }

        var whole = runs.FindAll(run =>
            run.Exists(column => column.Kind.IsAFlow) && run.Exists(column => column.Kind.IsAFigure)
        );
        var flows = numeric.FindAll(column => column.Kind == ColumnKind.Flow);
        var areAllPairs = runs.TrueForAll(run => run.Count == 2);
        var allHaveAHead = runs.TrueForAll(run => run.Exists(column => column.Kind == ColumnKind.Head));
        var flowsAreNamedAlike = flows.TrueForAll(flow => flow.OwnText == flows[0].OwnText);
        if (runs.Count < 2 || !(areAllPairs || allHaveAHead || flowsAreNamedAlike))
            return [];
        return whole.SelectMany(run => run.Select(column => (column, run))).ToDictionary();
    }
}
