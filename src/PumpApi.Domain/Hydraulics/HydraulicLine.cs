namespace PumpApi.Domain.Hydraulics;

/// <summary>The terms of one line's energy balance at a flow, with the vessel's pressure head absolute.</summary>
public readonly record struct LineHeads(
    Side Side,
    Length Pressure,
    Length Level,
    Length Velocity,
    Length Friction,
    Length Equipment,
    Length Throttling
)
{
    /// <summary>The absolute total head at the pump's flange.</summary>
    public Length AtPump =>
        Pressure + Level + Velocity + ((Friction + Equipment + Throttling) * (Side == Side.Suction ? -1 : 1));
}

/// <summary>A line under given conditions, ready to be evaluated at any flow.</summary>
public sealed class HydraulicLine
{
    private readonly HydraulicSegment[] segments;
    private readonly Length absoluteHead;

    public HydraulicLine(Line line, Side side, Conditions conditions)
    {
        (Line, Side, Conditions) = (line, side, conditions);
        absoluteHead = conditions.Liquid.HeadOf(
            Guard.NotNegative(line.Pressure.ToAbsolute(conditions.BarometricPressure), nameof(line.Pressure)).Pascals
        );
        GaugeHead = conditions.Liquid.HeadOf(line.Pressure.ToGauge(conditions.BarometricPressure).Pascals);

        // The discharge line starts at the pump's center line, and the suction line ends there.
        var elevation = Length.FromMeters(
            side == Side.Suction ? -line.Segments.Sum(segment => segment.Rise?.Meters ?? 0) : 0
        );
        segments = new HydraulicSegment[line.Segments.Count];
        for (var index = 0; index < segments.Length; index++)
        {
            segments[index] = new HydraulicSegment(
                line.Segments[index],
                index > 0 ? line.Segments[index - 1].Bore : null,
                elevation,
                conditions
            );
            elevation = segments[index].EndElevation;
            if (
                side == Side.Suction
                && Array.Exists(segments[index].Equipment, equipment => equipment.MinInletHead is not null)
            )
                throw new ArgumentException(
                    "The pump cannot raise an inlet pressure on its suction side.",
                    nameof(line)
                );
        }
    }

    public Line Line { get; }

    public Side Side { get; }

    public Conditions Conditions { get; }

    public IReadOnlyList<HydraulicSegment> Segments => segments;

    internal Length GaugeHead { get; }

    /// <summary>Allocates nothing.</summary>
    public LineHeads HeadsAt(VolumeFlow flow) => Balance(flow, null);

    /// <summary>The same balance, with the working of each segment.</summary>
    public LineFlow At(VolumeFlow flow)
    {
        var working = new SegmentFlow[segments.Length];
        return new LineFlow(this, flow, Balance(flow, working), working);
    }

    internal Velocity SurfaceVelocityAt(VolumeFlow flow) => Line.Velocity?.At(flow) ?? default;

    /// <summary>Sums the losses against the flow, because throttling for one inlet raises every inlet upstream.</summary>
    private LineHeads Balance(VolumeFlow flow, SegmentFlow[]? working)
    {
        var velocityHead = SurfaceVelocityAt(Guard.NotNegative(flow, nameof(flow))).Head;
        var vesselEnergy = GaugeHead + Line.Level + velocityHead;
        Length friction = default,
            equipment = default,
            throttling = default;
        for (var index = segments.Length - 1; index >= 0; index--)
        {
            var segment = segments[index];
            var pipe = segment.FrictionAt(flow);
            var items = working is null ? null : new EquipmentFlow[segment.Equipment.Length];
            for (var place = segment.Equipment.Length - 1; place >= 0; place--)
            {
                ref readonly var item = ref segment.Equipment[place];
                var loss = item.Loss.At(flow);
                equipment += loss;
                Length? shortfall = null;
                if (item.MinInletHead is { } needed)
                {
                    var inletEnergy = vesselEnergy + friction + segment.LossAtEnd(pipe) + equipment + throttling;
                    shortfall = Length.FromMeters(
                        Math.Max(0, (needed + segment.EndElevation + pipe.Velocity.Head - inletEnergy).Meters)
                    );
                    throttling += shortfall.Value;
                }

                items?[place] = new EquipmentFlow(
                    segment.Segment.Equipment[place],
                    loss,
                    shortfall,
                    flow,
                    Conditions.Liquid
                );
            }

            friction += pipe.Head;
            working?[index] = new SegmentFlow(segment, pipe, items ?? []);
        }

        return new LineHeads(Side, absoluteHead, Line.Level, velocityHead, friction, equipment, throttling);
    }
}
