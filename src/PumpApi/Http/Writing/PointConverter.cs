using System.Linq.Expressions;
using System.Reflection;
using System.Text;
using System.Text.Json;

namespace PumpApi.Http.Writing;

/// <summary>
/// Writes an object of quantities alone, such as a point of a curve, in one piece. That skips the serializer's work for
/// each field.
/// </summary>
internal sealed class PointConverter<T> : WriteOnlyConverter<T>
{
    private readonly Column[] columns;
    private readonly int room;

    public PointConverter(ResultUnits? units)
    {
        columns = Array.ConvertAll(typeof(T).GetProperties(), field => Column.Of(field, units));
        room = columns.Sum(column => column.Key.Length + JsonNumber.Room);
    }

    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
    {
        // A fixed size is the faster to clear.
        const int UsualRoom = 512;
        var text = room <= UsualRoom ? stackalloc byte[UsualRoom] : new byte[room];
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

    private sealed record Column(byte[] Key, WrittenUnit Unit, Func<T, double?> SiOf)
    {
        public static Column Of(PropertyInfo field, ResultUnits? units)
        {
            var quantity = Nullable.GetUnderlyingType(field.PropertyType) ?? field.PropertyType;
            var kind = Quantities.KindOf(quantity)
                ?? throw new InvalidOperationException($"{field.Name} is no quantity.");
            var point = Expression.Parameter(typeof(T));
            var optional = Expression.Convert(
                Expression.Property(point, field),
                typeof(Nullable<>).MakeGenericType(quantity)
            );
            var siOf = Expression.Lambda<Func<T, double?>>(
                Expression.Call(typeof(Quantities), nameof(Quantities.SiOf), [quantity], optional),
                point
            );
            return new(
                Encoding.UTF8.GetBytes($",\"{JsonName.Of(field.Name)}\":"),
                new WrittenUnit(kind, units),
                siOf.Compile()
            );
        }
    }
}
