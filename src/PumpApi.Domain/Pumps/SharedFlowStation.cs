namespace PumpApi.Domain.Pumps;

/// <summary>
/// Pumps in series, or identical ones in parallel: the flow through each unit follows from the whole flow.
/// </summary>
internal sealed class SharedFlowStation : PumpStation
{
    private readonly RunningPump[] pumps;
    private readonly int branches;

    public SharedFlowStation(RunningPump[] pumps, Arrangement arrangement)
        : base(pumps, arrangement)
    {
        this.pumps = pumps;
        branches = arrangement == Arrangement.Parallel ? pumps[0].Pump.Count : 1;
        First = branches * pumps.Max(pump => pump.Curve.Head.Knots[0]);
        Last = branches * pumps.Min(pump => pump.Curve.Head.Knots[^1]);
    }

    internal override IEnumerable<(double From, double To)> RisingStretches =>
        from head in pumps.Select(pump => pump.Curve.Head)
        from piece in Enumerable.Range(1, head.Knots.Length - 1)
        where head.RisesBetween(head.Knots[piece - 1], head.Knots[piece])
        select (branches * head.Knots[piece - 1], branches * head.Knots[piece]);

    public override IReadOnlyList<VolumeFlow> Shares(VolumeFlow flow) =>
        Array.ConvertAll(pumps, _ => flow * (1.0 / branches));

    internal override double Head(double flow)
    {
        var head = 0.0;
        foreach (var pump in pumps)
            head += pump.Curve.Head.Clamped(flow / branches) * pump.Pump.Count / branches;
        return head;
    }
}
