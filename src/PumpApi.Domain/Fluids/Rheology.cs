namespace PumpApi.Domain.Fluids;

/// <summary>
/// A liquid that is not Newtonian: τ = τ_y + K γⁿ (Herschel and Bulkley, 1926). With n = 1 it is Bingham's, and
/// with no yield stress a power law.
/// </summary>
/// <param name="YieldStress">τ_y.</param>
/// <param name="Consistency">K, in Pa·sⁿ: the stress over the yield stress at a shear rate of 1/s.</param>
/// <param name="FlowIndex">n.</param>
public sealed record Rheology(Stress YieldStress, Stress Consistency, double FlowIndex)
{
    public const double LeastFlowIndex = 0.15;
    public const double MostFlowIndex = 1.5;

    /// <summary>In 1/s. It is taken as typical of an impeller, a pump's clearances and a valve.</summary>
    private const double ShearRateInAPump = 1500;

    public Stress YieldStress { get; } = Guard.NotNegative(YieldStress, nameof(YieldStress));

    public Stress Consistency { get; } = Guard.Positive(Consistency, nameof(Consistency));

    public double FlowIndex { get; } = Guard.Within(FlowIndex, LeastFlowIndex, MostFlowIndex, nameof(FlowIndex));

    /// <summary>What starts it after a rest.</summary>
    public Stress StaticYieldStress
    {
        get;
        init => field = Guard.NotNegative(value);
    } = YieldStress;

    /// <summary>What a pump or a valve sees.</summary>
    public DynamicViscosity ApparentViscosity =>
        DynamicViscosity.FromPascalSeconds(StressAt(ShearRateInAPump).Pascals / ShearRateInAPump);

    /// <summary>The liquid as it is when it starts after a rest.</summary>
    internal Rheology Rested => new(StaticYieldStress, Consistency, FlowIndex);

    /// <summary>Bingham's liquid.</summary>
    public static Rheology Plastic(Stress yieldStress, DynamicViscosity plasticViscosity) =>
        new(yieldStress, Stress.FromPascals(plasticViscosity.PascalSeconds), FlowIndex: 1);

    /// <param name="shearRate">In 1/s.</param>
    public Stress StressAt(double shearRate) =>
        Stress.FromPascals(YieldStress.Pascals + (Consistency.Pascals * Math.Pow(shearRate, FlowIndex)));
}
