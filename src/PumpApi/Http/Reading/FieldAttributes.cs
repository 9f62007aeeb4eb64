namespace PumpApi.Http.Reading;

/// <summary>
/// The physical range of a number, in metric units. The reader enforces it, and the OpenAPI document states it.
/// </summary>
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

    public string Describe(QuantityKind? kind, ResultUnits units)
    {
        var span = Above ? $"above {Show(least)} and up to {Show(most)}" : $"from {Show(least)} to {Show(most)}";
        return OrZero ? $"0, or {span}" : span;

        string Show(double limit) =>
            kind is null ? Figures.Round(limit) : units[kind].Describe(kind.UnitIn(UnitSystem.Metric).ToSi(limit));
    }
}

internal sealed class FlowAttribute : WithinAttribute
{
    public FlowAttribute()
        : base(1e-9, 1e7) => OrZero = true;
}

internal sealed class LevelAttribute() : WithinAttribute(-1e5, 1e5);

internal sealed class SpeedAttribute() : WithinAttribute(0.1, 2e5);

internal sealed class DiameterAttribute() : WithinAttribute(0.1, 30_000);

internal sealed class EfficiencyAttribute : WithinAttribute
{
    public EfficiencyAttribute()
        : base(1, 100)
    {
        Above = true;
        Hint = "It is a percentage: where 0.7 means 70%, write 70.";
    }
}

internal sealed class MarginAttribute : WithinAttribute
{
    public MarginAttribute()
        : base(1, 200)
    {
        OrZero = true;
        Hint = "It is a percentage, not a fraction: where 0.1 means 10%, write 10.";
    }
}

/// <summary>
/// What a field of type <see cref="Domain.Units.Reading"/> holds: a bare number is the first kind, and a unit may make
/// it the second.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal class ReadsAttribute(Type quantity, Type? alternative = null) : Attribute
{
    public virtual QuantityKind? Kind => Quantities.KindOf(quantity);

    public QuantityKind? Alternative => alternative is null ? null : Quantities.KindOf(alternative);
}

/// <summary>
/// A length that may be written as a head. Its range is in meters, also where a pressure may stand for it.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class HeadAttribute(bool orPressure = false)
    : ReadsAttribute(typeof(Length), orPressure ? typeof(PressureDifference) : null)
{
    public override QuantityKind Kind => QuantityKind.Head;
}

/// <summary>A gauge or an absolute pressure, for which a head of the request's liquid may stand.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class PressureOrHeadAttribute() : ReadsAttribute(typeof(GaugePressure), typeof(AbsolutePressure));

/// <summary>The fields of this object stand in the body beside its owner's, as a study's stand beside its system's.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class PartAttribute : Attribute;

/// <summary>A bare number would be read in a unit that the caller is unlikely to mean.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class NeedsItsUnitAttribute : Attribute;

/// <summary>The fields of the shared system that a route cannot do without.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class NeedsAttribute(params string[] fields) : Attribute
{
    public IReadOnlyList<string> Fields => fields;
}

/// <summary>Of a request that may come as a query too: this field has no place in one.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class BodyOnlyAttribute : Attribute;

/// <summary>The request that each unread item of this list is.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class HoldsAttribute(Type request) : Attribute
{
    public Type Request => request;
}

/// <summary>The reader of a field, or of the items of its list, whose type this folder does not know.</summary>
internal abstract class ReadByAttribute : Attribute
{
    public abstract ValueReader Create();
}

[AttributeUsage(AttributeTargets.Property)]
internal sealed class ReadByAttribute<TReader> : ReadByAttribute
    where TReader : ValueReader, new()
{
    public override ValueReader Create() => new TReader();
}

/// <summary>What to say of a field that people expect here, and that this object does not have.</summary>
[AttributeUsage(AttributeTargets.Class, AllowMultiple = true)]
internal sealed class HintAttribute(string name, string advice) : Attribute
{
    public string Field => name;

    public string Advice => advice;
}
