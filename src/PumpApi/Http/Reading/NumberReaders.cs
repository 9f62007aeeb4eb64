using System.Text.Json;

namespace PumpApi.Http.Reading;

/// <summary>A <see cref="WithinAttribute"/> in SI.</summary>
internal readonly struct Bounds(WithinAttribute range, QuantityKind? kind)
{
    private readonly double least = kind?.UnitIn(UnitSystem.Metric).ToSi(range.Least) ?? range.Least;
    private readonly double most = kind?.UnitIn(UnitSystem.Metric).ToSi(range.Most) ?? range.Most;

    /// <summary>The value, or NaN with a fault where it is out of range.</summary>
    public double Check(double si, ReadContext context)
    {
        if (range.OrZero && si == 0)
            return 0;
        if (double.IsFinite(si) && !si.Exceeds(most) && (range.Above ? si.Exceeds(least) : !si.IsUnder(least)))
            return Math.Clamp(si, least, most) + 0.0;
        var given = !double.IsFinite(si)
            ? "so large a number"
            : kind?.Describe(si, context.Units) ?? Figures.Round(si, 10);
        context.Fail($"Must be {range.Describe(kind, context.Units)}, not {given}. {range.Hint}".TrimEnd());
        return double.NaN;
    }
}

internal sealed class NumberReader(WithinAttribute range) : ValueReader<double>
{
    private readonly Bounds bounds = new(range, null);

    public override double Read(ref Utf8JsonReader json, ReadContext context)
    {
        var number =
            json.TokenType == JsonTokenType.Number ? Literal(ref json)
            : context.Text(ref json, "a number") is { } text ? context.Take(NumberParser.Parse(text))
            : null;
        return number is { } value ? bounds.Check(value, context) : double.NaN;
    }

    public static double Literal(ref Utf8JsonReader json) =>
        json.TryGetInt32(out var whole) ? whole
        : json.TryGetDouble(out var number) ? number
        : double.PositiveInfinity;
}

internal sealed class CountReader(WithinAttribute range) : ValueReader<int>
{
    private readonly NumberReader numbers = new(range);

    public override int Read(ref Utf8JsonReader json, ReadContext context)
    {
        var number = numbers.Read(ref json, context);
        if (double.IsInteger(number))
            return (int)number;
        if (!double.IsNaN(number))
            context.Fail($"Must be a whole number, not {Figures.Round(number, 10)}.");
        return (int)range.Least;
    }
}

internal sealed class ReadingReader(QuantityKind kind, QuantityKind? alternative, WithinAttribute range)
    : ValueReader<Domain.Units.Reading>
{
    private readonly Bounds bounds = new(range, kind);
    private readonly Bounds alternativeBounds = new(range, alternative);

    public override Domain.Units.Reading Read(ref Utf8JsonReader json, ReadContext context)
    {
        var found =
            json.TokenType == JsonTokenType.Number
                ? Domain.Units.Reading.Bare(NumberReader.Literal(ref json), kind, context.Units)
            : context.Text(ref json, "a number, or text with a number and its unit") is { } text
                ? context.Take(QuantityParser.Parse(text, kind, context.Units, alternative))
            : null;
        return found is { } reading
            ? reading with
            {
                Si = (reading.Kind == kind ? bounds : alternativeBounds).Check(reading.Si, context),
            }
            : new(double.NaN, kind, false);
    }
}

internal sealed class QuantityReader<T>(ReadingReader readings) : ValueReader<T>
    where T : struct, IQuantity<T>
{
    public override T Read(ref Utf8JsonReader json, ReadContext context) =>
        T.FromSi(readings.Read(ref json, context).Si);
}
