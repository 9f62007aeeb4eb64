namespace PumpApi.Http.Reading;

/// <summary>The physical range of a number, in metric units. The reader enforces it, and the OpenAPI document states it.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal class WithinAttribute(double least, double most) : Attribute
{
    public double Least => least;

    public double Most => most;

    /// <summary>0 is allowed as well.</summary>
    public bool OrZero { get; set; }

    /// <summary>The least value itself is not allowed.</summary>
    public bool Above { get; set; }

    /// <summary>The usual cause of a miss.</summary>
    public string? Hint { get; set; }

    public string Describe(QuantityKind? kind, UnitSystem units)
    {
        return $"{(OrZero ? "0, or " : "")}{(Above ? "above" : "from")} {Show(least)} {(Above ? "and up to" : "to")} {Show(most)}";

        string Show(double limit) =>
            kind?.Describe(kind.UnitIn(UnitSystem.Metric).ToSi(limit), units) ?? Figures.Round(limit);
    }
}

internal sealed class FlowAttribute : WithinAttribute
{
    public FlowAttribute()
        : base(1e-9, 1e7) => OrZero = true;
}

internal sealed class LevelAttribute() : WithinAttribute(-1e5, 1e5);

internal sealed class HeadAttribute() : WithinAttribute(0, 1e5);

internal sealed class SpeedAttribute() : WithinAttribute(0.1, 2e5);

internal sealed class DiameterAttribute() : WithinAttribute(0.1, 30_000);

internal sealed class EfficiencyAttribute : WithinAttribute
{
    public EfficiencyAttribute()
        : base(1, 100) => (Above, Hint) = (true, "It is a percentage: where 0.7 means 70%, write 70.");
}

internal sealed class MarginAttribute : WithinAttribute
{
    public MarginAttribute()
        : base(1, 200) => (OrZero, Hint) = (true, "It is a percentage, not a fraction: where 0.1 means 10%, write 10.");
}

/// <summary>What a field of type <see cref="Domain.Units.Reading"/> holds: a bare number is the first kind, and a unit may make it the second.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class ReadsAttribute(Type quantity, Type? alternative = null) : Attribute
{
    public QuantityKind? Kind => Quantities.KindOf(quantity);

    public QuantityKind? Alternative => alternative is null ? null : Quantities.KindOf(alternative);
}

/// <summary>The fields of the shared system that a route cannot do without.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class NeedsAttribute(params string[] fields) : Attribute
{
    public IReadOnlyList<string> Fields => fields;
}
