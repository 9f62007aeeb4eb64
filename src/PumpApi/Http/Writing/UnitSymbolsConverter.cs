using System.Text.Json;

namespace PumpApi.Http.Writing;

/// <summary>Most results list the same symbols, so their JSON is made once.</summary>
internal sealed class UnitSymbolsConverter(ResultUnits? usual) : WriteOnlyConverter<UnitSymbols>
{
    private readonly byte[]? json = usual is null ? null : JsonOf(new UnitSymbols(usual));

    public override void Write(Utf8JsonWriter writer, UnitSymbols value, JsonSerializerOptions options) =>
        writer.WriteRawValue(json ?? JsonOf(value), skipInputValidation: true);

    private static byte[] JsonOf(UnitSymbols symbols) => JsonSerializer.SerializeToUtf8Bytes(symbols.ByKind());
}
