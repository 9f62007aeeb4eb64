using System.Linq.Expressions;
using System.Reflection;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace PumpApi.Http.Writing;

/// <summary>A result's quantities are typed, and become JSON numbers in the caller's units here and nowhere else.</summary>
internal sealed class ResultConverters(UnitSystem units) : JsonConverterFactory
{
    public override bool CanConvert(Type typeToConvert) => ConverterOf(typeToConvert) is not null;

    public override JsonConverter? CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        (JsonConverter?)ConverterOf(typeToConvert)?.GetConstructors()[0].Invoke(typeToConvert == typeof(double) ? [] : [units]);

    private static Type? ConverterOf(Type type) =>
        type == typeof(double) ? typeof(NumberConverter)
        : Nullable.GetUnderlyingType(type) is not null ? null
        : Quantities.KindOf(type) is not null ? typeof(QuantityConverter<>).MakeGenericType(type)
        : type.GetProperties() is [_, ..] fields && Array.TrueForAll(fields, field => Quantities.KindOf(field.PropertyType) is not null) ? typeof(PointConverter<>).MakeGenericType(type)
        : null;

    private sealed class NumberConverter : WriteOnlyConverter<double>
    {
        public override void Write(Utf8JsonWriter writer, double value, JsonSerializerOptions options) => JsonNumber.Write(writer, value);
    }

    private sealed class QuantityConverter<T>(UnitSystem units) : WriteOnlyConverter<T>
        where T : struct, IQuantity
    {
        private readonly Unit unit = default(T).Kind.UnitIn(units);

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) => JsonNumber.Write(writer, unit.FromSi(value.Si));
    }

    /// <summary>An object of quantities alone, such as a point of a curve. Written in one piece, it skips the serializer's work for each field.</summary>
    private sealed class PointConverter<T>(UnitSystem units) : WriteOnlyConverter<T>
    {
        private const int Room = 512;

        private readonly Column[] columns = Array.ConvertAll(typeof(T).GetProperties(), field => new Column(field, units));

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
        {
            Span<byte> text = stackalloc byte[Room];
            writer.WriteRawValue(text[..Format(value, text)], skipInputValidation: true);
        }

        private int Format(T point, Span<byte> text)
        {
            var length = 0;
            foreach (var column in columns)
            {
                if (column.SiOf(point) is not { } si)
                    continue;
                column.Key.CopyTo(text[length..]);
                length += column.Key.Length;
                length += JsonNumber.Format(column.Unit.FromSi(si), text[length..]);
            }

            // The brace takes the place of the first comma.
            length = Math.Max(1, length);
            (text[0], text[length]) = ((byte)'{', (byte)'}');
            return length + 1;
        }

        private sealed class Column
        {
            public Column(PropertyInfo field, UnitSystem units)
            {
                Key = Encoding.UTF8.GetBytes($",\"{JsonName.Of(field.Name)}\":");
                var quantity = Nullable.GetUnderlyingType(field.PropertyType) ?? field.PropertyType;
                Unit = Quantities.KindOf(quantity)!.UnitIn(units);
                var point = Expression.Parameter(typeof(T));
                var optional = Expression.Convert(Expression.Property(point, field), typeof(Nullable<>).MakeGenericType(quantity));
                SiOf = Expression.Lambda<Func<T, double?>>(Expression.Call(typeof(Quantities), nameof(Quantities.SiOf), [quantity], optional), point).Compile();
            }

            public byte[] Key { get; }

            public Unit Unit { get; }

            public Func<T, double?> SiOf { get; }
        }
    }
}
