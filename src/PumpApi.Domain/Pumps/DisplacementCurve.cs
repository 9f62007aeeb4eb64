using PumpApi.Domain.Numerics;

namespace PumpApi.Domain.Pumps;

/// <summary>A point of a displacement pump's curve. It holds whatever is pumped.</summary>
public sealed record DisplacementPoint(PressureDifference Pressure, VolumeFlow Flow)
{
    public PressureDifference Pressure { get; } = Guard.NotNegative(Pressure, nameof(Pressure));

    public VolumeFlow Flow { get; } = Guard.NotNegative(Flow, nameof(Flow));

    /// <summary>As stated, else as <see cref="Efficiency"/> gives it where there is a pressure.</summary>
    public Power? Power
    {
        get =>
            field ?? (Efficiency is { Fraction: > 0 } && HydraulicPower.Watts > 0 ? HydraulicPower / Efficiency : null);
        init => field = Guard.Positive(value);
    }

    public Percentage? Efficiency
    {
        get;
        init => field = Guard.NotNegative(value);
    }

    public Length? Npshr
    {
        get;
        init => field = Guard.NotNegative(value);
    }

    private Power HydraulicPower => Units.Power.FromWatts(Flow.CubicMetersPerSecond * Pressure.Pascals);

    /// <summary>Of a point whose head is one at specific gravity 1.</summary>
    public static DisplacementPoint Of(CurvePoint point) =>
        new(Density.FromSpecificGravity(1).PressureOf(point.Head), point.Flow)
        {
            Power = point.Power,
            Efficiency = point.StatedEfficiency,
            Npshr = point.Npshr,
        };
}

/// <summary>
/// A displacement pump's flow and power against the pressure across it, joined by straight lines.
/// </summary>
public sealed class DisplacementCurve
{
    private readonly StraightPieces flows;
    private readonly StraightPieces? powers;

    /// <param name="points">Two or more, in any order, with no pressure twice and no flow that rises with the pressure.</param>
    public DisplacementCurve(IEnumerable<DisplacementPoint> points)
    {
        Points = [.. points.OrderBy(point => point.Pressure.Pascals)];
        if (Points.Count < 2 || FaultOf(Points) is not null)
            throw new ArgumentException(
                "A curve needs a flow, two points or more, no pressure twice, and no flow that rises with the pressure.",
                nameof(points)
            );

        flows = new StraightPieces(Points.Select(point => (point.Pressure.Pascals, point.Flow.CubicMetersPerSecond)));
        var powered = Points
            .Where(point => point.Power is not null)
            .Select(point => (point.Pressure.Pascals, point.Power.GetValueOrDefault().Watts))
            .ToList();
        powers = powered.Count > 1 ? new StraightPieces(powered) : null;
        Npshr = Points.Select(point => point.Npshr).MaxBy(npshr => npshr?.Meters);
    }

    /// <summary>By pressure.</summary>
    public IReadOnlyList<DisplacementPoint> Points { get; }

    /// <summary>Of the liquid that it was measured on. Without it the slip is the same on any liquid.</summary>
    public DynamicViscosity? Viscosity
    {
        get;
        init => field = Guard.Positive(value);
    }

    /// <summary>The greatest that it states, which is taken to hold at any pressure and speed.</summary>
    public Length? Npshr { get; }

    /// <summary>Q₀: where its first piece reaches no pressure.</summary>
    public VolumeFlow FreeFlow => VolumeFlow.FromCubicMetersPerSecond(flows.At(0));

    /// <summary>Why these points are no displacement pump's curve. Null where they are one.</summary>
    public static FormattableString? FaultOf(IEnumerable<DisplacementPoint> points)
    {
        var sorted = points.OrderBy(point => point.Pressure.Pascals).ToList();
        foreach (var (lower, higher) in sorted.Zip(sorted.Skip(1)))
        {
            if (!higher.Pressure.Pascals.Exceeds(lower.Pressure.Pascals))
                return $"The pressure {higher.Pressure} is given twice. Keep one point for each pressure.";
            if (higher.Flow.CubicMetersPerSecond > lower.Flow.CubicMetersPerSecond)
                return $"The flow rises from {lower.Flow} at {lower.Pressure} to {higher.Flow} at {higher.Pressure}. A displacement pump's cannot rise with the pressure.";
        }

        if (sorted is [{ Flow.CubicMetersPerSecond: 0 }, ..])
            return $"Its flows are all 0.";

        return null;
    }

    /// <summary>In m³/s, at a pressure in pascals.</summary>
    internal double SlipAt(double pressure) => flows.At(0) - flows.At(pressure);

    /// <summary>In watts. Its first and last pieces go on. Null where fewer than two points tell it.</summary>
    internal double? PowerAt(double pressure) => powers?.At(pressure);
}
