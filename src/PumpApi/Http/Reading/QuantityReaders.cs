using System.Text.Json;
using QuantityReading = PumpApi.Domain.Units.Reading;

namespace PumpApi.Http.Reading;

internal sealed class ReadingReader(QuantityKind kind, QuantityKind? alternative, WithinAttribute range)
    : ValueReader<QuantityReading>
{
    private readonly Bounds bounds = new(range, kind);
    private readonly Bounds alternativeBounds = new(range, alternative);

    /// <summary>A further kind, which the liquid's density turns into this one: a mass flow, or a head.</summary>
    public QuantityKind? ByLiquid { get; init; }

    public bool NeedsItsUnit { get; init; }

    public override ValueShape Shape => new ValueShape.NumberOrText();

    public override QuantityReading Read(ref Utf8JsonReader json, ReadContext context)
    {
        if (Parse(ref json, context) is not { } reading)
            return new QuantityReading(double.NaN, kind, IsBare: false);

        if (NeedsItsUnit && reading.IsBare)
        {
            context.Fail($"Needs its unit, since a bare number would be read in {kind.UnitIn(context.System).Symbol}.");
            return reading with { Si = double.NaN };
        }

        if (kind == QuantityKind.Head && reading.Kind != kind)
            return AsHeadOfWater(reading, context);

        var limits = reading.Kind == kind ? bounds : alternativeBounds;
        return reading with { Si = limits.Check(reading.Si, context) };
    }

    /// <summary>A pressure that stands for a head is in range where its head at specific gravity 1 is.</summary>
    private QuantityReading AsHeadOfWater(QuantityReading pressure, ReadContext context)
    {
        var head = PressureDifference.FromPascals(pressure.Si).HeadAtGravityOne;
        return double.IsNaN(bounds.Check(head.Meters, context)) ? pressure with { Si = double.NaN } : pressure;
    }

    private QuantityReading? Parse(ref Utf8JsonReader json, ReadContext context)
    {
        if (json.TokenType == JsonTokenType.Number)
            return QuantityReading.Bare(NumberReader.Literal(ref json), kind, context.System);

        var text = context.Text(ref json, "a number, or text with a number and its unit");
        if (text is null)
            return null;

        var parsed = QuantityParser.Parse(text, kind, context.System, alternative);
        var mayNeedLiquid = !parsed.Succeeded && context.MayKnowLiquid;
        if (
            mayNeedLiquid
            && ByLiquid is { } other
            && QuantityParser.Parse(text, other, context.System) is { Succeeded: true } stated
        )
            return context.AskForDensity() is { } density ? Convert(stated.Value, density) : null;

        return context.Take(parsed);
    }

    private QuantityReading Convert(QuantityReading stated, Density density)
    {
        var si =
            stated.Kind == QuantityKind.MassFlow
                ? density.VolumeFlowOf(MassFlow.FromKilogramsPerSecond(stated.Si)).CubicMetersPerSecond
                : density.PressureOf(Length.FromMeters(stated.Si)).Pascals;
        return new QuantityReading(si, kind, IsBare: false);
    }
}

internal sealed class QuantityReader<T>(ReadingReader readings) : ValueReader<T>
    where T : struct, IQuantity<T>
{
    public override ValueShape Shape => readings.Shape;

    public override T Read(ref Utf8JsonReader json, ReadContext context) =>
        T.FromSi(readings.Read(ref json, context).Si);
}
