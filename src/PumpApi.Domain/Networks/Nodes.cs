using PumpApi.Domain.Networks.Models;

namespace PumpApi.Domain.Networks;

/// <summary>A place in a drawing, with y upwards.</summary>
public readonly record struct Position(double X, double Y);

/// <summary>Where links meet. Heights are above one datum of the caller's choice.</summary>
public abstract record Node
{
    private protected Node(string id) => Id = id;

    public string Id { get; }

    public Position? Position { get; init; }

    /// <summary>The height at which its pressure is given.</summary>
    public abstract Length PressureElevation { get; }

    internal string Name => $"Node {Spelling.Quote(Id)}";

    /// <summary>A vessel without a nozzle's elevation has the pressure of its gas space, wherever its level has moved.</summary>
    internal GaugePressure PressureAt(double head, Conditions conditions) =>
        this is Vessel { Elevation: null, Sag: not FlowTest, Bladder: null } vessel
            ? vessel.Pressure.ToGauge(conditions.BarometricPressure)
            : conditions.PressureOf(head, PressureElevation);
}

/// <summary>A tank, an expansion vessel or a main: its head is fixed.</summary>
public sealed record Vessel(string Id, Length Level) : Node(Id)
{
    public Length Level { get; } = Guard.Finite(Level, nameof(Level));

    /// <summary>In its gas space; 0 gauge by default.</summary>
    public StatedPressure Pressure { get; init; }

    /// <summary>Of its nozzle. Without it, a pump that draws straight from this vessel has no NPSHa.</summary>
    public Length? Elevation { get; init; }

    /// <summary>A free outlet takes flow and gives none.</summary>
    public bool IsOutlet { get; init; }

    /// <summary>Of a well or a town's main. Its level and pressure are then those at rest.</summary>
    public Sag? Sag { get; init; }

    /// <summary>
    /// Makes it a pressure tank, whose level stays while its pressure follows what it holds. In steady flow it
    /// changes nothing.
    /// </summary>
    public Bladder? Bladder { get; init; }

    public override Length PressureElevation => Elevation ?? Level;

    /// <summary>
    /// The level that a run moves. A pressure tank counts as a tank one meter high, and so has the share of it that
    /// is full.
    /// </summary>
    internal Length StoredLevel =>
        Bladder is { } bladder ? Length.FromMeters(bladder.FillAt(Pressure.ToGauge(bladder.Barometric))) : Level;
}

public sealed record Junction(string Id, Length Elevation) : Node(Id)
{
    public Length Elevation { get; } = Guard.Finite(Elevation, nameof(Elevation));

    /// <summary>The flow that leaves here; negative where it enters.</summary>
    public VolumeFlow Demand
    {
        get;
        init => field = Guard.Finite(value);
    }

    public Emitter? Emitter { get; init; }

    /// <summary>A requirement on its total pressure.</summary>
    public StatedPressure? RequiredPressure { get; init; }

    /// <summary>It is vented, so that its pressure cannot fall under the atmosphere's. It must have two links.</summary>
    public bool HasAirValve { get; init; }

    public override Length PressureElevation => Elevation;

    /// <summary>Whether anything is drawn or required here, so that it matters if it is cut off.</summary>
    internal bool HasAUser =>
        Demand.CubicMetersPerSecond != 0 || Emitter is not null || RequiredPressure is not null || Outflows.Length > 0;

    /// <summary>Further flows that leave by the pressure here.</summary>
    internal Outflow[] Outflows { get; init; } = [];
}

/// <summary>
/// A nozzle or a sprinkler. It lets out flow × (p / atPressure)^exponent while the gauge pressure p is above 0.
/// </summary>
public sealed record Emitter(VolumeFlow Flow, PressureDifference AtPressure, double Exponent = 0.5)
{
    public VolumeFlow Flow { get; } = Guard.Positive(Flow, nameof(Flow));

    public PressureDifference AtPressure { get; } = Guard.Positive(AtPressure, nameof(AtPressure));

    public double Exponent { get; } = Guard.Positive(Exponent, nameof(Exponent));

    /// <summary>A sprinkler's K: L/min at 1 bar, or in US units gpm at 1 psi.</summary>
    public static Emitter OfKFactor(double factor, UnitSystem units) =>
        units == UnitSystem.Us
            ? new(
                VolumeFlow.FromCubicMetersPerSecond(QuantityKind.Flow.UnitIn(units).ToSi(factor)),
                PressureDifference.FromPascals(Physics.Psi)
            )
            : new(VolumeFlow.FromLitersPerMinute(factor), PressureDifference.FromPascals(Physics.Bar));

    internal Outflow ToOutflow(Liquid liquid) =>
        new(Flow.CubicMetersPerSecond, liquid.HeadOf(AtPressure).Meters, Exponent);
}

/// <summary>
/// A flow that leaves a junction by its pressure head h above a threshold: RatedFlow × (h / RatedHead)^Exponent, in m
/// and m³/s.
/// </summary>
internal sealed record Outflow(double RatedFlow, double RatedHead, double Exponent)
{
    public double Threshold { get; init; }

    /// <summary>It is the junction's demand, so its rated flow is also its greatest.</summary>
    public bool IsDemand { get; init; }

    /// <summary>Under the threshold it runs backwards.</summary>
    public bool DrawsIn { get; init; }
}
