namespace PumpApi.Domain.Sizing;

/// <summary>
/// The pump that a system needs at a flow (Learman, Pump Sizing Calculator), and what goes on its data sheet.
/// </summary>
public sealed class PumpSizing
{
    private readonly Liquid liquid;
    private readonly SpecifiedPerformance performance;

    public PumpSizing(PipingSystem system, VolumeFlow flow, DesignBasis basis)
    {
        Piping = system;
        Basis = basis;
        liquid = system.Conditions.Liquid;
        System = system.At(flow);
        TotalHead = System.Balance.TotalHead;
        Suction = new SuctionCheck(System.Suction, basis);
        performance = Suction.PerformanceAt(TotalHead);

        var rated = basis.Margins?.Raise(flow, system);
        var situation = Suction.SituationWith(rated?.Head) with
        {
            InletPressure = System.Suction.PressureAtPump,
            Start = system.StartAfterARest(),
            Pulsation = Pulsation.Of(
                basis.Pump.Reciprocating,
                basis.Pump.Speed,
                flow,
                System.Discharge,
                System.Discharge.PressureAtPump
            ),
        };
        Assessment = new PumpAssessment(performance, situation);
        Rated = rated is var (ratedFlow, ratedHead)
            ? new RatedPoint(ratedFlow, ratedHead, Assessment.RatedPower)
            : null;
        ControlValves = ControlValveDuty.AllOf(System, knowsOpening: IsAtStatedFlow);
        Judgment = Judge(ControlValves);
    }

    /// <summary>Ready to be evaluated at any other flow.</summary>
    public PipingSystem Piping { get; }

    public DesignBasis Basis { get; }

    public SystemFlow System { get; }

    public SuctionCheck Suction { get; }

    public Length TotalHead { get; }

    public PressureDifference DifferentialPressure => liquid.PressureOf(TotalHead);

    /// <summary>On this liquid.</summary>
    public Percentage? Efficiency => performance.Efficiency;

    public Power HydraulicPower => liquid.HydraulicPower(System.Flow, TotalHead);

    public Power? AbsorbedPower => Assessment.AbsorbedPower;

    public RatedPoint? Rated { get; }

    /// <summary>Of the liquid as it passes the pump.</summary>
    public TemperatureDifference? TemperatureRise => performance.TemperatureRise;

    public Motor? Motor => Assessment.Motor;

    /// <summary>Of a displacement pump.</summary>
    public ReliefDuty? Relief => Assessment.Relief;

    /// <summary>Of a reciprocating pump.</summary>
    public Pulsation? Pulsation => Assessment.Pulsation;

    public EnergyUse? Energy => Basis.Operation?.EnergyFor(Basis.Drive.InputPowerFor(AbsorbedPower));

    public SpecificSpeed? SpecificSpeed => performance.SpecificSpeed;

    public WaterEquivalent? WaterEquivalent => performance.WaterEquivalent;

    /// <summary>In the direction of flow.</summary>
    public IReadOnlyList<ControlValveDuty> ControlValves { get; }

    public IReadOnlyList<Warning> Warnings => Judgment.Warnings;

    public Judgment Judgment { get; }

    internal static PumpPaths Paths => PumpPaths.InALine("pump") with { Motor = "motor" };

    internal PumpAssessment Assessment { get; }

    private bool IsAtStatedFlow =>
        Basis.StatedFlow?.CubicMetersPerSecond is not { } stated
        || Math.Abs(System.Flow.CubicMetersPerSecond - stated) <= 1e-9 * stated;

    /// <param name="valves">Its control valves, as they stand here or on an assumed curve.</param>
    internal Judgment Judge(IReadOnlyList<ControlValveDuty> valves)
    {
        var findings = new Findings();
        var displaced = Relief is null ? null : DisplacedLine.Of(System.Discharge, [Assessment]);
        SystemWarnings.Add(findings, System, dischargePressures: displaced);
        displaced?.AddChecksAgainstAClosedValve(findings);
        ControlValveDuty.AddFindings(findings, valves);
        Assessment.AddFindings(findings, Paths);
        return findings.ToJudgment();
    }
}
