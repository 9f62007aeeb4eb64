using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace PumpApi.Http;

/// <summary>Writes responses. Their quantities are typed, and become numbers in the caller's units here and nowhere else.</summary>
internal static class ResponseJson
{
    private static readonly JsonSerializerOptions Metric = Create(UnitSystem.Metric);
    private static readonly JsonSerializerOptions Us = Create(UnitSystem.Us);

    public static JsonSerializerOptions For(UnitSystem units) => units == UnitSystem.Us ? Us : Metric;

    /// <summary>A keyword or a field as JSON spells it.</summary>
    public static string Spell(object name) => JsonNamingPolicy.CamelCase.ConvertName($"{name}");

    public static QuantityKind? KindOf(Type type) => type.IsValueType && type.IsAssignableTo(typeof(IQuantity)) ? (Activator.CreateInstance(type) as IQuantity)?.Kind : null;

    private static JsonSerializerOptions Create(UnitSystem units) => new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase), new QuantityWriters(units) },
    };

    private sealed class QuantityWriters(UnitSystem units) : JsonConverterFactory
    {
        public override bool CanConvert(Type typeToConvert) => KindOf(typeToConvert) is not null;

        public override JsonConverter? CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
            (JsonConverter?)Activator.CreateInstance(typeof(QuantityConverter<>).MakeGenericType(typeToConvert), units);
    }

    private sealed class QuantityConverter<T>(UnitSystem units) : JsonConverter<T>
        where T : struct, IQuantity<T>
    {
        private readonly Unit unit = default(T).Kind.UnitIn(units);

        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) => T.FromSi(unit.ToSi(reader.GetDouble()));

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => writer.WriteNumberValue(unit.FromSi(value.Si));
    }
}
