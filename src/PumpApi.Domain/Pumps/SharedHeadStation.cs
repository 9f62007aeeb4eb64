using PumpApi.Domain.Numerics;

namespace PumpApi.Domain.Pumps;

/// <summary>Unlike pumps in parallel: each gives the largest flow at which it makes the common head, or none.</summary>
internal sealed class SharedHeadStation : PumpStation
{
    private readonly Branch[] branches;
    private readonly double lowestHead;
    private readonly double highestHead;
    private readonly (double From, double To, double Head)[] jumps;

    public SharedHeadStation(RunningPump[] pumps)
        : base(pumps, Arrangement.Parallel)
    {
        branches = Array.ConvertAll(pumps, pump => new Branch(pump.Curve.Head, pump.Pump.Count));
        lowestHead = branches.Max(branch => branch.Heads[^1]);
        highestHead = branches.Max(branch => branch.Heads.Max());
        First = FlowAt(highestHead);
        Last = FlowAt(lowestHead);
        var cutInHeads = branches.SelectMany(branch => branch.CutInHeads()).Where(head => head >= lowestHead);
        jumps = [.. cutInHeads.Distinct().Select(JumpAt)];
    }

    public override IReadOnlyList<VolumeFlow> Shares(VolumeFlow flow)
    {
        var head = Head(flow.CubicMetersPerSecond);
        return Array.ConvertAll(branches, branch => VolumeFlow.FromCubicMetersPerSecond(branch.FlowAt(head)));
    }

    internal override double Head(double flow)
    {
        foreach (var jump in jumps)
        {
            if (flow > jump.From && flow <= jump.To)
                return jump.Head;
        }

        if (flow <= First)
            return highestHead;
        if (flow >= Last)
            return lowestHead;
        return Roots.Between(head => FlowAt(head) - flow, lowestHead, highestHead);
    }

    internal override bool JumpsOver(double flow) =>
        Array.Exists(jumps, jump => flow.Exceeds(jump.From) && flow.IsUnder(jump.To));

    private (double From, double To, double Head) JumpAt(double head)
    {
        var flowJustAbove = FlowAt(Math.BitIncrement(head));
        return (flowJustAbove, FlowAt(head), head);
    }

    private double FlowAt(double head) => branches.Sum(branch => branch.Count * branch.FlowAt(head));

    private sealed class Branch(Interpolant curve, int count)
    {
        public int Count => count;

        public double[] Heads { get; } = Array.ConvertAll(curve.Knots, curve.Clamped);

        public double FlowAt(double head)
        {
            var knot = Array.FindLastIndex(Heads, made => made >= head);
            if (knot < 0)
                return 0;
            var isAtKnot = knot == Heads.Length - 1 || Heads[knot] == head;
            if (isAtKnot)
                return curve.Knots[knot];
            return Roots.Between(flow => curve.Clamped(flow) - head, curve.Knots[knot], curve.Knots[knot + 1]);
        }

        /// <summary>
        /// The heads at which its flow leaps: each top above zero flow that nothing to its right exceeds.
        /// </summary>
        public IEnumerable<double> CutInHeads()
        {
            var highest = double.NegativeInfinity;
            for (var knot = Heads.Length - 1; knot >= 0; knot--)
            {
                var isATop = knot == 0 || Heads[knot - 1] <= Heads[knot];
                var exceedsAllToItsRight = Heads[knot] > highest;
                if (isATop && exceedsAllToItsRight && curve.Knots[knot] > 0)
                    yield return Heads[knot];
                highest = Math.Max(highest, Heads[knot]);
            }
        }
    }
}
