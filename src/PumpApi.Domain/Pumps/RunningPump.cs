namespace PumpApi.Domain.Pumps;

/// <summary>The top of a curve of power, and the efficiency that stood in where the curve has none.</summary>
internal sealed record GreatestPower(double Watts, Percentage? AtEfficiency);

/// <summary>One unit of a pump at its speed and trim, on a liquid.</summary>
public sealed class RunningPump
{
    internal RunningPump(Pump pump, Liquid liquid)
    {
        Pump = pump;
        if (pump.Displacement is { } given)
        {
            Displacement = new RunningDisplacement(pump, given, liquid);
            Curve = HeadOutline.Of(Displacement.Points, liquid.Density);
            return;
        }

        var ratio = pump.SpeedRatio * pump.ImpellerRatio;
        Curve = ratio == 1 ? pump.Curve : pump.Curve.Moved(point => point.Scaled(ratio, ratio * ratio));
        if (!pump.CorrectForViscosity)
            return;
        if (pump.Speed is not { } speed || Curve.BestEfficiencyFlow is not { } best)
        {
            LacksCorrection = liquid.KinematicViscosity.Centistokes.Exceeds(4);
            return;
        }

        var stageHead = Curve.HeadAt(best).GetValueOrDefault() * (1.0 / pump.Stages);
        SpecificSpeed = Sizing.SpecificSpeed.Of(speed, best, stageHead);
        Correction = ViscosityCorrection.ForCurve(liquid.KinematicViscosity, best, stageHead, speed);
        if (Correction is { IsTooViscous: false } factors)
            Curve = Curve.Moved(point => Derated(point, factors, best));
    }

    public Pump Pump { get; }

    /// <summary>Head and efficiency after speed, trim and viscosity. For NPSHr use <see cref="NpshrAt"/>.</summary>
    public PumpCurve Curve { get; }

    public ViscosityCorrection? Correction { get; }

    /// <summary>Of a displacement pump. <see cref="Curve"/> then only outlines it, in heads of the liquid.</summary>
    public RunningDisplacement? Displacement { get; }

    /// <summary>
    /// The liquid calls for a correction, but the pump has no curve speed or no best efficiency point.
    /// </summary>
    internal bool LacksCorrection { get; }

    /// <summary>Kept once it is found, since a run over time asks for it at each step.</summary>
    internal GreatestPower? GreatestPower { get; set; }

    /// <summary>At the best efficiency point on water, on the head of one stage.</summary>
    internal SpecificSpeed? SpecificSpeed { get; }

    /// <summary>A drive that has slowed a pump can also run it at its given speed. Null for a curve that starts above zero flow.</summary>
    internal Length? GreatestHeadBeside(RunningPump asGiven) =>
        Curve.Head.Knots[0] == 0 ? Length.FromMeters(Math.Max(Curve.Head.Greatest, asGiven.Curve.Head.Greatest)) : null;

    /// <summary>A flow over that of the best efficiency point, where the curve has one.</summary>
    public double? BepRatioAt(VolumeFlow flow) =>
        flow.CubicMetersPerSecond / Curve.BestEfficiencyFlow?.CubicMetersPerSecond;

    /// <summary>s² × NPSHr(Q / s): a trim does not change the eye.</summary>
    public Length? NpshrAt(VolumeFlow flow) =>
        AtSpeed(Pump.Curve.Npshr?.At(flow.CubicMetersPerSecond / Pump.SpeedRatio));

    /// <summary>
    /// As <see cref="NpshrAt"/>, but past the last value it is that value, which the true one exceeds.
    /// </summary>
    internal Length? LeastNpshrAt(VolumeFlow flow) =>
        AtSpeed(
            Pump.Curve.Npshr?.At(Math.Min(flow.CubicMetersPerSecond / Pump.SpeedRatio, Pump.Curve.Npshr.Knots[^1]))
        );

    private static CurvePoint Derated(CurvePoint point, ViscosityCorrection factors, VolumeFlow best)
    {
        var headFactor = factors.HeadFactorAt(point.Flow.CubicMetersPerSecond / best.CubicMetersPerSecond);
        return point.Scaled(factors.FlowFactor, headFactor, factors.EfficiencyFactor);
    }

    private Length? AtSpeed(double? npshr) =>
        npshr is { } meters ? Length.FromMeters(meters * Pump.SpeedRatio * Pump.SpeedRatio) : null;
}
