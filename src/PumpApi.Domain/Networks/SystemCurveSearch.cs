using PumpApi.Domain.Networks.Models;
using PumpApi.Domain.Networks.Solver;

namespace PumpApi.Domain.Networks;

/// <summary>Asks for the head that a pump's link must add to carry each of some flows.</summary>
/// <param name="LinkId">Of a pump.</param>
public sealed record SystemCurveQuery(string LinkId)
{
    public const int UsualPointCount = 31;

    /// <summary>Without them, even steps from 0 to <see cref="MaxFlow"/>.</summary>
    public IReadOnlyList<VolumeFlow>? Flows { get; init; }

    /// <summary>By default 1.5 times the duty.</summary>
    public VolumeFlow? MaxFlow
    {
        get;
        init => field = Guard.Positive(value);
    }

    public int PointCount { get; init; } = UsualPointCount;
}

/// <summary>The system curve that one pump sees, and that pump's own curve as it runs, where it has one.</summary>
public sealed record NetworkSystemCurve(int Link, IReadOnlyList<HeadPoint> Points, IReadOnlyList<HeadPoint> PumpCurve);

/// <summary>
/// Solves the network again for each flow of one pump. All else stays as it is at the duty, so the curve passes through
/// it.
/// </summary>
internal sealed class SystemCurveSearch
{
    private const int PumpCurvePoints = 61;

    /// <summary>How far the curve goes by default, in flows of the duty.</summary>
    private const double UsualReach = 1.5;

    /// <summary>A creeping flow is this share of the largest, and at least so many m³/s.</summary>
    private const double CreepingShare = 1e-8;
    private const double LeastCreepingFlow = 1e-9;

    private readonly NetworkModel model;
    private readonly SystemCurveQuery query;
    private readonly int link;
    private readonly PumpModel pump;

    public SystemCurveSearch(NetworkModel model, SystemCurveQuery query)
    {
        this.model = model;
        this.query = query;
        link = model.Network.Links.TakeWhile(candidate => candidate.Id != query.LinkId).Count();
        pump =
            model.Links.ElementAtOrDefault(link) as PumpModel
            ?? throw new ArgumentException($"There is no pump {query.LinkId}.", nameof(query));
    }

    public NetworkSystemCurve Run(CappedWarnings warnings)
    {
        var flows = query.Flows ?? EvenFlows();
        var pumpCurve = PumpCurve();
        FreezeFlowValves();

        // At no flow, check valves leave the head open. The curve starts where a creeping flow puts it.
        var largestAsked = flows.Select(flow => flow.CubicMetersPerSecond).DefaultIfEmpty().Max();
        var creeping = Math.Max(LeastCreepingFlow, CreepingShare * Math.Max(model.Graph.LargestFlow(), largestAsked));
        List<HeadPoint> points = [];
        foreach (var flow in flows)
        {
            if (HeadAt(flow.CubicMetersPerSecond == 0 ? creeping : flow.CubicMetersPerSecond) is { } head)
                points.Add(new HeadPoint(flow, head));
        }

        if (points.Count == 0)
        {
            FormattableString cause =
                flows.Count == 0
                    ? (FormattableString)$"It carries no flow to scale the curve by. Give maxFlow."
                    : $"""
                        At none of these flows does the network settle on a head: fixed demands or flows beside it take
                        one flow whatever the head, or another pump leaves its curve.
                        """;
            warnings.Add(
                new Warning(WarningCode.NoSystemCurve, "systemCurve", cause).About(model.Network.Links[link].Name)
            );
        }

        return new NetworkSystemCurve(link, points, pumpCurve);
    }

    private VolumeFlow[] EvenFlows()
    {
        var duty = model.Graph.Edges[link].Flow;
        var usualEnd = duty > 0 ? UsualReach * duty : pump.CurveRange?.Last ?? 0;
        var end = query.MaxFlow ?? VolumeFlow.FromCubicMetersPerSecond(usualEnd);
        return end.CubicMetersPerSecond > 0 ? SystemCurve.EvenFlows(default, end, query.PointCount) : [];
    }

    private HeadPoint[] PumpCurve()
    {
        if (pump.CurveRange is not var (first, last) || double.IsInfinity(last))
            return [];

        pump.LevelRisingParts(false);
        var flows = SystemCurve.EvenFlows(
            VolumeFlow.FromCubicMetersPerSecond(first),
            VolumeFlow.FromCubicMetersPerSecond(last),
            PumpCurvePoints
        );
        return Array.ConvertAll(flows, flow => new HeadPoint(
            flow,
            Length.FromMeters(-pump.LossAt(flow.CubicMetersPerSecond))
        ));
    }

    /// <summary>Each flow valve that holds keeps the opening that it has at the duty.</summary>
    private void FreezeFlowValves()
    {
        for (var index = 0; index < model.Links.Length; index++)
        {
            ref var edge = ref model.Graph.Edges[index];
            if (model.Links[index].HeldFlow is not { Flow: > 0 } setting || !setting.IsHeldAt(edge.Flow))
                continue;

            var taken = edge.SpareHead(model.Heads);
            if (taken > 0)
                edge.Law = new ThrottledLaw(edge.Law, taken, setting.Flow);
            edge.MostFlow = double.PositiveInfinity;
            edge.State = EdgeState.Open;
        }
    }

    private Length? HeadAt(double flow)
    {
        model.Force(link, flow);
        var isSolved = model.Solve() && !model.HasPumpOffCurve() && model.Check().Passes;
        return isSolved ? model.HeadAcross(link) : null;
    }
}
