using System.Buffers;
using System.Linq.Expressions;
using System.Reflection;
using System.Text;
using System.Text.Json;

namespace PumpApi.Http.Writing;

/// <summary>
/// A result of which an answer may have many thousands, nearly all with only an id, a keyword and quantities.
/// </summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class RowAttribute : Attribute;

/// <summary>
/// Writes a row, or a point of a curve, in one piece. That skips the serializer's work for each field. One that holds
/// an object or text to escape is written field by field.
/// </summary>
internal sealed class RowConverter<T>(ResultUnits? units) : WriteOnlyConverter<T>
{
    private const int Room = 512;
    private const int LongestText = 64;
    private const int NotPlain = -1;

    private readonly Column[] columns = Array.ConvertAll(Fields.Of(typeof(T)), field => ColumnOf(field, units));

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
    {
        Span<byte> text = stackalloc byte[Room];
        if (Format(value, text) is > 0 and var length)
        {
            writer.WriteRawValue(text[..length], skipInputValidation: true);
            return;
        }

        writer.WriteStartObject();
        foreach (var column in columns)
        {
            if (column.ValueOf(value) is not { } field)
                continue;
            writer.WritePropertyName(column.Name);
            JsonSerializer.Serialize(writer, field, column.Type, options);
        }

        writer.WriteEndObject();
    }

    private static Column ColumnOf(PropertyInfo field, ResultUnits? units)
    {
        if (Quantities.KindOf(field.PropertyType) is { } kind)
            return new QuantityColumn(field, new WrittenUnit(kind, units));
        if (field.PropertyType.IsEnum)
            return new KeywordColumn(field);
        return new Column(field);
    }

    private static Func<T, TValue> Getter<TValue>(PropertyInfo field, Func<Expression, Expression>? convert = null)
    {
        var row = Expression.Parameter(typeof(T));
        Expression value = Expression.Property(row, field);
        return Expression
            .Lambda<Func<T, TValue>>(convert?.Invoke(value) ?? Expression.Convert(value, typeof(TValue)), row)
            .Compile();
    }

    private int Format(T row, Span<byte> text)
    {
        var length = 0;
        foreach (var column in columns)
        {
            var hasRoom = length + column.Key.Length + LongestText + 3 <= Room;
            var written = hasRoom ? column.Format(row, text[length..]) : NotPlain;
            if (written == NotPlain)
                return NotPlain;
            length += written;
        }

        // The brace takes the place of the first comma.
        length = Math.Max(1, length);
        text[0] = (byte)'{';
        text[length] = (byte)'}';
        return length + 1;
    }

    /// <summary>Of text, or of anything that is not written in one piece.</summary>
    private class Column(PropertyInfo property)
    {
        private static readonly SearchValues<char> NeedNoEscape = SearchValues.Create([
            .. Enumerable.Range(' ', '~' - ' ' + 1).Select(code => (char)code).Except("\"\\"),
        ]);

        public Type Type => property.PropertyType;

        public JsonEncodedText Name { get; } = JsonEncodedText.Encode(JsonName.Of(property.Name));

        public byte[] Key { get; } = Encoding.UTF8.GetBytes($",\"{JsonName.Of(property.Name)}\":");

        public Func<T, object?> ValueOf { get; } = Getter<object?>(property);

        /// <summary>Writes a comma, its key and its value, or nothing where it has none. Returns the length.</summary>
        public virtual int Format(T row, Span<byte> text) =>
            ValueOf(row) switch
            {
                null => 0,
                string { Length: <= LongestText } plain when !plain.AsSpan().ContainsAnyExcept(NeedNoEscape) => Quote(
                    plain,
                    text
                ),
                _ => NotPlain,
            };

        protected int Quote(string plain, Span<byte> text)
        {
            Key.CopyTo(text);
            text[Key.Length] = (byte)'"';
            Ascii.FromUtf16(plain, text[(Key.Length + 1)..], out _);
            text[Key.Length + 1 + plain.Length] = (byte)'"';
            return Key.Length + plain.Length + 2;
        }
    }

    private sealed class KeywordColumn(PropertyInfo property) : Column(property)
    {
        private readonly Func<T, int> numberOf = Getter<int>(property);
        private readonly string[] words = Array.ConvertAll(Enum.GetNames(property.PropertyType), JsonName.Of);

        public override int Format(T row, Span<byte> text) => Quote(words[numberOf(row)], text);
    }

    private sealed class QuantityColumn(PropertyInfo property, WrittenUnit unit) : Column(property)
    {
        private readonly Func<T, double?> siOf = Getter<double?>(property, SiOf);

        public override int Format(T row, Span<byte> text)
        {
            if (siOf(row) is not { } si)
                return 0;
            Key.CopyTo(text);
            return Key.Length + JsonNumber.Format(unit.FromSi(si), text[Key.Length..]);
        }

        private static MethodCallExpression SiOf(Expression value)
        {
            var quantity = Nullable.GetUnderlyingType(value.Type) ?? value.Type;
            var optional = Expression.Convert(value, typeof(Nullable<>).MakeGenericType(quantity));
            return Expression.Call(typeof(Quantities), nameof(Quantities.SiOf), [quantity], optional);
        }
    }
}
