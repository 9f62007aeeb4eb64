using PumpApi.Domain.Networks.Solver;

namespace PumpApi.Domain.Networks;

/// <summary>
/// The steps from a network to its answer: size the pumps or just solve, check the solution, and report it or why there
/// is none.
/// </summary>
internal sealed class NetworkAnalysis
{
    private readonly NetworkModel model;
    private readonly CappedWarnings warnings = new();
    private readonly Diagnosis diagnosis;
    private readonly List<Requirement> requirements;
    private RequirementSearch? search;
    private SolutionCheck check;

    public NetworkAnalysis(Network network, WorkBudget budget)
    {
        model = new NetworkModel(network, budget);
        diagnosis = new Diagnosis(model, warnings);
        requirements = Requirement.AllOf(model);
        Status = Solve();
    }

    public NetworkStatus Status { get; }

    public NetworkModel Model => model;

    public NetworkSolution Report(SystemCurveQuery? systemCurve)
    {
        if (Status != NetworkStatus.Ok)
            return new NetworkSolution(model.Network, Status, warnings.ToList());

        var state = new NetworkState(model, check) { Sizing = SizingOf(search) };
        new NetworkWarnings(state, model, warnings).AddAll(requirements);
        if (search is { NeedsNoPump: true, Followers: [var (link, _), ..] })
            warnings.Add(
                WarningCode.NoPumpNeeded,
                Network.LinkPath(link).Field("pump"),
                $"{model.Network.Links[link].Name}: Every requirement is met without its help."
            );

        var curve = systemCurve is null ? null : new SystemCurveSearch(model, systemCurve).Run(warnings);
        return new NetworkSolution(model.Network, Status, warnings.ToList()) { State = state, SystemCurve = curve };
    }

    private NetworkStatus Solve()
    {
        if (!ReleaseRedundantFlows())
            return NetworkStatus.Infeasible;

        if (model.Pumps.Exists(pump => RequirementSearch.Follows(pump.Model)))
        {
            search = new RequirementSearch(model, requirements);
            search.Run();
        }
        else
        {
            model.Solve();
        }

        if (diagnosis.FindsTooViscous())
            return NetworkStatus.TooViscous;
        if (model.Outcome != Outcome.Converged)
            return diagnosis.ExplainFailure();
        if (search is { Unreachable.Count: > 0 })
            return diagnosis.ExplainUnreachable(search);
        if (diagnosis.FindsPumpOffCurve())
            return NetworkStatus.BeyondCurve;

        check = SolutionCheck.Of(model.Graph, model.Heads);
        return check.Passes ? NetworkStatus.Ok : diagnosis.AdmitFailure();
    }

    /// <summary>False where such a pump has nothing else to be sized by.</summary>
    private bool ReleaseRedundantFlows()
    {
        while (FixedFlows.FindRedundant(model) is { } link)
        {
            var hasDrives = model.Pumps.Exists(pump => pump.Model is CurvePumpModel { HasDrive: true });
            if (requirements.Count == 0 || hasDrives)
            {
                diagnosis.ExplainRedundantFlow(link);
                return false;
            }

            ((SizedPumpModel)model.Links[link]).FixedFlow = null;
            model.Constrain(link);
        }

        return true;
    }

    private NetworkSizing? SizingOf(RequirementSearch? finished)
    {
        if (finished is null)
            return null;

        var first = finished.Followers[0];
        var flow = finished.Followers.Sum(pump => model.Graph.Edges[pump.Link].Flow);
        var head = -first.Model.LossAt(model.Graph.Edges[first.Link].Flow);
        return new NetworkSizing(
            model.Network.Links[first.Link],
            VolumeFlow.FromCubicMetersPerSecond(flow),
            Length.FromMeters(head)
        )
        {
            GoverningNode = finished.Governing?.Node,
            GoverningLink = finished.Governing?.Link,
        };
    }
}
