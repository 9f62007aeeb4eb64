namespace PumpApi.Domain.Warnings;

/// <summary>One comparison of a figure with its limit, at one place; or what that comparison lacks. Its result is that of its warning, so the two cannot disagree.</summary>
internal readonly record struct Check(CheckKind Kind, FieldPath Place)
{
    /// <summary>The figure, in SI.</summary>
    public double Value { get; private init; }

    /// <summary>The limit, in SI.</summary>
    public double Limit { get; private init; }

    /// <summary>What the figure and its limit are. Null for a plain number.</summary>
    public QuantityKind? Quantity { get; private init; }

    /// <summary>By how much the figure keeps its limit. It is under 0 where the limit is missed.</summary>
    public double Spare { get; init; }

    /// <summary>Whether the figure is past its limit by more than rounding.</summary>
    public bool IsMissed { get; private init; }

    public bool IsMade { get; private init; }

    public bool HasFigures => IsMade && !double.IsNaN(Value);

    /// <summary>The field that would let it be made. Null where it is made, or where no input would do.</summary>
    public string? Needs { get; private init; }

    public Warning? Warning { get; private init; }

    public CheckResult Result =>
        Warning?.Severity switch
        {
            Severity.Critical => CheckResult.Failed,
            Severity.Caution => CheckResult.Caution,
            _ => IsMade ? CheckResult.Passed : CheckResult.NotMade,
        };

    /// <summary>The tolerance, in SI, is by how much the figure may pass its limit.</summary>
    public static Check AtMost<T>(CheckKind kind, FieldPath place, T value, T limit, double tolerance = 0)
        where T : struct, IQuantity =>
        AtMost(kind, place, value.Si, limit.Si, tolerance) with
        {
            Quantity = value.Kind,
        };

    public static Check AtLeast<T>(CheckKind kind, FieldPath place, T value, T limit, double tolerance = 0)
        where T : struct, IQuantity =>
        AtLeast(kind, place, value.Si, limit.Si, tolerance) with
        {
            Quantity = value.Kind,
        };

    public static Check AtMost(CheckKind kind, FieldPath place, double value, double limit, double tolerance = 0) =>
        new(kind, place)
        {
            Value = value,
            Limit = limit,
            Spare = limit - value,
            IsMissed = value.Exceeds(limit + tolerance),
            IsMade = true,
        };

    public static Check AtLeast(CheckKind kind, FieldPath place, double value, double limit, double tolerance = 0) =>
        new(kind, place)
        {
            Value = value,
            Limit = limit,
            Spare = value - limit,
            IsMissed = value.IsUnder(limit - tolerance),
            IsMade = true,
        };

    /// <summary>Of the two bounds of a range, the one with less to spare.</summary>
    public static Check Nearer(Check lower, Check upper) => lower.Spare <= upper.Spare ? lower : upper;

    /// <summary>For a warning that comes from another figure than the one that its kind of check compares.</summary>
    public static Check WithoutFigures(CheckKind kind, FieldPath place, Warning? warning) =>
        new(kind, place)
        {
            Value = double.NaN,
            Limit = double.NaN,
            IsMade = true,
            Warning = warning,
        };

    public static Check Lacking(CheckKind kind, FieldPath place, string? needs) => new(kind, place) { Needs = needs };

    /// <summary>The same comparison, with the warning that it gives, if any.</summary>
    public Check With(Warning? warning) => warning is null ? this : this with { Warning = warning.MissingBy(Spare) };

    /// <summary>The same comparison, with a warning at its own place.</summary>
    public Check With(WarningCode code, FormattableString message) =>
        With(new Warning(code, Place.ToString(), message));

    /// <summary>The graver result is the worse, and then the one with less to spare.</summary>
    public bool IsWorseThan(in Check other) => Result != other.Result ? Result > other.Result : Spare < other.Spare;
}
