namespace PumpApi.Domain.Tests.Networks;

/// <summary>
/// Checks a solution against the laws as the manual states them. It knows nothing of the solver, and takes losses from
/// a line.
/// </summary>
internal static class Laws
{
    private const double Head = 1e-4;

    public static void Check(NetworkSolution solution)
    {
        var network = solution.Network;
        var state = solution.State;
        var nodes = Enumerable.Range(0, network.Nodes.Count).Select(state.NodeAt).ToDictionary(node => node.Node.Id);
        var links = Enumerable.Range(0, network.Links.Count).Select(state.LinkAt).ToList();
        var flowTolerance = 1e-7 + (1e-6 * links.Max(link => Math.Abs(link.Flow.CubicMetersPerHour)));

        foreach (var node in nodes.Values)
        {
            var brought = links.Sum(link =>
                link.Flow.CubicMetersPerHour
                * ((link.Link.To == node.Node.Id ? 1 : 0) - (link.Link.From == node.Node.Id ? 1 : 0))
            );
            Assert.Equal(brought, node.NetFlow.CubicMetersPerHour, flowTolerance);
            CheckNode(node, network.Conditions, flowTolerance);
        }

        foreach (var (index, link) in links.Index())
            CheckLink(link, nodes[link.Link.From], nodes[link.Link.To], network, state.PumpAt(index));
    }

    private static double HeadOf(double pascals, Conditions conditions) =>
        pascals / (conditions.Liquid.Density.KilogramsPerCubicMeter * 9.80665);

    private static void CheckNode(NodeState node, Conditions conditions, double flowTolerance)
    {
        if (node.Node is Vessel vessel)
        {
            Assert.Equal(vessel.Level.Meters, node.Head.Value.Meters, 1e-9);
            Assert.False(vessel.IsOutlet && node.NetFlow.CubicMetersPerHour < 0);
            return;
        }

        var junction = (Junction)node.Node;
        var emitted = node.NetFlow.CubicMetersPerHour - junction.Demand.CubicMetersPerHour;
        if (junction.Emitter is not { } emitter)
        {
            Assert.Equal(0, emitted, flowTolerance);
        }
        else if (node.Pressure is { } pressure)
        {
            double At(double slack) =>
                emitter.Flow.CubicMetersPerHour
                * Math.Pow(
                    Math.Max(0, HeadOf(pressure.Pascals, conditions) + slack)
                        / HeadOf(emitter.AtPressure.Pascals, conditions),
                    emitter.Exponent
                );
            Assert.InRange(emitted, At(-Head) - flowTolerance, At(Head) + flowTolerance);
        }
    }

    private static void CheckLink(LinkState link, NodeState from, NodeState to, Network network, PumpDuty pump)
    {
        var hasAirValves = network.Nodes.Any(node => node is Junction { HasAirValve: true });
        var source = link.Flow.CubicMetersPerHour > 0 ? from : to;
        if (link.Flow.CubicMetersPerHour != 0 && source.Node is Junction { HasAirValve: true })
            Assert.False(source.Pressure?.Pascals <= -2);

        var flow = link.Flow.CubicMetersPerHour;
        var mayFlowForward = !link.Link.IsClosed && from.Node is not Vessel { IsOutlet: true };
        var isOneWay =
            link.Link
            is PumpLink
                or PipeLink { CheckValve: true }
                or PipeLink { Valve: PressureReducingValve or PressureSustainingValve };
        var mayFlowBack = !link.Link.IsClosed && !isOneWay && to.Node is not Vessel { IsOutlet: true };
        Assert.True((flow <= 0 || mayFlowForward) && (flow >= 0 || mayFlowBack));
        Assert.False(link.Status == LinkStatus.Closed && flow != 0);
        if (link.HeadLoss is not { } loss || !(mayFlowForward || mayFlowBack))
            return;

        if (link.Link is PipeLink pipe)
            CheckPipe(pipe, link, from, to, network.Conditions, mayFlowForward, mayFlowBack, hasAirValves);
        else if (link.Link is SizedPumpLink { Flow: { } stated })
            Near(stated.CubicMetersPerHour, flow, 0.001);
        else if (hasAirValves && Math.Min(from.Pressure.Value.Pascals, to.Pressure.Value.Pascals) < 2)
            Assert.True(flow == 0 || -loss.Meters <= pump.Head.Value.Meters + Head);
        else if (flow > 0)
            Assert.Equal(pump.Head.Value.Meters, -loss.Meters, Head);
        else
            Assert.True(-loss.Meters >= pump.Head.Value.Meters - Head);
    }

    private static void CheckPipe(
        PipeLink pipe,
        LinkState link,
        NodeState from,
        NodeState to,
        Conditions conditions,
        bool mayFlowForward,
        bool mayFlowBack,
        bool hasAirValves
    )
    {
        var flow = link.Flow.CubicMetersPerHour;
        var (least, most) = OpenLoss(pipe, flow, conditions);
        var loss = link.HeadLoss.Value.Meters;
        var room = pipe.Valve switch
        {
            PressureReducingValve valve => HeadOf(
                valve.Pressure.ToGauge(Atmosphere.SeaLevel).Pascals - to.Pressure.Value.Pascals,
                conditions
            ),
            PressureSustainingValve valve => HeadOf(
                from.Pressure.Value.Pascals - valve.Pressure.ToGauge(Atmosphere.SeaLevel).Pascals,
                conditions
            ),
            _ => double.PositiveInfinity,
        };
        var setFlow = (pipe.Valve as FlowControlValve)?.Flow.CubicMetersPerHour ?? double.PositiveInfinity;
        Assert.True(flow <= setFlow * (1 + 1e-9));

        var (leastSpare, mostSpare) = SpareOverChoking(pipe, flow, from, to, conditions);
        var isChoked = leastSpare <= Head;
        var isVented =
            hasAirValves
            && (flow >= 0 && from.Pressure.Value.Pascals < 2 || flow <= 0 && to.Pressure.Value.Pascals < 2);
        Assert.True(flow <= 0 || mostSpare >= -Head);
        if (isVented && flow == 0)
            return;

        switch (link.Status)
        {
            case LinkStatus.Open:
                Assert.InRange(
                    loss,
                    isVented && flow < 0 ? double.NegativeInfinity : least - Head,
                    flow >= 0 && (isChoked || isVented) ? double.PositiveInfinity : most + Head
                );
                Assert.True(room >= -Head);
                break;
            case LinkStatus.Active:
                Assert.True(loss >= least - Head);
                Assert.True(Math.Abs(room) <= Head || flow >= setFlow * (1 - 1e-5));
                break;
            default:
                Assert.False(mayFlowForward && loss > Head && room > Head && !isChoked);
                Assert.False(mayFlowBack && loss < -Head);
                break;
        }
    }

    /// <summary>The head by which the valve's inlet exceeds F_F p_v + SG (Q / (F_L Kv))².</summary>
    private static (double Least, double Most) SpareOverChoking(
        PipeLink pipe,
        double flow,
        NodeState from,
        NodeState to,
        Conditions conditions
    )
    {
        if (pipe.Valve?.WideOpen is not { } valve || flow < 0)
            return (double.PositiveInfinity, double.PositiveInfinity);

        var vapor = conditions.Liquid.VaporPressure?.Pascals ?? 0;
        var needed =
            ((0.96 - (0.28 * Math.Sqrt(vapor / 22.064e6))) * vapor)
            + (1e5 * conditions.Liquid.Density.SpecificGravity * Math.Pow(flow / (0.9 * valve.Kv), 2));
        var spare = from.Head.Value.Meters - to.Node.PressureElevation.Meters - HeadOf(needed - 101_325, conditions);
        var (least, most) = OpenLoss(pipe with { Valve = null }, flow, conditions);
        return (spare - most, spare - least);
    }

    /// <summary>As a line has it. Between Re 1900 and 2000, anything up to its loss past the step will do.</summary>
    private static (double Least, double Most) OpenLoss(PipeLink pipe, double flow, Conditions conditions)
    {
        Segment[] segments = pipe.Valve?.WideOpen is { } valve
            ? [.. pipe.Segments, new Segment { Equipment = [new Equipment { Loss = valve }] }]
            : [.. pipe.Segments];
        var line = Lift(0, conditions, segments);
        var working = line.At(Q(Math.Abs(flow)));
        var isAtStep = working.Discharge.Segments.Any(segment => segment.Friction.Reynolds is > 1900 and < 2000);
        var lower = working.Balance.TotalHead.Meters;
        var upper = isAtStep ? line.TotalHeadAt(Q(Math.Abs(flow) * 2001 / 1900)).Meters : lower;
        return flow < 0 ? (-upper, -lower) : (lower, upper);
    }
}
