namespace PumpApi.Domain.Pumps;

/// <summary>One unit of a real pump at the duty.</summary>
public sealed class UnitDuty
{
    private readonly CurvePerformance performance;

    internal UnitDuty(CurvePerformance performance, PumpAssessment assessment)
    {
        this.performance = performance;
        Assessment = assessment;
    }

    public RunningPump Running => performance.Running;

    /// <summary>0 for a pump in parallel that cannot make the common head.</summary>
    public VolumeFlow Flow => performance.Flow;

    public Length? Head => performance.Head;

    public Percentage? Efficiency => performance.Efficiency;

    public Power? AbsorbedPower => Assessment.AbsorbedPower;

    public Length? Npshr => performance.Npshr;

    /// <summary>The flow over that of the best efficiency point.</summary>
    public double? BepRatio => performance.BepRatio;

    public Motor? Motor => Assessment.Motor;

    /// <summary>Of the liquid as it passes.</summary>
    public TemperatureDifference? TemperatureRise => performance.TemperatureRise;

    /// <summary>
    /// The flow under which its curve passes its limit of that rise. Null where the curve does not tell.
    /// </summary>
    public VolumeFlow? ThermalMinFlow => PumpHeat.LeastFlowOf(Running, performance.Liquid);

    /// <summary>The greatest absorbed power anywhere on the curve as run.</summary>
    public Power? MaxCurvePower => performance.MaxCurvePower;

    internal PumpAssessment Assessment { get; }

    internal bool IsBelowMinimumFlow => performance.IsBelowMinimumFlow;
}
