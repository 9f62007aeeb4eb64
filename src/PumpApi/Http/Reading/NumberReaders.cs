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

        var isEnough = range.Above ? si.Exceeds(least) : !si.IsUnder(least);
        // Adding 0 turns −0 into 0.
        if (double.IsFinite(si) && isEnough && !si.Exceeds(most))
            return Math.Clamp(si, least, most) + 0.0;

        context.Fail($"Must be {range.Describe(kind, context.Units)}, not {Show(si, context)}. {range.Hint}".TrimEnd());
        return double.NaN;
    }

    private string Show(double si, ReadContext context)
    {
        if (!double.IsFinite(si))
            return "so large a number";
        return kind is null ? Figures.Round(si, 10) : context.Units[kind].Describe(si);
    }
}

internal class NumberReader(WithinAttribute range) : ValueReader<double>
{
    private readonly Bounds bounds = new(range, null);

    public override ValueShape Shape => new ValueShape.Number();

    /// <summary>The JSON number here. One that is too large for a double is infinity.</summary>
    public static double Literal(ref Utf8JsonReader json)
    {
        if (json.TryGetInt32(out var whole))
            return whole;
        return json.TryGetDouble(out var number) ? number : double.PositiveInfinity;
    }

    public override double Read(ref Utf8JsonReader json, ReadContext context)
    {
        if (json.TokenType == JsonTokenType.Number)
            return bounds.Check(Literal(ref json), context);
        if (context.Text(ref json, "a number") is not { } text)
            return double.NaN;
        return context.Take(Parse(text)) is { } number ? bounds.Check(number, context) : double.NaN;
    }

    protected virtual Parsed<double> Parse(string text) => NumberParser.Parse(text);
}

internal sealed class CountReader(WithinAttribute range) : ValueReader<int>
{
    private readonly NumberReader numbers = new(range);

    public override ValueShape Shape => new ValueShape.Number(IsWhole: true);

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
