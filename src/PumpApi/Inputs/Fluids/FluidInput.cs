namespace PumpApi.Inputs.Fluids;

/// <summary>A liquid: its density and viscosity, or else a substance or an oil with a temperature.</summary>
internal sealed class FluidInput
{
    /// <summary>A label, echoed.</summary>
    public string? Name { get; set; }

    /// <summary>A label, echoed.</summary>
    public string? Phase { get; set; }

    /// <summary>With temperature, gives the density, viscosity and vapor pressure that are left out.</summary>
    [ReadBy<SubstanceReader>]
    [Replaces(
        nameof(Density),
        nameof(SpecificGravity),
        nameof(Viscosity),
        nameof(KinematicViscosity),
        nameof(VaporPressure),
        nameof(CriticalPressure),
        nameof(YieldStress),
        nameof(StaticYieldStress),
        nameof(Consistency),
        nameof(FlowIndex),
        nameof(Rheogram)
    )]
    public SubstanceReading? Substance { get; set; }

    /// <summary>
    /// Of a glycol, a brine or sea water, in percent by mass. A glycol's may be by volume: "30 vol%". Default for sea
    /// water: 3.5.
    /// </summary>
    [ReadBy<ConcentrationReader>]
    public StatedConcentration? Concentration { get; set; }

    /// <summary>With temperature, in place of a substance.</summary>
    [Excludes(nameof(Substance))]
    [Replaces(
        nameof(Concentration),
        nameof(Density),
        nameof(SpecificGravity),
        nameof(Viscosity),
        nameof(KinematicViscosity),
        nameof(VaporPressure),
        nameof(CriticalPressure),
        nameof(YieldStress),
        nameof(StaticYieldStress),
        nameof(Consistency),
        nameof(FlowIndex),
        nameof(Rheogram)
    )]
    public OilInput? Oil { get; set; }

    /// <summary>The pumping temperature. Without a substance or an oil it is only echoed.</summary>
    [Within(-273, 2000)]
    public Temperature? Temperature { get; set; }

    /// <summary>Give this or specificGravity.</summary>
    [Within(65, 15_000, Hint = "A value near 1 belongs in specificGravity; else check units.")]
    [Excludes(nameof(SpecificGravity))]
    public Density? Density { get; set; }

    /// <summary>Density over 999 kg/m3. Text may give degrees API: "35 API".</summary>
    [ReadBy<GravityReader>, Gravity]
    public double? SpecificGravity { get; set; }

    /// <summary>Dynamic, or kinematic where its unit says so. Give this or kinematicViscosity.</summary>
    [Reads(typeof(DynamicViscosity), typeof(KinematicViscosity))]
    [Within(0.005, 1e7, Hint = "A bare number is in cP, and water has about 1: for 0.001 Pa.s write the unit.")]
    [Excludes(nameof(KinematicViscosity))]
    public Reading? Viscosity { get; set; }

    /// <summary>Viscosity over density.</summary>
    [Within(0.005, 1e7, Hint = "A bare number is in cSt, and water has about 1: for 1e-6 m2/s write the unit.")]
    public KinematicViscosity? KinematicViscosity { get; set; }

    /// <summary>At the pumping temperature. Without it there is no NPSHa.</summary>
    [Within(
        0,
        500,
        Hint = "It is absolute. A bare number is in bar, or in psi with units us: for others add the unit, as in 2340 Pa."
    )]
    public AbsolutePressure? VaporPressure { get; set; }

    /// <summary>For the choking of control valves. Default: the substance's, else water's.</summary>
    [Within(1, 2000, Hint = "It is absolute. A bare number is in bar, or in psi with units us.")]
    public AbsolutePressure? CriticalPressure { get; set; }

    /// <summary>For a surge. Default: that of water or sea water.</summary>
    [Within(0.01, 50, Hint = "A bare number is in GPa, or in psi with units us.")]
    public Modulus? BulkModulus { get; set; }

    /// <summary>For a pump's temperature rise. Default: that of water, for that substance.</summary>
    [Within(0.1, 50, Hint = "A bare number is in kJ/(kg.K), or in Btu/(lb.degF) with units us.")]
    public SpecificHeat? SpecificHeat { get; set; }

    /// <summary>
    /// The stress under which it does not flow. With viscosity, that is the plastic viscosity of Bingham's liquid.
    /// </summary>
    [Within(0, 1e5)]
    [Excludes(nameof(Rheogram))]
    public Stress? YieldStress { get; set; }

    /// <summary>The stress that starts it after a rest. Default: the yield stress.</summary>
    [Within(0, 1e5)]
    public Stress? StaticYieldStress { get; set; }

    /// <summary>
    /// K of the stress τy + K γ^n, in the unit of a stress times s^n. It takes the place of a viscosity.
    /// </summary>
    [Within(1e-6, 1e6)]
    [Excludes(nameof(Viscosity), nameof(KinematicViscosity), nameof(Rheogram))]
    public Stress? Consistency { get; set; }

    /// <summary>n of that stress. Under 1, the liquid thins as it is sheared.</summary>
    [Within(Rheology.LeastFlowIndex, Rheology.MostFlowIndex)]
    [Excludes(nameof(Viscosity), nameof(KinematicViscosity), nameof(Rheogram))]
    public double? FlowIndex { get; set; }

    /// <summary>
    /// Four readings of a viscometer or more, to which the yield stress, the consistency and the flow index are
    /// fitted.
    /// </summary>
    [MaxLength(200)]
    [Excludes(nameof(Viscosity), nameof(KinematicViscosity))]
    public List<RheogramPointInput>? Rheogram { get; set; }

    /// <summary>Whether it is stated not to be Newtonian.</summary>
    internal bool IsThick => YieldStress is not null || StatesItsFlowCurve;

    /// <summary>In place of a viscosity.</summary>
    internal bool StatesItsFlowCurve => Consistency is not null || FlowIndex is not null || Rheogram is not null;

    /// <summary>Null while there are too few points, or one is at fault.</summary>
    internal Rheogram? Readings =>
        field ??=
            Rheogram is { Count: >= Domain.Fluids.Rheogram.LeastPoints } points
            && points.TrueForAll(point => point is { ShearRate: > 0, ShearStress.Pascals: > 0 })
                ? new(points.Select(point => point.ToPoint()))
                : null;

    /// <summary>What a sheet calls it.</summary>
    internal string? Label => Name ?? (Substance?.MinVelocity is null ? Named?.Description : "Sewage, as water");

    internal bool FollowsTemperature => Substance is not null || Oil is not null;

    /// <summary>Null also where its name could not be read.</summary>
    internal Substance? Named => Substance?.Substance;

    /// <summary>In its own field, or in the substance's name.</summary>
    internal StatedConcentration? StatedConcentration => Concentration ?? Substance?.Concentration;

    /// <summary>Null where none is stated, or none can be found.</summary>
    internal Percentage? ByMass => StatedConcentration is { } stated ? (Named as Solution)?.ByMass(stated) : null;

    /// <summary>With its concentration. Null while that is missing or at fault.</summary>
    internal Substance? Mixed =>
        Named switch
        {
            Solution solution when StatedConcentration is null => solution.Concentration is null ? null : solution,
            Solution solution => ByMass is { Fraction: >= 0 } share
            && !share.Fraction.Exceeds(solution.MaxConcentration.Fraction)
                ? solution.With(share)
                : null,
            var pure => pure,
        };

    internal bool HasVaporPressure => VaporPressure is not null || Substance is not null;

    internal Liquid ToLiquid()
    {
        var known = Mixed?.At(Given(Temperature)) ?? Oil?.ToOil()?.At(Given(Temperature));
        var density = StatedDensity() ?? Given(known).Density;
        var rheology = ToRheology(density);
        return new Liquid
        {
            Name = Name,
            Temperature = Temperature,
            Density = density,
            Rheology = rheology,
            Viscosity = rheology?.ApparentViscosity ?? StatedViscosity(density) ?? Given(known).Viscosity,
            VaporPressure = VaporPressure ?? known?.VaporPressure,
            CriticalPressure = CriticalPressure ?? known?.CriticalPressure,
            BulkModulus = BulkModulus ?? known?.BulkModulus,
            SpecificHeat = SpecificHeat ?? known?.SpecificHeat,
            Concentration = known?.Concentration,
            FreezingPoint = known?.FreezingPoint,
            Caution = Readings?.FindMisfit("fluid.rheogram") ?? known?.Caution,
        };
    }

    private Rheology? ToRheology(Density density)
    {
        var rheology = this switch
        {
            { Readings: { } readings } => readings.Fitted,
            { Consistency: { } consistency } => new Rheology(YieldStress ?? default, consistency, Given(FlowIndex)),
            { YieldStress: { } yieldStress } => Rheology.Plastic(yieldStress, Given(StatedViscosity(density))),
            _ => null,
        };
        return rheology is not null && StaticYieldStress is { } atRest
            ? rheology with
            {
                StaticYieldStress = atRest,
            }
            : rheology;
    }

    private Density? StatedDensity() =>
        SpecificGravity is { } gravity ? Domain.Units.Density.FromSpecificGravity(gravity) : Density;

    private DynamicViscosity? StatedViscosity(Density density)
    {
        if (KinematicViscosity is { } kinematic)
            return Liquid.ViscosityOf(kinematic, density);
        if (Viscosity is not { } stated)
            return null;
        if (stated.Kind == QuantityKind.Viscosity)
            return DynamicViscosity.FromPascalSeconds(stated.Si);
        return Liquid.ViscosityOf(Domain.Units.KinematicViscosity.FromSquareMetersPerSecond(stated.Si), density);
    }
}

internal sealed class GravityAttribute : WithinAttribute
{
    public GravityAttribute()
        : base(0.065, 15.02) => Hint = "A value near 1000 belongs in density.";
}

internal sealed class GravityReader() : NumberReader(new GravityAttribute())
{
    public override ValueShape Shape => new ValueShape.NumberOrText();

    protected override Parsed<double> Parse(string text) => GravityParser.Parse(text);
}
