using System.Text.Json;

namespace PumpApi.Http.Writing;

/// <summary>Every result lists the same symbols, so their JSON is made once.</summary>
internal sealed class UnitSymbolsConverter(UnitSystem units) : WriteOnlyConverter<UnitSymbols>
{
    private readonly byte[] json = JsonSerializer.SerializeToUtf8Bytes(UnitSymbols.Of(units));

    public override void Write(Utf8JsonWriter writer, UnitSymbols value, JsonSerializerOptions options) =>
        writer.WriteRawValue(json, skipInputValidation: true);
}
