namespace PumpApi.Systems;

/// <summary>A liquid: its density and viscosity, or a substance and a temperature.</summary>
internal sealed class FluidInput
{
    /// <summary>A label, echoed.</summary>
    public string? Name { get; set; }

    /// <summary>A label, echoed.</summary>
    public string? Phase { get; set; }

    /// <summary>With temperature, gives the density, viscosity and vapor pressure that are left out.</summary>
    public Substance? Substance { get; set; }

    /// <summary>The pumping temperature. Without a substance it is only echoed.</summary>
    [Within(-273, 2000)]
    public Temperature? Temperature { get; set; }

    /// <summary>Give this or specificGravity.</summary>
    [Within(65, 15_000, Hint = "A value near 1 belongs in specificGravity; else check units.")]
    public Density? Density { get; set; }

    /// <summary>Density over 999 kg/m3.</summary>
    [Within(0.065, 15.02, Hint = "A value near 1000 belongs in density.")]
    public double? SpecificGravity { get; set; }

    /// <summary>Dynamic, or kinematic where its unit says so. Give this or kinematicViscosity.</summary>
    [Reads(typeof(DynamicViscosity), typeof(KinematicViscosity))]
    [Within(0.005, 1e7, Hint = "A bare number is in cP, and water has about 1: for 0.001 Pa.s write the unit.")]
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

    internal bool HasVaporPressure => VaporPressure is not null || Substance is not null;
}
