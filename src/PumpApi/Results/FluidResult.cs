namespace PumpApi.Results;

/// <summary>The liquid, as used.</summary>
internal sealed class FluidResult(FluidInput? input, Liquid liquid)
{
    /// <summary>As given.</summary>
    public string? Name => input?.Name;

    /// <summary>As given.</summary>
    public string? Phase => input?.Phase;

    /// <summary>Its key.</summary>
    public string? Substance => input?.Named?.Key;

    /// <summary>Of a solution, by mass.</summary>
    public Percentage? Concentration => liquid.Concentration;

    /// <summary>Of a glycol or a brine.</summary>
    public Temperature? FreezingPoint => liquid.FreezingPoint;

    /// <summary>As given, or as a saturated vessel's pressure gives it.</summary>
    public Temperature? Temperature => input?.Temperature;

    /// <summary>Mass for each volume.</summary>
    public Density Density => liquid.Density;

    /// <summary>Density over 999 kg/m3.</summary>
    public double SpecificGravity => liquid.Density.SpecificGravity;

    /// <summary>Dynamic viscosity.</summary>
    public DynamicViscosity Viscosity => liquid.Viscosity;

    /// <summary>Viscosity over density.</summary>
    public KinematicViscosity KinematicViscosity => liquid.KinematicViscosity;

    /// <summary>At the pumping temperature.</summary>
    public AbsolutePressure? VaporPressure => liquid.VaporPressure;
}
