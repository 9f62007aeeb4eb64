using PumpApi.Http.OpenApi;

namespace PumpApi.Results.Lines;

/// <summary>The pump that a system needs. A result that cannot be known is left out.</summary>
[Summarized(typeof(SizeSummary))]
internal sealed class SizeResponse(LineSystemInput request, PumpSizing sizing, Judgment? inAStudy = null)
    : SuctionResponse(request, sizing.Suction, sizing.Efficiency)
{
    /// <summary>The head that the pump must add.</summary>
    public Length TotalHead => sizing.TotalHead;

    /// <summary>At the pump's shaft; 0 where the total head is negative.</summary>
    public Power? AbsorbedPower => sizing.AbsorbedPower;

    /// <summary>Reasons to doubt this result. Often empty.</summary>
    public List<WarningResult> Warnings => DescribeWarnings();

    /// <summary>The total head as a pressure.</summary>
    public PressureDifference DifferentialPressure => sizing.DifferentialPressure;

    /// <summary>Given to the liquid; 0 where the total head is negative.</summary>
    public Power HydraulicPower => sizing.HydraulicPower;

    /// <summary>By how much the liquid warms in the pump. It needs an efficiency and the specific heat.</summary>
    public TemperatureDifference? TemperatureRise => sizing.TemperatureRise;

    /// <summary>The head that fills the discharge line up to its highest point.</summary>
    public Length StartupHead => sizing.System.StartupHead;

    /// <summary>At the pump's outlet: absolute, with the velocity head.</summary>
    public Length DischargeHead => sizing.System.Discharge.Heads.AtPump;

    /// <summary>The same as a pressure.</summary>
    public AbsolutePressure DischargeAbsolutePressure => Conditions.Liquid.AbsolutePressureOf(DischargeHead);

    /// <summary>The parts that add up to the total head.</summary>
    public HeadsResult Heads => HeadsResult.Of(sizing.System.Balance);

    /// <summary>With margins: the rated point.</summary>
    public RatedResult? Rated =>
        sizing.Rated is { } rated
            ? new(rated.Flow, rated.TotalHead, rated.AbsorbedPower, Check.RatedNpsh?.Available, Check.RatedMinimumLevel)
            : null;

    /// <summary>Where an absorbed power above 0 is known.</summary>
    public MotorResult? Motor => MotorResult.Of(sizing.Motor);

    /// <summary>Of a displacement pump.</summary>
    public ReliefResult? Relief => ReliefResult.Of(sizing.Relief);

    /// <summary>Of a reciprocating pump.</summary>
    public PulsationResult? Pulsation => PulsationResult.Of(sizing.Pulsation);

    /// <summary>With operation: a year of running.</summary>
    public EnergyResult? Energy => EnergyResult.Of(sizing.Energy);

    /// <summary>With pump.speed, on the head of one stage.</summary>
    public SpecificSpeedResult? SpecificSpeed => SpecificSpeedResult.Of(sizing.SpecificSpeed);

    /// <summary>For a viscous liquid: the duty to look up in a catalogue of water curves.</summary>
    public WaterEquivalentResult? WaterEquivalent => WaterEquivalentResult.Of(sizing.WaterEquivalent);

    /// <summary>In the direction of flow, where there are any.</summary>
    public IEnumerable<ControlValveResult>? ControlValves => ControlValveResult.Of(sizing.ControlValves);

    /// <summary>The losses of the discharge line.</summary>
    public LineResult Discharge => new(sizing.System.Discharge);

    internal override Judgment Judgment { get; } = inAStudy ?? request.JudgmentOf(sizing);

    internal PumpSizing Sizing => sizing;
}

/// <summary>The parts of the total head.</summary>
/// <param name="Static">The discharge level less the suction level.</param>
/// <param name="Pressure">The discharge vessel's pressure less the suction vessel's.</param>
/// <param name="Velocity">The velocity head at the discharge surface less that at the suction surface.</param>
/// <param name="Friction">Lost in pipe and fittings.</param>
/// <param name="Equipment">Lost in equipment.</param>
/// <param name="Throttling">Lost to hold inlet pressures.</param>
internal sealed record HeadsResult(
    Length Static,
    Length Pressure,
    Length Velocity,
    Length Friction,
    Length Equipment,
    Length Throttling
)
{
    public static HeadsResult Of(EnergyBalance heads) =>
        new(heads.Static, heads.Pressure, heads.Velocity, heads.Friction, heads.Equipment, heads.Throttling);
}
