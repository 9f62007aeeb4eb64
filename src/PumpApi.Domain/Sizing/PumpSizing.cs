namespace PumpApi.Domain.Sizing;

/// <summary>The system at the raised flow, with its head then raised too.</summary>
public sealed record RatedPoint(VolumeFlow Flow, Length TotalHead, Power? AbsorbedPower);

/// <summary>
/// The pump that a system needs at a flow (Learman, Pump Sizing Calculator), and what goes on its data sheet.
/// </summary>
public sealed class PumpSizing
{
    private readonly Liquid liquid;
    private readonly ViscousDuty viscous;

    public PumpSizing(PipingSystem system, VolumeFlow flow, DesignBasis basis)
    {
        Basis = basis;
        liquid = system.Conditions.Liquid;
        System = system.At(flow);
        TotalHead = System.Balance.TotalHead;
        Suction = new SuctionCheck(System.Suction, basis);
        viscous = new ViscousDuty(liquid, flow, TotalHead, basis.Pump);
        Efficiency = viscous.Efficiency;
        Rated = basis.Margins is { } margins ? RatedPointOf(system, margins) : null;
        Motor = basis.Drive.MotorFor(Rated?.AbsorbedPower ?? AbsorbedPower, AbsorbedPower);
        ControlValves = ControlValveDuty.AllOf(System, knowsOpening: IsAtStatedFlow);
        Warnings = FindWarnings();
    }

    public DesignBasis Basis { get; }

    public SystemFlow System { get; }

    public SuctionCheck Suction { get; }

    public Length TotalHead { get; }

    public PressureDifference DifferentialPressure => liquid.PressureOf(TotalHead);

    /// <summary>On this liquid.</summary>
    public Percentage? Efficiency { get; }

    public Power HydraulicPower => liquid.HydraulicPower(System.Flow, TotalHead);

    public Power? AbsorbedPower => HydraulicPower / Efficiency;

    public RatedPoint? Rated { get; }

    public Motor? Motor { get; }

    public EnergyUse? Energy => Basis.Operation?.EnergyFor(Basis.Drive.InputPowerFor(AbsorbedPower));

    public SpecificSpeed? SpecificSpeed =>
        Sizing.SpecificSpeed.Of(Basis.Pump, System.Flow, TotalHead * (1.0 / Basis.Pump.Stages));

    public WaterEquivalent? WaterEquivalent => viscous.WaterEquivalent;

    /// <summary>In the direction of flow.</summary>
    public IReadOnlyList<ControlValveDuty> ControlValves { get; }

    public IReadOnlyList<Warning> Warnings { get; }

    private bool IsAtStatedFlow =>
        Basis.StatedFlow?.CubicMetersPerSecond is not { } stated
        || Math.Abs(System.Flow.CubicMetersPerSecond - stated) <= 1e-9 * stated;

    private RatedPoint RatedPointOf(PipingSystem system, Margins margins)
    {
        var (flow, head) = margins.Raise(System.Flow, system);
        return new RatedPoint(flow, head, liquid.HydraulicPower(flow, head) / Efficiency);
    }

    private List<Warning> FindWarnings()
    {
        List<Warning> warnings = [];
        SystemWarnings.Add(warnings, System);
        Suction.AddPumpWarnings(warnings);
        viscous.AddWarnings(warnings);
        ControlValveDuty.AddWarnings(warnings, ControlValves);
        warnings.AddIfAny(Motor?.SizeWarning("motor"));
        return warnings;
    }
}
