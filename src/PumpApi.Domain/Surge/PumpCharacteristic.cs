using PumpApi.Domain.Numerics;
using PumpApi.Domain.Surge.Layout;

namespace PumpApi.Domain.Surge;

/// <summary>
/// One unit's head and torque at any speed and flow, in SI. The maker's curve serves where it reaches, and Suter's
/// table of a radial pump elsewhere. Speeds are ratios to that of the start.
/// </summary>
internal sealed class PumpCharacteristic
{
    /// <summary>In degrees: past the curve's end, the table is shifted to meet it for so far.</summary>
    private const double Fade = 30;

    /// <summary>Of the rated point, where α = v = 1.</summary>
    private const double RatedAngle = 225;

    private static readonly Interpolant Heads = Interpolant.OfTable("four-quadrants.csv", "angleDegrees", "wh");
    private static readonly Interpolant Torques = Interpolant.OfTable("four-quadrants.csv", "angleDegrees", "wb");

    private readonly Interpolant? curve;
    private readonly double weight;
    private readonly double ratedFlow;
    private readonly double ratedHead;
    private readonly (double Angle, double Shift) first;
    private readonly (double Angle, double Shift) last;
    private readonly double lastHead;
    private readonly double ratedWatts;
    private readonly Func<double, double?> efficiencyAt;

    public PumpCharacteristic(Machine pump, Liquid liquid, bool trips, SurgeFaults faults)
    {
        weight = liquid.Weight;
        var unit = pump.Unit;
        var startFlow = pump.Flow / pump.SideBySide;
        curve = unit.Curve;
        efficiencyAt = unit.EfficiencyAt;
        ratedFlow = unit.BestFlow ?? (startFlow > 0 || curve is null ? startFlow : curve.Knots[^1] / 2);
        ratedHead = curve?.Clamped(ratedFlow) ?? -pump.HeadLoss;
        if (!(ratedFlow > 0 && ratedHead > 0))
            faults.Add(
                pump.Path,
                $"It has no flow or makes no head at the start, so nothing tells how it behaves in a surge."
            );
        if (curve is not null)
        {
            (first, last) = (EndAt(curve, curve.Knots[0]), EndAt(curve, curve.Knots[^1]));
            lastHead = curve.Clamped(curve.Knots[^1]);
        }

        SpecificSpeed = Sizing.SpecificSpeed.Of(
            unit.Speed,
            VolumeFlow.FromCubicMetersPerSecond(ratedFlow),
            Length.FromMeters(ratedHead / unit.Stages)
        );
        Inertia = unit.Inertia?.KilogramSquareMeters;
        if (!trips)
            return;

        var efficiency = efficiencyAt(ratedFlow)
            ?? faults.Add(
                pump.PathOfEfficiency,
                $"Is needed: the torque of a pump that trips follows from its efficiency."
            );
        var rpm = unit.Speed?.Rpm
            ?? faults.Add(
                pump.PathOfSpeed,
                $"Is needed: {pump.Name} trips, and runs down from its speed in rpm.{(pump.PathOfSpeed == "pumps" ? " Add an entry with its link and its curveSpeed." : "")}"
            );
        AngularSpeed = rpm * Math.Tau / 60;
        ratedWatts = weight * ratedFlow * ratedHead / efficiency;
        var speedRatio = unit.SpeedRatio;
        Inertia ??= ThorleysInertia(ratedWatts / Math.Pow(speedRatio, 3) / 1000, rpm / speedRatio);
        ScaleAtTheStart = ScaleFor(speed: 1, startFlow, pump.IsAtRest ? null : unit.AbsorbedPower?.Watts);
    }

    /// <summary>As stated; for a pump that trips, else as estimated.</summary>
    public double? Inertia { get; }

    /// <summary>At the start, in rad/s, for a pump that trips.</summary>
    public double AngularSpeed { get; }

    public SpecificSpeed? SpecificSpeed { get; }

    public double RatedFlow => ratedFlow;

    /// <summary>
    /// In N·m: what turns <see cref="TorqueShape"/> into a torque, for a pump that trips from its steady duty.
    /// </summary>
    public double ScaleAtTheStart { get; } = double.NaN;

    /// <summary>Of the pump and its motor, in kg·m² (Thorley, Fluid Transients in Pipeline Systems, 2004).</summary>
    private static double ThorleysInertia(double kilowatts, double rpm) =>
        (1.5e7 * Math.Pow(kilowatts / Math.Pow(rpm, 3), 0.9556)) + (118 * Math.Pow(kilowatts / rpm, 1.48));

    /// <summary>I ω / T: the time in which its rated torque would stop it.</summary>
    public double RunDownTime(double inertia, double? scale = null) =>
        inertia * AngularSpeed / (scale ?? ScaleAtTheStart);

    /// <summary>The scale that gives the power of the duty that it has when it trips.</summary>
    public double ScaleAt(double speed, double flow)
    {
        var isOnItsCurve = speed > 0 && flow > 0 && curve?.At(flow / speed) is not null;
        var efficiency = isOnItsCurve ? efficiencyAt(flow / speed) : null;
        return ScaleFor(speed, flow, efficiency > 0 ? weight * flow * HeadAt(speed, flow) / efficiency : null);
    }

    public double HeadAt(double speed, double flow)
    {
        if (curve is not null && speed > 0 && flow >= speed * curve.Knots[0] && flow <= speed * curve.Knots[^1])
            return speed * speed * curve.Clamped(flow / speed);

        var share = flow / ratedFlow;
        var angle = AngleOf(speed, share);
        var (endAngle, shift) = angle < (first.Angle + last.Angle) / 2 ? first : last;
        var faded = shift * Math.Max(0, 1 - (Math.Abs(angle - endAngle) / Fade));
        var head = ratedHead * ((speed * speed) + (share * share)) * (Heads.Clamped(angle) + faded);

        // A curve that ends far past its rated flow shifts the table so much that a stopped pump would make head.
        var isShiftedPastTheEnd = faded > 0 && angle > last.Angle;
        return isShiftedPastTheEnd ? Math.Min(head, Math.Pow(Math.Max(0, speed), 2) * lastHead) : head;
    }

    /// <summary>
    /// Over that of the rated point. Far past its rated flow a maker's curve may still make head where the table takes
    /// no torque, so it is never less than the water's power needs.
    /// </summary>
    public double TorqueShape(double speed, double flow, double? scale = null)
    {
        var ofTable = TorqueOfTable(speed, flow);
        var isPastRatedFlow = speed > 0 && flow > speed * ratedFlow;
        var waterWatts = isPastRatedFlow ? weight * flow * HeadAt(speed, flow) : 0;
        return waterWatts > 0
            ? Math.Max(ofTable, waterWatts / (speed * AngularSpeed * (scale ?? ScaleAtTheStart)))
            : ofTable;
    }

    private double ScaleFor(double speed, double flow, double? watts)
    {
        // Far out on the table, or against a shut valve, a duty says too little of the torque.
        const double LeastTelling = 0.2;
        var ofTable = TorqueOfTable(speed, flow);
        var wattsOfAUnitShape =
            watts > 0 && ofTable > LeastTelling * speed * speed
                ? watts.Value / (speed * ofTable)
                : ratedWatts / (2 * Torques.Clamped(RatedAngle));
        return wattsOfAUnitShape / AngularSpeed;
    }

    private double TorqueOfTable(double speed, double flow)
    {
        var share = flow / ratedFlow;
        return ((speed * speed) + (share * share)) * Torques.Clamped(AngleOf(speed, share));
    }

    private static double AngleOf(double speed, double share) =>
        share == 0 && speed >= 0 ? 180 : 180 + double.RadiansToDegrees(Math.Atan2(share, speed));

    private (double Angle, double Shift) EndAt(Interpolant heads, double flow)
    {
        var share = flow / ratedFlow;
        var angle = AngleOf(1, share);
        return (angle, (heads.Clamped(flow) / (ratedHead * (1 + (share * share)))) - Heads.Clamped(angle));
    }
}
