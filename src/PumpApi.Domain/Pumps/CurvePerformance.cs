using PumpApi.Domain.Numerics;

namespace PumpApi.Domain.Pumps;

/// <summary>One unit of a real pump, at a flow on its maker's curve.</summary>
internal class CurvePerformance(RunningPump running, VolumeFlow flow, Liquid liquid, Percentage? efficiencyIfNoneKnown)
    : PumpPerformance(liquid, running.Pump.Count, flow)
{
    /// <summary>An efficiency under this is the 0 of shut-off, which says nothing of the power.</summary>
    private const double LeastEfficiency = 1e-9;

    private readonly Percentage? standInEfficiency = running.Curve.HasEfficiency ? null : efficiencyIfNoneKnown;

    public RunningPump Running => running;

    public override Length? Head => running.Curve.HeadAt(Flow);

    public override Percentage? Efficiency => EfficiencyAt(Flow);

    public override Power? AbsorbedPower => PowerOnCurveAt(Flow);

    public override Power? DeadHeadedPower =>
        running.Curve.Points[0] is { Flow.CubicMetersPerSecond: 0, Power: { Watts: > 0 } onWater }
            ? onWater * Liquid.Density.SpecificGravity
            : null;

    public override string HowToGiveThePower =>
        Flow.CubicMetersPerSecond > 0
            ? "Give its curve an efficiency or a power on both sides of that flow. A power at zero flow will do."
            : "Give its curve a power at zero flow.";

    public override double? SpeedRatio => running.Pump.SpeedRatio;

    public override double? BepRatio => running.BepRatioAt(Flow);

    public override Length? ShutOffHead => running.Curve.HeadAt(default);

    public override Length? Npshr => running.NpshrAt(Flow);

    public override Length? LeastNpshr => running.LeastNpshrAt(Flow);

    public override TemperatureDifference? MaxTemperatureRise => running.Pump.MaxTemperatureRise;

    public override bool IsForFire => running.Pump.Fire is not null;

    public override string NpshrField => "curve";

    public override Power? MaxCurvePower => field ??= FindMaxCurvePower();

    public override bool IsBelowMinimumFlow =>
        CheckOfMinimumFlow(running.Pump.MinFlowAsRun, path: "") is { IsMissed: true };

    public override PumpDuty Complete(PumpDuty duty, PumpAssessment assessment) =>
        duty with
        {
            OnCurve = new UnitDuty(this, assessment),
            Running = running.Pump.IsStaged ? Count : null,
            InstalledCount = running.Pump.InstalledCount,
        };

    public override void AddOwnFindings(Findings findings, string path)
    {
        if (CheckOfMinimumFlow(running.Pump.MinFlowAsRun, path) is { } check)
            findings.Add(check);

        RunningWarnings.Add(findings.Warnings, running, Liquid, path);

        if (Flow.CubicMetersPerSecond > 0 && running.Curve.Head.RisesAt(Flow.CubicMetersPerSecond))
            findings.Add(
                WarningCode.UnstableCurve,
                $"{path}.curve",
                $"At {Flow} its head still rises with its flow: the flow may surge, or settle elsewhere."
            );
    }

    /// <summary>At shut-off only a stated power tells it.</summary>
    private Power? FindMaxCurvePower()
    {
        if (running.GreatestPower is not { } known || known.AtEfficiency != standInEfficiency)
            running.GreatestPower = known = new GreatestPower(GreatestWattsOnCurve(), standInEfficiency);

        var greatest = Math.Max(AbsorbedPower?.Watts ?? 0, known.Watts);
        return greatest > 0 ? Power.FromWatts(greatest) : null;
    }

    private double GreatestWattsOnCurve()
    {
        var points = running.Curve.Points;
        var greatest = 0.0;
        for (var index = 0; index < points.Count; index++)
        {
            var point = points[index];
            var stated = point.Power * Liquid.Density.SpecificGravity;
            greatest = Math.Max(greatest, (PowerOnCurveAt(point.Flow) ?? stated)?.Watts ?? 0);
            if (index > 0)
                greatest = Math.Max(greatest, GreatestWattsBetween(points[index - 1].Flow, point.Flow));
        }

        return greatest;
    }

    private double GreatestWattsBetween(VolumeFlow from, VolumeFlow to) =>
        IsEfficientAt(from) && IsEfficientAt(to)
            ? Peak.Of(WattsAt, from.CubicMetersPerSecond, to.CubicMetersPerSecond)
            : 0;

    private bool IsEfficientAt(VolumeFlow atFlow) => EfficiencyAt(atFlow) is { Fraction: > LeastEfficiency };

    private double WattsAt(double atFlow) => PowerOnCurveAt(VolumeFlow.FromCubicMetersPerSecond(atFlow))?.Watts ?? 0;

    private Percentage? EfficiencyAt(VolumeFlow atFlow) => running.Curve.EfficiencyAt(atFlow) ?? standInEfficiency;

    private Power? PowerOnCurveAt(VolumeFlow atFlow)
    {
        if (atFlow.CubicMetersPerSecond <= 0 || EfficiencyAt(atFlow) is not { Fraction: > LeastEfficiency } efficiency)
            return null;

        return running.Curve.HeadAt(atFlow) is { } head ? Liquid.HydraulicPower(atFlow, head) / efficiency : null;
    }
}
