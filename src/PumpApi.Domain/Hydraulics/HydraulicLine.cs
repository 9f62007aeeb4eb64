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
    public Length AtPump => Side == Side.Suction ? AtVessel - Losses : AtVessel + Losses;

    internal Length Losses => Friction + Equipment + Throttling;

    private Length AtVessel => Pressure + Level + Velocity;
}

/// <summary>A vessel and a run of segments on one side of a pump, ready to be evaluated at any flow.</summary>
public sealed class HydraulicLine
{
    private readonly Length absoluteHead;
    private readonly bool holdsAPressure;

    public HydraulicLine(Line line, Side side, Conditions conditions)
    {
        Line = line;
        Side = side;
        Conditions = conditions;

        var absolute = Guard.NotNegative(
            line.Pressure.ToAbsolute(conditions.BarometricPressure),
            nameof(line.Pressure)
        );
        var gauge = line.Pressure.ToGauge(conditions.BarometricPressure);
        absoluteHead = conditions.Liquid.HeadOf(absolute.Pascals);
        GaugeHead = conditions.Liquid.HeadOf(gauge.Pascals);

        for (var index = 0; index < line.Segments.Count; index++)
        {
            var segment = line.Segments[index];

            StatesRise |= segment.Rise is not null;
            holdsAPressure |=
                segment.HoldsAPressure
                || segment.HasAirValvesOnItsProfile
                || (side == Side.Discharge && segment.CanChoke);
        }

        if (side == Side.Suction && holdsAPressure)
            throw new ArgumentException(
                "The pump cannot hold a pressure, at an inlet or an air valve, on its suction side.",
                nameof(line)
            );

        if (side == Side.Discharge && line.Sag is not null)
            throw new ArgumentException("Only a vessel that is drawn from can sag.", nameof(line));

        Run = new SegmentRun(line.Segments, conditions, RunHeights.InALine(line, side), bridgesStep: false);
    }

    public Line Line { get; }

    public Side Side { get; }

    public Conditions Conditions { get; }

    public SegmentRun Run { get; }

    public IReadOnlyList<HydraulicSegment> Segments => Run.Segments;

    internal Length GaugeHead { get; }

    internal bool StatesRise { get; }

    /// <summary>The height of the pipe's highest point above the pump's center line.</summary>
    internal Length Crest
    {
        get
        {
            Length crest = default;
            for (var index = 0; index < Segments.Count; index++)
                crest = Length.Max(crest, Segments[index].HighestElevation);
            return crest;
        }
    }

    /// <summary>Whether the pipe is stated to go above the vessel's level.</summary>
    internal bool GoesAboveLevel => StatesRise && (Crest - Line.Level).Meters > ElevationWarnings.Resolution;

    internal FieldPath Path => new InputPath(Side).ToFieldPath();

    /// <summary>Allocates nothing.</summary>
    public LineHeads HeadsAt(VolumeFlow flow) => Balance(flow, Run.LossAt(Guard.NotNegative(flow, nameof(flow))), null);

    /// <summary>The same balance, with the working of each segment.</summary>
    public LineFlow At(VolumeFlow flow)
    {
        var working = Run.At(Guard.NotNegative(flow, nameof(flow)));
        return new LineFlow(this, working, Balance(flow, working.Loss, working));
    }

    internal Velocity SurfaceVelocityAt(VolumeFlow flow) => Line.Velocity?.At(flow) ?? default;

    /// <summary>Gauge pressure head + level + velocity head, at the vessel.</summary>
    internal Length VesselEnergyAt(VolumeFlow flow) =>
        GaugeHead
        + Line.Level
        - (Line.Sag?.HeadLostAt(flow, Conditions.Liquid) ?? default)
        + SurfaceVelocityAt(flow).Head;

    internal GaugePressure SurfacePressureAt(VolumeFlow flow) =>
        GaugePressure.FromPascals(
            Line.Pressure.ToGauge(Conditions.BarometricPressure).Pascals - (Line.Sag?.PressureFallAt(flow).Pascals ?? 0)
        );

    private LineHeads Balance(VolumeFlow flow, RunLoss loss, RunFlow? working)
    {
        var throttling = holdsAPressure ? Throttling.Find(Run, flow, VesselEnergyAt(flow), working) : default;
        var pressure = absoluteHead - Conditions.Liquid.HeadOf(Line.Sag?.PressureFallAt(flow) ?? default);
        var level = Line.Level - (Line.Sag?.LevelFallAt(flow) ?? default);
        return new LineHeads(
            Side,
            pressure,
            level,
            SurfaceVelocityAt(flow).Head,
            loss.Friction,
            loss.Equipment,
            throttling
        );
    }
}
