using PumpApi.Domain.Networks.Models;
using PumpApi.Domain.Networks.Solver;

namespace PumpApi.Domain.Networks;

/// <summary>Says why a network has no answer: which node or link is the cause, and what to change.</summary>
internal sealed class Diagnosis(NetworkAnalysis analysis, CappedWarnings warnings)
{
    private const int MostLinksNamed = 5;

    private readonly NetworkModel model = analysis.Model;

    private IReadOnlyList<Node> Nodes => model.Network.Nodes;

    private IReadOnlyList<Link> Links => model.Network.Links;

    public void Explain()
    {
        Action explain = analysis.Ending switch
        {
            Ending.RedundantFlow => ExplainRedundantFlow,
            Ending.TooViscous => ExplainViscosity,
            Ending.Unbalanced => ExplainImbalance,
            Ending.Unbounded => ExplainUnlimitedFlows,
            Ending.RequirementUnreachable => ExplainUnreachable,
            Ending.PumpOffCurve => ExplainPumpsOffCurve,
            _ => AdmitFailure,
        };
        explain();
    }

    private void ExplainViscosity()
    {
        foreach (var (link, _) in model.RunningPumps.Where(pump => pump.Model.IsTooViscous))
        {
            AddForPump(WarningCode.PumpOffCurve, link, $"Its curve cannot be corrected for this liquid.");
            AddForPump(
                WarningCode.TooViscous,
                link,
                $"The viscosity parameter B is 40 or more. Consider a positive displacement pump."
            );
        }
    }

    private void ExplainPumpsOffCurve()
    {
        foreach (var (link, pump) in model.RunningPumps.Where(pump => model.IsOffCurve(pump.Link, pump.Model)))
        {
            var (first, last) = pump.CurveRange.GetValueOrDefault();
            if (pump.WhyOffCurve(model.Graph.Edges[link].Flow) is { } cause)
                AddForPump(WarningCode.PumpOffCurve, link, cause);
            else if (model.Graph.Edges[link].Flow > last)
                AddForPump(
                    WarningCode.PumpOffCurve,
                    link,
                    $"""
                    It would run past the end of its curve, at {FlowOf(last)} for all its units. Give more of the curve,
                    or add loss to the system.
                    """
                );
            else
                AddForPump(
                    WarningCode.PumpOffCurve,
                    link,
                    $"""
                    It would run short of the start of its curve, at {FlowOf(first)} for all its units. Give the curve
                    down to shut-off.
                    """
                );
        }
    }

    private void ExplainRedundantFlow() =>
        AddForPump(
            WarningCode.FlowOverSpecified,
            analysis.RedundantLink,
            $"""
            The demands, valves or pumps beside it fix its flow already, so nothing says what head it needs. State a
            requiredPressure, or give it a curve.
            """
        );

    private void ExplainUnreachable()
    {
        var search = analysis.Search;
        foreach (var requirement in search.Unreachable)
        {
            warnings.Add(
                WarningCode.RequirementUnreachable,
                requirement.Path,
                $"""
                {requirement.Subject}: Nothing up to {search.Utmost} meets this requirement together with the others.
                Ease it, or look for a valve or a vessel that keeps the pump's head from it.
                """
            );
        }
    }

    private void AdmitFailure()
    {
        var worst = Enumerable.Range(0, Links.Count).MaxBy(link => Math.Abs(model.Graph.Edges[link].Loss));
        warnings.Add(
            WarningCode.NotConverged,
            Network.LinkPath(worst).ToString(),
            $"""
            The solver found no solution that passes its check. That is a fault of ours: please report this request.
            {Links[worst].Name} had the greatest loss, so check its units too.
            """
        );
    }

    private static VolumeFlow FlowOf(double flow) => VolumeFlow.FromCubicMetersPerSecond(flow);

    private void ExplainUnlimitedFlows()
    {
        for (var link = 0; link < Links.Count; link++)
        {
            if (NewtonSolver.IsUnlimited(model.Graph.Edges[link]))
                warnings.Add(
                    WarningCode.FlowUnlimited,
                    Network.LinkPath(link).ToString(),
                    $"""
                    {Links[link].Name}: It lies on a path without loss between unequal heads, so nothing limits its
                    flow. Give it a pipe, or its valve a kv.
                    """
                );
        }
    }

    private void ExplainImbalance()
    {
        int[] signs = [.. Enumerable.Range(0, model.Graph.NodeCount).Select(model.Runaways.DirectionAt)];
        bool Parts((int From, int To) ends) => signs[ends.From] != signs[ends.To];

        var borders = Enumerable
            .Range(0, Links.Count)
            .Where(link =>
                (Parts(model.Network.Ends[link]) || Parts(model.Gates.OwnEndsOf(link)))
                && !model.Graph.Edges[link].IsShut
            )
            .ToList();
        var fixedPumps = borders.FindAll(link => model.Links[link] is PumpModel { FixedFlow: not null });
        foreach (var link in fixedPumps)
            AddForPump(
                WarningCode.FlowOverSpecified,
                link,
                $"""
                Its flow of {FlowOf(model.Graph.Edges[link].Flow)} is not what the valves and demands beside it pass.
                Make them agree, or leave the pump's flow out.
                """
            );

        for (var node = 0; node < Nodes.Count; node++)
        {
            var demand = model.Graph.Demands[node];
            var isPartOfIt = demand * signs[node] < 0;
            var isCutOff = demand > 0 && !model.Reach.IsFed(node);
            if (isCutOff)
                AddForDemand(
                    WarningCode.NodeCutOff,
                    node,
                    $"""
                    No open link leads here from any vessel, so nothing supplies its demand of {FlowOf(demand)}. Open a
                    link, or turn a check valve round.
                    """
                );
            else if (isPartOfIt && fixedPumps.Count == 0)
                ExplainDemand(node, demand, borders, signs);
        }
    }

    private void ExplainDemand(int node, double demand, List<int> borders, int[] signs)
    {
        if (warnings.TryCount(WarningCode.DemandNotMet))
            return;

        var limits = borders.Where(link =>
            signs[model.Network.Ends[link].From] == signs[node] || signs[model.Network.Ends[link].To] == signs[node]
        );
        var names = NamesOf([.. limits.Take(MostLinksNamed)]);
        if (demand > 0)
            AddForDemand(
                WarningCode.DemandNotMet,
                node,
                $"""
                Its demand of {FlowOf(demand)}, with those beside it, is more than comes in. Lower it, or open up one of
                these links: {names}.
                """
            );
        else
            AddForDemand(
                WarningCode.DemandNotMet,
                node,
                $"""
                Its inflow of {FlowOf(-demand)}, with those beside it, is more than can leave. Lower it, or open up one
                of these links: {names}.
                """
            );
    }

    private FormattableString NamesOf(ReadOnlySpan<int> links) =>
        links switch
        {
            [] => $"a closed one",
            [var only] => NameOf(only),
            [var first, .. var rest] => $"{NameOf(first)}, {NamesOf(rest)}",
        };

    /// <summary>With what may keep it shut.</summary>
    private FormattableString NameOf(int link)
    {
        var name = Spelling.Quote(Links[link].Id);
        var start = Nodes[model.Network.Ends[link].From];
        var end = Nodes[model.Network.Ends[link].To];
        ref readonly var edge = ref model.Graph.Edges[link];
        if (edge.Holds == HeldEnd.From)
            return $"{name}, a sustaining valve that is set to keep {model.Network.Conditions.PressureOf(edge.HeldHead, start.PressureElevation)} at {Spelling.Quote(start.Id)}";
        if (start is Junction { HasAirValve: true } || end is Junction { HasAirValve: true })
            return $"{name}, which takes flow from its air valve only if the head reaches that high";

        return $"{name}";
    }

    private void AddForDemand(WarningCode code, int node, FormattableString message) =>
        warnings.Add(
            new Warning(code, Network.NodePath(node).Field("demand"), message) { Severity = Severity.Critical }.About(
                Nodes[node].Name
            )
        );

    private void AddForPump(WarningCode code, int link, FormattableString message) =>
        warnings.Add(new Warning(code, Network.LinkPath(link).Field("pump"), message).About(Links[link].Name));
}
