using System.Text.Json;

namespace PumpApi.Inputs.Segments;

internal sealed class PriceAttribute() : WithinAttribute(0, 1e9);

/// <summary>Reads the price of the request's unit of length, and gives that of a meter.</summary>
internal sealed class PriceReader() : NumberReader(new PriceAttribute())
{
    public override double Read(ref Utf8JsonReader json, ReadContext context) =>
        base.Read(ref json, context) / QuantityKind.Length.UnitIn(context.System).ToSi(1);
}
