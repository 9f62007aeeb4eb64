namespace PumpApi.Domain.Pumps;

/// <summary>What limits a displacement pump against a closed valve.</summary>
public abstract record PumpRelief
{
    /// <summary>It passes the pump's whole flow at this times its set point.</summary>
    private protected const double Accumulation = 1.1;

    private protected PumpRelief() { }

    /// <summary>The pump's field that states it.</summary>
    internal abstract string Field { get; }

    /// <summary>At the pump's outlet.</summary>
    public abstract GaugePressure SetPressureAt(GaugePressure inlet);

    public abstract GaugePressure FullFlowPressureAt(GaugePressure inlet);

    /// <summary>The difference across the pump at which it opens, in pascals.</summary>
    internal double OpeningAt(GaugePressure inlet) => SetPressureAt(inlet).Pascals - inlet.Pascals;
}

/// <summary>Opens at a gauge pressure of the pump's outlet.</summary>
public sealed record OutletRelief(GaugePressure Pressure) : PumpRelief
{
    public GaugePressure Pressure { get; } = Guard.Positive(Pressure, nameof(Pressure));

    internal override string Field => "reliefPressure";

    public override GaugePressure SetPressureAt(GaugePressure inlet) => Pressure;

    public override GaugePressure FullFlowPressureAt(GaugePressure inlet) =>
        GaugePressure.FromPascals(Accumulation * Pressure.Pascals);
}

/// <summary>Returns to the inlet, as a built-in one does, and so opens on a difference.</summary>
public sealed record DifferentialRelief(PressureDifference Difference) : PumpRelief
{
    public PressureDifference Difference { get; } = Guard.Positive(Difference, nameof(Difference));

    internal override string Field => "reliefDifferential";

    public override GaugePressure SetPressureAt(GaugePressure inlet) =>
        GaugePressure.FromPascals(inlet.Pascals + Difference.Pascals);

    public override GaugePressure FullFlowPressureAt(GaugePressure inlet) =>
        GaugePressure.FromPascals(inlet.Pascals + (Accumulation * Difference.Pascals));
}
