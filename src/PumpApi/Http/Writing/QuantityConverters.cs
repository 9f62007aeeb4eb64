using System.Text.Json;
using System.Text.Json.Serialization;

namespace PumpApi.Http.Writing;

/// <summary>
/// A result's quantities are typed, and become JSON numbers in the caller's units here and nowhere else.
/// </summary>
internal sealed class QuantityConverters(ResultUnits? units) : JsonConverterFactory
{
    public override bool CanConvert(Type typeToConvert) => ConverterOf(typeToConvert) is not null;

    public override JsonConverter? CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        (JsonConverter?)ConverterOf(typeToConvert)?.GetConstructors()[0].Invoke([units]);

    private static Type? ConverterOf(Type type)
    {
        var isAQuantity = Nullable.GetUnderlyingType(type) is null && Quantities.KindOf(type) is not null;
        return isAQuantity ? typeof(QuantityConverter<>).MakeGenericType(type) : null;
    }

    private sealed class QuantityConverter<T>(ResultUnits? units) : WriteOnlyConverter<T>
        where T : struct, IQuantity
    {
        private readonly WrittenUnit unit = new(default(T).Kind, units);

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            JsonNumber.Write(writer, unit.FromSi(value.Si));
    }
}
