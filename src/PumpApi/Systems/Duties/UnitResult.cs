namespace PumpApi.Systems;

/// <summary>One unit of a pump at the duty.</summary>
internal sealed class UnitResult(UnitDuty unit)
{
    /// <summary>As given.</summary>
    public string? Tag => unit.Running.Pump.Tag;

    /// <summary>Identical units.</summary>
    public int Count => unit.Running.Pump.Count;

    /// <summary>Through one unit.</summary>
    public VolumeFlow Flow => unit.Flow;

    /// <summary>What one unit makes at that flow.</summary>
    public Length? Head => unit.Head;

    /// <summary>The speed over that of the curve.</summary>
    public double SpeedRatio => unit.Running.Pump.SpeedRatio;

    /// <summary>As run.</summary>
    public RotationalSpeed? Speed => unit.Running.Pump.Speed;

    /// <summary>As run, in place of speed, where curveSpeed is in Hz.</summary>
    public Frequency? Frequency => unit.Running.Pump.Frequency;

    /// <summary>The impeller over that of the curve.</summary>
    public double ImpellerRatio => unit.Running.Pump.ImpellerRatio;

    /// <summary>As trimmed.</summary>
    public Diameter? Impeller => unit.Running.Pump.Impeller;

    /// <summary>On this liquid.</summary>
    public Percentage? Efficiency => unit.Efficiency;

    /// <summary>At the shaft of one unit.</summary>
    public Power? AbsorbedPower => unit.AbsorbedPower;

    /// <summary>The NPSH that it requires.</summary>
    public Length? Npshr => unit.Npshr;

    /// <summary>The flow at its best efficiency point, as run.</summary>
    public VolumeFlow? BepFlow => unit.Running.Curve.BestEfficiencyFlow;

    /// <summary>Flow over bepFlow.</summary>
    public double? BepRatio => unit.BepRatio;

    /// <summary>The greatest absorbed power anywhere on its curve as run.</summary>
    public Power? MaxCurvePower => unit.MaxCurvePower;

    /// <summary>Sized on one unit's power at the duty.</summary>
    public MotorResult? Motor => MotorResult.Of(unit.Motor);

    /// <summary>Where its curve was corrected for viscosity.</summary>
    public CorrectionResult? ViscosityCorrection =>
        unit.Running.Correction is { } found ? new(found.B, found.FlowFactor, found.EfficiencyFactor) : null;
}

/// <summary>The correction of a water curve (based on ANSI/HI 9.6.7).</summary>
/// <param name="B">The viscosity parameter.</param>
/// <param name="FlowFactor">Flow on this liquid over that on water.</param>
/// <param name="EfficiencyFactor">Efficiency on this liquid over that on water.</param>
internal sealed record CorrectionResult(double B, double FlowFactor, double EfficiencyFactor);
