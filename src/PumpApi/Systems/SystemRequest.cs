namespace PumpApi.Systems;

/// <summary>A liquid, two vessels and the piping between them.</summary>
internal abstract class SystemRequest : UnitsRequest
{
    /// <summary>The design flow. Give this or massFlow.</summary>
    [Flow]
    public VolumeFlow? Flow { get; set; }

    /// <summary>The design flow by mass.</summary>
    [Within(1e-6, 1e10, OrZero = true)]
    public MassFlow? MassFlow { get; set; }

    /// <summary>How the Darcy friction factor is found. Default: churchill.</summary>
    public FrictionMethod? FrictionMethod { get; set; }

    /// <summary>How the K of fittings is found; darby3k holds in laminar flow too. Default: crane.</summary>
    public FittingMethod? FittingMethod { get; set; }

    /// <summary>At the site. Default: 101.325 kPa.</summary>
    [Within(
        0.3,
        2,
        Hint = "A bare number is in bar, or in psi with units us: for others add the unit, as in 101.3 kPa."
    )]
    public AbsolutePressure? BarometricPressure { get; set; }

    /// <summary>Of the site above sea level, in place of barometricPressure.</summary>
    [Within(Atmosphere.LowestAltitudeMeters, Atmosphere.HighestAltitudeMeters)]
    public Length? Altitude { get; set; }

    /// <summary>The liquid.</summary>
    [Required]
    public FluidInput? Fluid { get; set; }

    /// <summary>The vessel that is pumped from, and the pipe from it to the pump.</summary>
    public LineInput? Suction { get; set; }

    /// <summary>The pipe from the pump, and the vessel that it leads to.</summary>
    public LineInput? Discharge { get; set; }

    /// <summary>What is known of the pump.</summary>
    public PumpInput? Pump { get; set; }

    /// <summary>What to add to the design point to give the rated point.</summary>
    public MarginsInput? Margins { get; set; }

    /// <summary>How the motor is chosen.</summary>
    public MotorInput? Motor { get; set; }

    /// <summary>For the yearly energy and cost. Needs motor.efficiency.</summary>
    public OperationInput? Operation { get; set; }

    internal bool HasFlow => Flow is not null || MassFlow is not null;

    /// <summary>The design flow is missing or zero.</summary>
    internal bool LacksFlow => (Flow?.CubicMetersPerSecond ?? MassFlow?.KilogramsPerSecond ?? 0) == 0;

    /// <summary>Segments and pieces of equipment.</summary>
    internal long Parts => (Suction?.Parts ?? 0) + (Discharge?.Parts ?? 0);

    /// <summary>How often the head at a flow is needed.</summary>
    internal virtual long Evaluations => 1;

    internal override long Effort => ((Parts + 1) * Evaluations) + (20 * Parts);
}
