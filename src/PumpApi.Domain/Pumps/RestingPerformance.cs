namespace PumpApi.Domain.Pumps;

/// <summary>A real pump of which no unit runs. It has its curve, and no duty on it.</summary>
internal sealed class RestingPerformance(RunningPump running, Liquid liquid, Percentage? efficiencyIfNoneKnown)
    : CurvePerformance(running, flow: default, liquid, efficiencyIfNoneKnown)
{
    public override Length? Head => null;

    public override Percentage? Efficiency => null;

    public override Power? AbsorbedPower => default(Power);

    public override double? SpeedRatio => 0;

    public override double? BepRatio => null;

    public override Length? Npshr => null;

    public override bool IsBelowMinimumFlow => false;

    public override PumpDuty Complete(PumpDuty duty, PumpAssessment assessment) =>
        base.Complete(duty, assessment) with
        {
            Running = 0,
        };

    public override void AddOwnFindings(Findings findings, string path) { }
}
