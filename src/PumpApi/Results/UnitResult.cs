using PumpApi.Http.OpenApi;

namespace PumpApi.Results;

/// <summary>What is known of one unit of any pump at its duty?.</summary>
internal abstract class PumpFigures(PumpDuty? duty, string? tag, Pump? pump, FireDuty? fire)
{
    /// <summary>As given.</summary>
    public string? Tag => tag;

    /// <summary>Identical units.</summary>
    public int Count => duty?.InstalledCount ?? pump?.InstalledCount ?? 1;

    /// <summary>Of a staged pump: how many of them run. The other figures are those of one that runs.</summary>
    public int? Running => duty?.Running;

    /// <summary>Through one unit. Absent where there is no duty.</summary>
    [KeepsItsType]
    public VolumeFlow? Flow => duty?.Flow;

    /// <summary>What one unit makes at that flow.</summary>
    public Length? Head => duty?.Head;

    /// <summary>As run.</summary>
    public RotationalSpeed? Speed => Turning?.Speed;

    /// <summary>As run, in place of speed, where curveSpeed is in Hz.</summary>
    public Frequency? Frequency => Turning?.Frequency;

    /// <summary>As trimmed.</summary>
    public Diameter? Impeller => OnCurve?.Pump.Impeller;

    /// <summary>On this liquid.</summary>
    public Percentage? Efficiency => duty?.Efficiency;

    /// <summary>At the shaft of one unit.</summary>
    public Power? AbsorbedPower => duty?.AbsorbedPower;

    /// <summary>The NPSH that it requires.</summary>
    public Length? Npshr => duty?.Npshr;

    /// <summary>The flow at its best efficiency point, as run.</summary>
    public VolumeFlow? BepFlow => OnCurve?.Curve.BestEfficiencyFlow;

    /// <summary>Flow over bepFlow.</summary>
    public double? BepRatio => duty?.OnCurve?.BepRatio;

    /// <summary>The greatest absorbed power anywhere on its curve as run.</summary>
    public Power? MaxCurvePower => duty?.OnCurve?.MaxCurvePower;

    /// <summary>Sized on one unit's power at the duty; of a fire pump, on the greatest of its curve.</summary>
    public MotorResult? Motor => MotorResult.Of(duty?.Motor ?? fire?.Motor);

    /// <summary>Of a fire pump, whatever the status.</summary>
    public FireResult? Fire => FireResult.Of(fire);

    /// <summary>By how much the liquid warms in it. It needs an efficiency and the specific heat.</summary>
    public TemperatureDifference? TemperatureRise => duty?.TemperatureRise;

    /// <summary>The flow under which its curve passes maxTemperatureRise, where the curve tells.</summary>
    public VolumeFlow? ThermalMinFlow => duty?.OnCurve?.ThermalMinFlow;

    /// <summary>Where its curve was corrected for viscosity.</summary>
    public CorrectionResult? ViscosityCorrection =>
        OnCurve?.Correction is { } found ? new(found.B, found.FlowFactor, found.EfficiencyFactor) : null;

    /// <summary>Of a displacement pump with a curve: what it displaces and does not deliver.</summary>
    public VolumeFlow? Slip => duty?.Slip;

    /// <summary>Of such a pump with a set point: what its relief valve returns to its inlet.</summary>
    public VolumeFlow? RelievedFlow => duty?.RelievedFlow;

    /// <summary>Of a displacement pump.</summary>
    public ReliefResult? Relief => ReliefResult.Of(duty?.Relief);

    /// <summary>Of a reciprocating pump in a line.</summary>
    public PulsationResult? Pulsation => PulsationResult.Of(duty?.Pulsation);

    private RunningPump? OnCurve => duty?.OnCurve?.Running;

    private Pump? Turning => duty?.Running == 0 ? null : OnCurve?.Pump;
}

/// <summary>One unit of a pump at the duty?.</summary>
internal sealed class UnitResult(Pump pump, UnitDuty? unit, FireDuty? fire)
    : PumpFigures(unit is null ? null : PumpDuty.Of(unit), pump.Tag, pump, fire)
{
    /// <summary>The speed over that of the curve.</summary>
    public double SpeedRatio { get; } = unit is not null && PumpDuty.Of(unit).Running == 0 ? 0 : pump.SpeedRatio;

    /// <summary>The impeller over that of the curve.</summary>
    public double ImpellerRatio { get; } = pump.ImpellerRatio;
}

/// <summary>The correction of a water curve (based on ANSI/HI 9.6.7).</summary>
/// <param name="B">The viscosity parameter.</param>
/// <param name="FlowFactor">Flow on this liquid over that on water.</param>
/// <param name="EfficiencyFactor">Efficiency on this liquid over that on water.</param>
internal sealed record CorrectionResult(double B, double FlowFactor, double EfficiencyFactor);
