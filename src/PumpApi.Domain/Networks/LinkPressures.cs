using PumpApi.Domain.Networks.Models;

namespace PumpApi.Domain.Networks;

/// <summary>The static pressures along a link, whose pipe is taken to rise evenly from one node to the other.</summary>
internal sealed class LinkPressures
{
    private readonly GaugePressure?[] greatest;
    private readonly Length[] lowest;

    public LinkPressures(NetworkState state, Network network, int link, SegmentRun run)
    {
        var flow = state.LinkAt(link).Flow;
        var direction = Math.Sign(flow.CubicMetersPerSecond);
        var working = run.At(flow);
        var start = network.Nodes[network.Ends[link].From].PressureElevation;
        var end = network.Nodes[network.Ends[link].To].PressureElevation;
        var length = working.Segments.Sum(segment => segment.Segment.Length.Meters);

        var energy = HeadAtStart(state, link, direction);
        var along = 0.0;
        greatest = new GaugePressure?[working.Segments.Count];
        lowest = new Length[greatest.Length];
        foreach (var (index, segment) in working.Segments.Index())
        {
            var startElevation = Length.Lerp(start, end, length > 0 ? along / length : 0).Meters;
            var atStart = energy - startElevation;
            along += segment.Segment.Length.Meters;
            var endElevation = Length.Lerp(start, end, length > 0 ? along / length : 1).Meters;
            energy -= direction * segment.Friction.Head.Meters;
            var beforeEquipment = energy - endElevation;
            energy -= direction * segment.Equipment.Sum(item => item.HeadLoss.Meters);

            var head =
                Math.Max(atStart, Math.Max(beforeEquipment, energy - endElevation))
                - segment.Friction.Velocity.Head.Meters;
            lowest[index] = Length.FromMeters(Math.Min(startElevation, endElevation));
            greatest[index] = double.IsNaN(head) ? null : network.Conditions.PressureOf(head, elevation: default);
        }
    }

    /// <summary>Null where the link has no head.</summary>
    public GaugePressure? GreatestIn(int segment) => greatest[segment];

    /// <summary>The elevation of a segment at its lower end.</summary>
    public Length LowestIn(int segment) => lowest[segment];

    /// <summary>A valve stands at the end, but nothing says where a link is shut, so either side's head may stand in it.</summary>
    private static double HeadAtStart(NetworkState state, int link, int direction)
    {
        var (from, to) = state.FullHeadsOf(link);
        var mayBeShutAnywhere = direction == 0 && state.LinkAt(link).Link.Kind == LinkKind.Pipe;
        return mayBeShutAnywhere ? double.MaxNumber(from, to) : from;
    }
}
