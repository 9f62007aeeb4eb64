using System.Reflection;
using System.Text.Json;

namespace PumpApi.Http.Reading;

/// <summary>Chooses the reader of a field from its type and attributes.</summary>
internal static class ValueReaders
{
    /// <summary>The types that a request names by a key of a catalogue.</summary>
    public static IEnumerable<KeyValuePair<string, object>>? KeywordsOf(Type type) =>
        type.IsEnum
            ? Enum.GetValues(type).Cast<object>().Select(value => KeyValuePair.Create(JsonName.Of(value), value))
        : type == typeof(Material)
            ? Material.All.Select(material => KeyValuePair.Create(material.Key, (object)material))
        : type == typeof(Substance)
            ? Substance.All.Select(substance => KeyValuePair.Create(substance.Key, (object)substance))
        : null;

    /// <summary>The <see cref="ValueReader{T}"/> of a field, or of the items of its list.</summary>
    public static object For(Type type, PropertyInfo field)
    {
        var range = field.GetCustomAttribute<WithinAttribute>();
        return type switch
        {
            _ when Nullable.GetUnderlyingType(type) is { } inner => Make(
                typeof(OptionalReader<>),
                inner,
                For(inner, field)
            ),
            _ when KeywordsOf(type) is { } keywords => Make(typeof(KeywordReader<>), type, keywords),
            _ when type == typeof(string) => new LabelReader(),
            _ when type == typeof(bool) => new FlagReader(),
            _ when type == typeof(double) => new NumberReader(Range()),
            _ when type == typeof(int) => new CountReader(Range()),
            _ when type == typeof(SizeReading) => new SizeReader(),
            _ when type == typeof(Schedule) => new ScheduleReader(),
            _ when type == typeof(RawJson) => new RawReader(),
            _ when type == typeof(List<FittingCount>) => new FittingsReader(),
            _ when field.GetCustomAttribute<ReadsAttribute>() is { Kind: { } kind } reads => new ReadingReader(
                kind,
                reads.Alternative,
                Range()
            ),
            _ when Quantities.KindOf(type) is { } kind => Make(
                typeof(QuantityReader<>),
                type,
                new ReadingReader(kind, null, Range())
            ),
            { GenericTypeArguments: [var item] } => Make(
                typeof(ListReader<>),
                item,
                For(item, field),
                field.GetCustomAttribute<MaxLengthAttribute>()?.Length
            ),
            _ => Make(typeof(ObjectReader<>), type),
        };

        WithinAttribute Range() => range ?? throw new InvalidOperationException($"{field.Name} needs a range.");
    }

    private static object Make(Type reader, Type value, params object?[] arguments) =>
        Activator.CreateInstance(reader.MakeGenericType(value), arguments)
        ?? throw new InvalidOperationException($"{value} cannot be read.");

    private sealed class OptionalReader<T>(ValueReader<T> inner) : ValueReader<T?>
        where T : struct
    {
        public override T? Read(ref Utf8JsonReader json, ReadContext context) => inner.Read(ref json, context);
    }
}
