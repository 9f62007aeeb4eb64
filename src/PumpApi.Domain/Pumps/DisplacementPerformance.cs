namespace PumpApi.Domain.Pumps;

/// <summary>One unit of a displacement pump with a maker's curve, at the pressure across it.</summary>
internal sealed class DisplacementPerformance : CurvePerformance
{
    /// <summary>A smaller share of its flow, or of its set point, is rounding.</summary>
    private const double Rounding = 1e-6;

    private readonly RunningDisplacement unit;
    private readonly Percentage? efficiencyIfNoneKnown;

    /// <summary>Across it, in pascals.</summary>
    private readonly double pressure;

    /// <param name="running">The pump.</param>
    /// <param name="flow">What reaches the system.</param>
    /// <param name="head">What the system shows across it, which may be more than it makes. Null where nothing bounds it.</param>
    /// <param name="inlet">The pressure at its inlet.</param>
    /// <param name="liquid">What it pumps.</param>
    /// <param name="efficiencyIfNoneKnown">For a curve that tells no power.</param>
    public DisplacementPerformance(
        RunningPump running,
        VolumeFlow flow,
        Length? head,
        GaugePressure inlet,
        Liquid liquid,
        Percentage? efficiencyIfNoneKnown
    )
        : base(running, flow, liquid, efficiencyIfNoneKnown: null)
    {
        unit = running.Displacement ?? throw new ArgumentException("It is no displacement pump.", nameof(running));
        this.efficiencyIfNoneKnown = efficiencyIfNoneKnown;
        var opening = unit.OpeningAt(inlet);
        var across = head is { } known ? liquid.PressureOf(known).Pascals : double.PositiveInfinity;
        pressure = Math.Min(across, Math.Min(Math.Max(0, opening), unit.Corners[^1].Pressure));
        var isAtItsSetPoint = across >= opening - (Rounding * Math.Abs(opening));
        var isRelieving =
            isAtItsSetPoint && unit.FlowAt(pressure) - flow.CubicMetersPerSecond > Rounding * unit.FreeFlow;
        Displacer = new Displacer(unit.Relief, running.Pump.Reciprocating, PowerAgainst) { IsRelieving = isRelieving };
    }

    public override Displacer Displacer { get; }

    /// <summary>It would have to make more than the last pressure of its curve.</summary>
    public bool IsPastItsCurve => unit.IsPastItsCurveAt(pressure);

    public override Length? Head => Liquid.HeadOf(pressure);

    /// <summary>Without a pressure or a flow it does no work, and no efficiency tells anything.</summary>
    public override Percentage? Efficiency =>
        Flow.CubicMetersPerSecond * pressure is > 0 and var work && AbsorbedPower is { } power
            ? Percentage.FromFraction(work / power.Watts)
            : null;

    public override Power? AbsorbedPower => PowerAgainst(pressure);

    public override Power? DeadHeadedPower => unit.PowerAt(pressure);

    public override string HowToGiveThePower => "Give two points of its curve a power.";

    public override Length? ShutOffHead => null;

    public override Length? Npshr => Running.Pump.Displacement?.Npshr;

    public override Length? LeastNpshr => Npshr;

    /// <summary>Its power rises without end. The relief valve's sizes the motor.</summary>
    public override Power? MaxCurvePower => null;

    public override PumpDuty Complete(PumpDuty duty, PumpAssessment assessment)
    {
        var pumped = unit.FlowAt(pressure);
        var relieved = Displacer.IsRelieving ? pumped - Flow.CubicMetersPerSecond : 0;
        return base.Complete(duty, assessment) with
        {
            Slip = VolumeFlow.FromCubicMetersPerSecond(unit.FreeFlow - pumped),
            RelievedFlow = unit.Relief is null ? null : VolumeFlow.FromCubicMetersPerSecond(relieved),
        };
    }

    /// <summary>Without a power on its curve, it is taken at the flow of the duty.</summary>
    private Power? PowerAgainst(double difference) =>
        unit.PowerAt(difference)
        ?? (Power.FromWatts(unit.FlowAt(pressure) * Math.Max(0, difference)) / efficiencyIfNoneKnown);
}
