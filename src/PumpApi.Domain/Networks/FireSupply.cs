using PumpApi.Domain.Networks.Models;
using PumpApi.Domain.Networks.Solver;
using PumpApi.Domain.Numerics;

namespace PumpApi.Domain.Networks;

/// <summary>
/// The pressure at a fire pump's inlet while its link is closed and a flow is drawn there. It has a model of
/// its own.
/// </summary>
internal sealed class FireSupply
{
    /// <summary>In m³/s. At no flow at all, check valves would leave the head at the inlet open.</summary>
    private const double Trickle = 1e-9;

    private readonly NetworkModel model;
    private readonly int inlet;
    private readonly double ownDemand;

    public FireSupply(Network network, int pump, WorkBudget budget)
    {
        model = new NetworkModel(network, budget);
        inlet = network.Ends[pump].From;
        ownDemand = model.Graph.Demands[inlet];
        model.SetClosed(pump, true);

        // It runs alone, but for a fire pump that feeds it.
        foreach (var other in NetworkFire.PumpsOf(network).Where(link => !model.IsClosed(link)))
        {
            model.SetClosed(other, true);
            model.SetClosed(other, model.Reach.IsFed(inlet));
        }
    }

    public GaugePressure? At(VolumeFlow flow)
    {
        var isChurn = flow.CubicMetersPerSecond == 0;
        for (var link = 0; link < model.Links.Length; link++)
        {
            if (model.Links[link] is PipeModel law)
                model.SetLaw(link, isChurn ? new WithoutConstantLoss(law) : law);
        }

        if (model.Graph.IsJunction(inlet))
            model.SetDemand(inlet, ownDemand + Math.Max(Trickle, flow.CubicMetersPerSecond));
        model.Solve();

        var head = model.Graph.IsJunction(inlet) ? model.HeadOf(inlet)?.Meters : model.Graph.FixedHeads[inlet];
        return head is { } known
            ? model.Network.Conditions.PressureOf(known, model.Network.Nodes[inlet].PressureElevation)
            : null;
    }

    /// <summary>
    /// The last pipe on the way of the greatest flow to the inlet, with its velocity, while that flow is drawn.
    /// </summary>
    public (int Link, int Segment, Velocity Velocity)? SuctionPipeAt(VolumeFlow flow)
    {
        if (At(flow) is null)
            return null;

        var network = model.Network;
        IEnumerable<(int, int, double)> InflowsAt(int node) =>
            network.Nodes[node] is Vessel
                ? []
                : model
                    .Gates.LinksAt[node]
                    .Select(link =>
                        (
                            network.OtherEndOf(link, node),
                            link,
                            network.Ends[link].To == node ? model.FlowOf(link) : -model.FlowOf(link)
                        )
                    );

        foreach (var (_, link) in Walk.AlongTheGreatestFlow(inlet, InflowsAt))
        {
            var through = VolumeFlow.FromCubicMetersPerSecond(model.FlowOf(link));
            if (
                model.Links[link].Run is { } run
                && run.PipeNearest(end: through.CubicMetersPerSecond > 0) is { } segment
            )
                return (link, segment, run.Segments[segment].FrictionAt(through.Size).Velocity);
        }

        return null;
    }

    private sealed class WithoutConstantLoss(LossLaw whole) : LossLaw
    {
        private readonly double constantLoss = whole.LossAt(0);

        public override double TypicalSlope => whole.TypicalSlope;

        public override double LossAt(double flow, out double slope) => whole.LossAt(flow, out slope) - constantLoss;
    }
}
