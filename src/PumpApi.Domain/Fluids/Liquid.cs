namespace PumpApi.Domain.Fluids;

/// <summary>An incompressible liquid at its pumping temperature.</summary>
public sealed record Liquid
{
    public string? Name { get; init; }

    /// <summary>It changes none of these properties, but a plastic pipe stands less when it is warm.</summary>
    public Temperature? Temperature { get; init; }

    public required Density Density
    {
        get;
        init => field = Guard.Positive(value);
    }

    public required DynamicViscosity Viscosity
    {
        get;
        init => field = Guard.Positive(value);
    }

    /// <summary>Without it there is no NPSHa.</summary>
    public AbsolutePressure? VaporPressure
    {
        get;
        init => field = Guard.NotNegative(value);
    }

    /// <summary>For the choking of control valves. Without it, water's is taken.</summary>
    public AbsolutePressure? CriticalPressure
    {
        get;
        init => field = Guard.Positive(value);
    }

    /// <summary>For the speed of pressure waves.</summary>
    public Modulus? BulkModulus
    {
        get;
        init => field = Guard.Positive(value);
    }

    /// <summary>Of a solution, by mass.</summary>
    public Percentage? Concentration { get; init; }

    /// <summary>For the heat that a pump gives it. Without it there is no temperature rise.</summary>
    public SpecificHeat? SpecificHeat
    {
        get;
        init => field = Guard.Positive(value);
    }

    /// <summary>Of a solution.</summary>
    public Temperature? FreezingPoint { get; init; }

    /// <summary>A doubt about these properties, which every calculation with them passes on.</summary>
    public Warning? Caution { get; init; }

    /// <summary>Null for a Newtonian liquid. With it, <see cref="Viscosity"/> is its apparent one.</summary>
    public Rheology? Rheology { get; init; }

    public KinematicViscosity KinematicViscosity =>
        KinematicViscosity.FromSquareMetersPerSecond(Viscosity.PascalSeconds / Density.KilogramsPerCubicMeter);

    /// <summary>ρg, in pascals for each meter of head.</summary>
    internal double Weight => Density.KilogramsPerCubicMeter * Physics.Gravity;

    public static DynamicViscosity ViscosityOf(KinematicViscosity viscosity, Density density) =>
        DynamicViscosity.FromPascalSeconds(viscosity.SquareMetersPerSecond * density.KilogramsPerCubicMeter);

    public Length HeadOf(PressureDifference pressure) => HeadOf(pressure.Pascals);

    public VolumeFlow VolumeFlowOf(MassFlow flow) => Density.VolumeFlowOf(flow);

    public MassFlow MassFlowOf(VolumeFlow flow) =>
        MassFlow.FromKilogramsPerSecond(flow.CubicMetersPerSecond * Density.KilogramsPerCubicMeter);

    public PressureDifference PressureOf(Length head) => Density.PressureOf(head);

    internal GaugePressure Raised(GaugePressure pressure, Length head) =>
        GaugePressure.FromPascals(pressure.Pascals + PressureOf(head).Pascals);

    public AbsolutePressure AbsolutePressureOf(Length absoluteHead) =>
        AbsolutePressure.FromPascals(absoluteHead.Meters * Weight);

    /// <summary>ρgQH, or 0 where the head is negative: a pump recovers no power.</summary>
    public Power HydraulicPower(VolumeFlow flow, Length head) =>
        Power.FromWatts(Weight * flow.CubicMetersPerSecond * Math.Max(0, head.Meters));

    internal Length HeadOf(double pascals) => Length.FromMeters(pascals / Weight);
}
