using System.Text.Json;
using System.Text.Json.Serialization;

namespace PumpApi.Http.Writing;

/// <summary>A result's quantities are typed, and become JSON numbers in the caller's units here and nowhere else.</summary>
internal sealed class QuantityConverters(UnitSystem units) : JsonConverterFactory
{
    public override bool CanConvert(Type typeToConvert) => ConverterOf(typeToConvert) is not null;

    public override JsonConverter? CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        (JsonConverter?)ConverterOf(typeToConvert)?.GetConstructors()[0].Invoke([units]);

    private static Type? ConverterOf(Type type) =>
        Nullable.GetUnderlyingType(type) is not null ? null
        : Quantities.KindOf(type) is not null ? typeof(QuantityConverter<>).MakeGenericType(type)
        : type.GetProperties() is [_, ..] fields
        && Array.TrueForAll(fields, field => Quantities.KindOf(field.PropertyType) is not null)
            ? typeof(PointConverter<>).MakeGenericType(type)
        : null;

    private sealed class QuantityConverter<T>(UnitSystem units) : WriteOnlyConverter<T>
        where T : struct, IQuantity
    {
        private readonly Unit unit = default(T).Kind.UnitIn(units);

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            JsonNumber.Write(writer, unit.FromSi(value.Si));
    }
}
