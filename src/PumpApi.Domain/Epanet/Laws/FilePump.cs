namespace PumpApi.Domain.Networks.Epanet;

internal sealed record FilePump(string Id, string From, string To, PumpHead Head) : PumpLink(Id, From, To)
{
    public double Speed { get; private init; } = 1;

    /// <summary>Against the flow at its own speed.</summary>
    public Polyline? EfficiencyCurve { get; init; }

    /// <summary>A speed of 0 closes it.</summary>
    public FilePump AtSpeed(double speed) => this with { IsClosed = speed == 0, Speed = speed == 0 ? 1 : speed };

    internal override LinkModel ToModel(Conditions conditions, Node from, Node to) =>
        new FilePumpModel(this, conditions.Liquid);
}

/// <summary>At the speed s, the head is s² times that at the flow q / s.</summary>
internal sealed class FilePumpModel(FilePump pump, Liquid liquid) : PumpModel
{
    private readonly double speed = pump.Speed;

    public override double TypicalSlope { get; } =
        pump.Speed * Math.Max(1e-6, pump.Head.At(pump.Head.UsualFlow, out _)) / pump.Head.UsualFlow;

    public override double StartFlow => speed * pump.Head.UsualFlow;

    public override (double First, double Last)? CurveRange =>
        (speed * pump.Head.FirstFlow, speed * pump.Head.LastFlow);

    public override double LossAt(double flow, out double slope)
    {
        var head = pump.Head.At(Math.Max(0, flow) / speed, out var ownSlope);
        slope = -speed * ownSlope;
        return -speed * speed * head;
    }

    public override bool IsOffCurve(double flow) => flow < speed * pump.Head.FirstFlow * (1 - 1e-7);

    public override PumpDuty DutyAt(double flow, Length? head, Drive drive) =>
        PumpDuty.Of(
            1,
            VolumeFlow.FromCubicMetersPerSecond(flow),
            flow > 0 ? Length.FromMeters(-LossAt(flow)) : head,
            EfficiencyAt(flow),
            liquid,
            drive
        ) with
        {
            SpeedRatio = speed,
        };

    public override void AddWarnings(List<Warning> warnings, PumpDuty duty, Drive drive, string path)
    {
        var last = VolumeFlow.FromCubicMetersPerSecond(speed * pump.Head.LastFlow);
        if (duty.Flow.CubicMetersPerSecond == 0)
            warnings.Add(PumpWarnings.DeadHeaded(path));
        else if (duty.Flow.CubicMetersPerSecond.Exceeds(last.CubicMetersPerSecond))
            warnings.Add(
                WarningCode.CurveExtended,
                path,
                $"""
                It runs at {duty.Flow}, past the last point of its curve at {last}. The curve is extended, as EPANET
                does, and a real pump may not get there.
                """
            );
    }

    /// <summary>A curve's efficiency is adjusted for the speed after Sârbu and Borza (1998), as in EPANET.</summary>
    private Percentage? EfficiencyAt(double flow)
    {
        if (pump.EfficiencyCurve is not { } curve)
            return pump.Efficiency;
        var lost = (1 - curve.Clamped(flow / speed)) * Math.Pow(speed, -0.1);
        return Percentage.FromFraction(Math.Clamp(1 - lost, 0.01, 1));
    }
}
