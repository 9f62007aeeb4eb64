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

    /// <summary>Dynamic viscosity. Of a liquid that is not Newtonian, the apparent one at 1,500 1/s.</summary>
    public DynamicViscosity Viscosity => liquid.Viscosity;

    /// <summary>Viscosity over density.</summary>
    public KinematicViscosity KinematicViscosity => liquid.KinematicViscosity;

    /// <summary>At the pumping temperature.</summary>
    public AbsolutePressure? VaporPressure => liquid.VaporPressure;

    /// <summary>Of a liquid that is not Newtonian: as given, or as fitted to its rheogram.</summary>
    public Stress? YieldStress => liquid.Rheology?.YieldStress;

    /// <summary>Likewise, in the unit of a stress times s^n.</summary>
    public Stress? Consistency => liquid.Rheology?.Consistency;

    /// <summary>Likewise.</summary>
    public double? FlowIndex => liquid.Rheology?.FlowIndex;

    /// <summary>What starts it after a rest.</summary>
    public Stress? StaticYieldStress => liquid.Rheology?.StaticYieldStress;
}
