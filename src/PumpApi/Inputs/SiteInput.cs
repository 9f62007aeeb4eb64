namespace PumpApi.Inputs;

/// <summary>What holds throughout a system or a network: the liquid, the site, the methods and the drive.</summary>
internal abstract class SiteInput : PresentedInput, IStatesALiquid
{
    private static readonly FluidValidator FluidRules = new();

    /// <summary>How the Darcy friction factor is found. Default: churchill.</summary>
    public FrictionMethod? FrictionMethod { get; set; }

    /// <summary>How the K of fittings is found; darby3k holds in laminar flow too. Default: crane, but darby3k for a liquid that is not Newtonian.</summary>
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
    [Excludes(nameof(BarometricPressure))]
    public Length? Altitude { get; set; }

    /// <summary>The liquid.</summary>
    [Required]
    public FluidInput? Fluid { get; set; }

    /// <summary>Under this, solids settle. Default: none, but 0.6 m/s for the substance sewage.</summary>
    [Within(0, 100)]
    public Velocity? MinVelocity { get; set; }

    /// <summary>
    /// The greatest gauge pressure of every segment that has no rating of its own or by its name: 16, "235 psi" or
    /// "PN16".
    /// </summary>
    [ReadBy<RatingReader>, Rating]
    public GaugePressure? PressureRating { get; set; }

    /// <summary>How the motor is chosen.</summary>
    public MotorInput? Motor { get; set; }

    /// <summary>For the yearly energy and cost. Needs motor.efficiency.</summary>
    public OperationInput? Operation { get; set; }

    internal virtual bool MayHavePatterns => false;

    internal bool UsesHazenWilliams => FrictionMethod == Domain.Hydraulics.FrictionMethod.HazenWilliams;

    internal abstract IEnumerable<IVesselInput> Vessels { get; }

    internal bool HasSaturatedVessel => Vessels.Any(vessel => vessel.Saturated is true);

    /// <summary>The saturated vessel whose pressure gives the liquid its temperature, as a deaerator's does.</summary>
    internal IVesselInput? BoilingVessel { get; private set; }

    /// <summary>NaN where the field that gives it could not be read.</summary>
    internal AbsolutePressure Barometric =>
        BarometricPressure
        ?? Altitude switch
        {
            null => Atmosphere.SeaLevel,
            { Meters: double.NaN } => AbsolutePressure.FromPascals(double.NaN),
            { } altitude => Atmosphere.At(altitude),
        };

    public void FindTemperature()
    {
        if (Fluid is not { Temperature: null, VaporPressure: null, Named: { } substance and not Solution })
            return;

        BoilingVessel = Vessels.FirstOrDefault(vessel => vessel is { Saturated: true, Pressure: not null });
        if (BoilingVessel?.Pressure?.ToPressure().ToAbsolute(Barometric) is { } pressure)
            Fluid.Temperature = substance.BoilingPointAt(pressure) ?? Temperature.FromKelvins(double.NaN);
    }

    public Density? FindDensity(Faults? unread)
    {
        var wasRead =
            unread is null
            || (!unread.IsFull && !unread.ByPath.Keys.Any(path => path.StartsWith("fluid", StringComparison.Ordinal)));
        if (!wasRead || Fluid is null or { Temperature.Kelvins: double.NaN })
            return null;

        return FluidRules.Validate(ValidationRun.ContextFor(Fluid)).IsValid ? Fluid.ToLiquid().Density : null;
    }

    internal Conditions ToConditions() =>
        new(Given(Fluid).ToLiquid())
        {
            BarometricPressure = Barometric,
            MinVelocity = MinVelocity ?? Fluid?.Substance?.MinVelocity,
            FrictionMethod = FrictionMethod ?? Domain.Hydraulics.FrictionMethod.Churchill,
            FittingMethod = FittingMethod
                ?? (
                    Fluid is { IsThick: true } ? Domain.Piping.FittingMethod.Darby3k : Domain.Piping.FittingMethod.Crane
                ),
        };

    internal Drive ToDrive() => (Motor ?? MotorInput.Usual).ToDrive(UnitSystem);
}

internal abstract class SiteValidator<T> : AbstractValidator<T>
    where T : SiteInput
{
    protected SiteValidator()
    {
        RuleFor(site => site.Fluid)
            .Needed("the liquid, with its density and viscosity")
            .CheckedBy(new FluidValidator());
        RuleFor(site => site.FrictionMethod)
            .RefusedIf(site => site is { UsesHazenWilliams: true, Fluid.IsThick: true })
            .WithMessage(
                "Hazen-Williams is for water. Leave it out: a liquid that is not Newtonian has laws of its own."
            );
        RuleFor(site => site.Fluid!.VaporPressure)
            .Needed("a saturated vessel is at that pressure")
            .When(site => site.Fluid is { HasVaporPressure: false } && site.HasSaturatedVessel);

        RuleFor(site => site.Operation!.HoursPerYear).Needed("the hours that the pump runs in a year").When(NeedsHours);
        RuleFor(site => site.Operation!.PricePattern)
            .Refused("Is for a network that is run through time. Leave it out.")
            .When(site => site is { Operation: not null, MayHavePatterns: false });
        RuleFor(site => site.Motor == null ? null : site.Motor.Efficiency)
            .Needed("the energy of operation is what the motor draws")
            .When((site, context) => site.Operation?.HoursPerYear is not null || NeedsHours(site, context))
            .OverridePropertyName("Motor.Efficiency");
    }

    private static bool NeedsHours(T site, ValidationContext<T> context) =>
        site.Operation is not null && context.Request<SystemRequest>().NeedsHoursOfOperation;
}
