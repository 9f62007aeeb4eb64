using PumpApi.Domain.Networks.Models;

namespace PumpApi.Domain.Networks;

/// <summary>
/// The static pressures along a link, whose pipe is taken to rise evenly from one node to the other.
/// </summary>
internal sealed class LinkPressures : IRunPressures
{
    private readonly Conditions conditions;
    private readonly SegmentHeads[] segments;

    public LinkPressures(NetworkState state, Network network, int link, SegmentRun run)
    {
        conditions = network.Conditions;
        var flow = state.LinkAt(link).Flow;
        var direction = Math.Sign(flow.CubicMetersPerSecond);
        var working = run.At(flow);
        var start = network.Nodes[network.Ends[link].From].PressureElevation;
        var end = network.Nodes[network.Ends[link].To].PressureElevation;
        var length = working.Segments.Sum(segment => segment.Segment.Length.Meters);
        var energy = HeadAtStart(state, link, direction);
        var along = 0.0;
        segments = new SegmentHeads[working.Segments.Count];

        foreach (var (index, segment) in working.Segments.Index())
        {
            var startElevation = Length.Lerp(start, end, length > 0 ? along / length : 0).Meters;
            along += segment.Segment.Length.Meters;
            var endElevation = Length.Lerp(start, end, length > 0 ? along / length : 1).Meters;
            var atStart = energy - startElevation;

            energy -= direction * segment.Friction.Head.Meters;
            var atEnd = new double[segment.Equipment.Count + 1];
            atEnd[0] = energy - endElevation;
            for (var place = 0; place < segment.Equipment.Count; place++)
            {
                energy -= direction * segment.Equipment[place].HeadLoss.Meters;
                atEnd[place + 1] = energy - endElevation;
            }

            segments[index] = new SegmentHeads(
                atStart,
                atEnd,
                segment.Friction.Velocity.Head.Meters,
                Length.FromMeters(Math.Min(startElevation, endElevation))
            );
        }
    }

    /// <summary>Null where the link has no head.</summary>
    public GaugePressure? GreatestIn(int segment)
    {
        var heads = segments[segment];
        return GaugeOf(Math.Max(heads.AtStart, heads.AtEnd.Max()) - heads.Velocity);
    }

    public AbsolutePressure? AtInletOf(int segment, int equipment)
    {
        var heads = segments[segment];
        return AbsoluteOf(Math.Max(heads.AtEnd[equipment], heads.AtEnd[equipment + 1]) - heads.Velocity);
    }

    /// <summary>
    /// The least total pressure beside a segment's equipment, which may be under that of both the link's nodes.
    /// </summary>
    public AbsolutePressure? LeastAtEndOf(int segment) => AbsoluteOf(segments[segment].AtEnd.Min());

    /// <summary>The elevation of a segment at its lower end.</summary>
    public Length LowestIn(int segment) => segments[segment].Lowest;

    // A valve stands at the end, but nothing says where a link is shut, so either side's head may stand in it.
    private static double HeadAtStart(NetworkState state, int link, int direction)
    {
        var (from, to) = state.FullHeadsOf(link);
        var mayBeShutAnywhere = direction == 0 && state.LinkAt(link).Link.Kind == LinkKind.Pipe;
        return mayBeShutAnywhere ? double.MaxNumber(from, to) : from;
    }

    private GaugePressure? GaugeOf(double pressureHead) =>
        double.IsNaN(pressureHead) ? null : conditions.PressureOf(pressureHead, elevation: default);

    private AbsolutePressure? AbsoluteOf(double pressureHead) =>
        GaugeOf(pressureHead) is { } gauge ? ((StatedPressure)gauge).ToAbsolute(conditions.BarometricPressure) : null;

    /// <summary>The total heads of one segment above its own pipe, in meters.</summary>
    /// <param name="AtStart">Where it starts.</param>
    /// <param name="AtEnd">Where its pipe ends, and then after each piece of its equipment.</param>
    /// <param name="Velocity">The velocity head.</param>
    /// <param name="Lowest">The elevation of its lower end.</param>
    private readonly record struct SegmentHeads(double AtStart, double[] AtEnd, double Velocity, Length Lowest);
}
