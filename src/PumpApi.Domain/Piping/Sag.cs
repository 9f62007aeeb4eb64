namespace PumpApi.Domain.Piping;

/// <summary>
/// How a source gives way as it is drawn from. A flow into it meets its level and its pressure at rest.
/// </summary>
public abstract record Sag
{
    private protected Sag() { }

    public abstract VolumeFlow GreatestTestedFlow { get; }

    /// <summary>The field of a vessel that states it.</summary>
    internal abstract string Field { get; }

    public virtual Length LevelFallAt(VolumeFlow drawn) => default;

    public virtual PressureDifference PressureFallAt(VolumeFlow drawn) => default;

    internal Length HeadLostAt(VolumeFlow drawn, Liquid liquid) =>
        LevelFallAt(drawn) + liquid.HeadOf(PressureFallAt(drawn));

    /// <summary>How fast that head grows with a flow above 0, in meters for each m³/s.</summary>
    internal abstract double SlopeAt(VolumeFlow drawn, Liquid liquid);
}
