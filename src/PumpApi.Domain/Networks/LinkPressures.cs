using PumpApi.Domain.Networks.Models;

namespace PumpApi.Domain.Networks;

/// <summary>The pressures along a link.</summary>
internal sealed class LinkPressures(NetworkState state, Network network, int link, RunFlow working) : IRunPressures
{
    public LinkHeads Heads { get; } = new(state, network, link, working);

    private Conditions Conditions => network.Conditions;

    /// <summary>Static. Null where the link has no head.</summary>
    public SegmentPressure? GreatestIn(int segment)
    {
        var stations = Heads.StationsOf(segment);
        var greatest = 0;
        for (var station = 1; station < stations.Length; station++)
        {
            if (stations[station].PressureHead > stations[greatest].PressureHead)
                greatest = station;
        }

        var point = working.Segments[segment].Segment.Profile?.Points.ElementAtOrDefault(greatest);
        return GaugeOf(stations[greatest].PressureHead - VelocityHeadIn(segment)) is { } pressure
            ? new SegmentPressure(pressure, point)
            : null;
    }

    /// <summary>Static.</summary>
    public AbsolutePressure? AtInletOf(int segment, int equipment)
    {
        var beside = AtEndOf(segment);
        return AbsoluteOf(
            Math.Max(beside[equipment].PressureHead, beside[equipment + 1].PressureHead) - VelocityHeadIn(segment)
        );
    }

    /// <summary>
    /// The least total pressure beside a segment's equipment, which may be under that of both the link's nodes.
    /// </summary>
    public AbsolutePressure? LeastAtEndOf(int segment)
    {
        var least = double.PositiveInfinity;
        foreach (var station in AtEndOf(segment))
            least = Math.Min(least, station.PressureHead);
        return AbsoluteOf(least);
    }

    /// <summary>With total pressures, as at a node. Null for a segment without a profile.</summary>
    public IReadOnlyList<ProfilePoint>? ProfileOf(int segment) =>
        working
            .Segments[segment]
            .Segment.Profile?.Points.Select(
                (point, index) => new ProfilePoint(point, GaugeOf(Heads.StationsOf(segment)[index].PressureHead))
            )
            .ToList();

    /// <summary>The end of its pipe, and then the outlet of each piece of its equipment.</summary>
    private ReadOnlySpan<LinkHeads.Station> AtEndOf(int segment) =>
        Heads.StationsOf(segment)[(working.Segments[segment].Pipe.PointCount - 1)..];

    private double VelocityHeadIn(int segment) => working.Segments[segment].Friction.Velocity.Head.Meters;

    private GaugePressure? GaugeOf(double pressureHead) =>
        double.IsNaN(pressureHead) ? null : Conditions.PressureOf(pressureHead, elevation: default);

    private AbsolutePressure? AbsoluteOf(double pressureHead) =>
        GaugeOf(pressureHead) is { } gauge ? ((StatedPressure)gauge).ToAbsolute(Conditions.BarometricPressure) : null;
}
