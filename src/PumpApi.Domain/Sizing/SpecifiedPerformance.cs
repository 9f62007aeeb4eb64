namespace PumpApi.Domain.Sizing;

/// <summary>One unit of a pump that has no maker's curve yet, at the flow and head that it is sized for.</summary>
internal sealed class SpecifiedPerformance : PumpPerformance
{
    private const double NotableDerating = 0.95;
    private const double HighSuctionSpecificSpeed = 11_000;

    private readonly PumpSpecification pump;
    private readonly ViscosityCorrection? correction;

    public SpecifiedPerformance(PumpSpecification pump, Liquid liquid, VolumeFlow flow, Length? head, int count = 1)
        : base(liquid, count, flow)
    {
        this.pump = pump;
        Head = head;
        if (IsCentrifugal && StageHead is { } stageHead)
            correction = ViscosityCorrection.ForDuty(liquid.KinematicViscosity, flow, stageHead);
    }

    public override Length? Head { get; }

    public override Percentage? Efficiency
    {
        get
        {
            if (pump.Efficiency is { } stated)
                return stated;
            if (pump.WaterEfficiency is not { } onWater || correction is { IsTooViscous: true })
                return null;

            return Percentage.FromFraction(onWater.Fraction * (correction?.EfficiencyFactor ?? 1));
        }
    }

    public override Length? Npshr => pump.Npshr;

    public override Displacer? Displacer =>
        IsCentrifugal ? null : new(pump.Relief, pump.Reciprocating, pressure => PowerAt(Flow, Liquid.HeadOf(pressure)));

    public override TemperatureDifference? MaxTemperatureRise => pump.MaxTemperatureRise;

    public override string? NpshrField => pump.Npshr is null ? null : "npshr";

    public WaterEquivalent? WaterEquivalent
    {
        get
        {
            if (correction is not { IsTooViscous: false } factors || Head is not { } head)
                return null;

            var toWater = 1 / factors.FlowFactor;
            return new WaterEquivalent(Flow * toWater, head * toWater, factors.EfficiencyFactor);
        }
    }

    public SpecificSpeed? SpecificSpeed => SpecificSpeedAt(Flow, StageHead);

    /// <summary>On the NPSHr, and the flow through one eye.</summary>
    public SpecificSpeed? SuctionSpecificSpeed => SpecificSpeedAt(Flow * (pump.DoubleSuction ? 0.5 : 1), pump.Npshr);

    private bool IsCentrifugal => pump.Type == PumpType.Centrifugal;

    private Length? StageHead => Head * (1.0 / pump.Stages);

    public override PumpDuty Complete(PumpDuty duty, PumpAssessment assessment) =>
        duty with
        {
            WaterEquivalent = WaterEquivalent,
            SpecificSpeed = SpecificSpeed,
        };

    public override void AddOwnFindings(Findings findings, string path)
    {
        if (Flow.CubicMetersPerSecond > 0 && CheckOfMinimumFlow(pump.MinFlow, path) is { } check)
            findings.Add(check);

        if (SuctionSpecificSpeed is { Us: > HighSuctionSpecificSpeed and var speed })
            findings.Add(
                WarningCode.SuctionSpecificSpeedHigh,
                $"{path}.npshr",
                $"""
                The suction specific speed is {speed} in US units, above {HighSuctionSpecificSpeed}: such a pump runs
                well only near its best efficiency point.
                """
            );

        findings.AddIfAny(correction?.CheckRange(Liquid.KinematicViscosity, SpecificSpeed, "fluid.viscosity"));
        findings.AddIfAny(correction?.CheckRheology(Liquid, path));

        if (WaterEquivalent is { EfficiencyFactor: < NotableDerating and var factor } && pump.WaterEfficiency is null)
            findings.Add(
                WarningCode.ViscousDerating,
                $"{path}.efficiency",
                $"""
                On this liquid a centrifugal pump keeps {factor} of its efficiency on water, under {NotableDerating}.
                Give a catalogue's efficiency as waterEfficiency to have it derated.
                """
            );
    }

    private SpecificSpeed? SpecificSpeedAt(VolumeFlow flow, Length? head) =>
        IsCentrifugal ? Sizing.SpecificSpeed.Of(pump.Speed, flow, head) : null;
}
