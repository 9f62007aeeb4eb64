using System.Reflection;
using System.Text.Json;

namespace PumpApi.Http.Reading;

/// <summary>Chooses the reader of a field from its type and attributes.</summary>
internal static class ValueReaders
{
    public static ValueReader For(PropertyInfo field) => For(field.PropertyType, field);

    private static ValueReader For(Type type, PropertyInfo field)
    {
        var ownReader = field.GetCustomAttribute<ReadByAttribute>()?.Create();
        if (ownReader is not null && typeof(ValueReader<>).MakeGenericType(type).IsInstanceOfType(ownReader))
            return ownReader;
        if (Nullable.GetUnderlyingType(type) is { } inner)
            return Make(typeof(OptionalReader<>), inner, For(inner, field));
        if (type.GenericTypeArguments is [var item])
            return Make(typeof(ListReader<>), item, For(item, field), Needed<MaxLengthAttribute>(field).Length);

        if (type.IsEnum)
            return Make(typeof(EnumReader<>), type);
        if (type == typeof(string))
            return new LabelReader();
        if (type == typeof(bool))
            return new FlagReader();
        if (type == typeof(double))
            return new NumberReader(Needed<WithinAttribute>(field));
        if (type == typeof(int))
            return new CountReader(Needed<WithinAttribute>(field));
        if (type == typeof(RawJson))
            return new RawReader(new ValueShape.Fields(Needed<HoldsAttribute>(field).Request));
        if (type == typeof(Domain.Units.Reading))
            return ReadingsOf(field);
        if (Quantities.KindOf(type) is not null)
            return Make(typeof(QuantityReader<>), type, ReadingsOf(field));
        return Make(typeof(ObjectReader<>), type);
    }

    private static ReadingReader ReadingsOf(PropertyInfo field)
    {
        var kind = Quantities.KindOf(field) ?? throw new InvalidOperationException($"{field.Name} needs a kind.");
        return new ReadingReader(
            kind,
            field.GetCustomAttribute<ReadsAttribute>()?.Alternative,
            Needed<WithinAttribute>(field)
        )
        {
            ByLiquid = KindByLiquid(kind, field),
            NeedsItsUnit = field.IsDefined(typeof(NeedsItsUnitAttribute)),
        };
    }

    private static QuantityKind? KindByLiquid(QuantityKind kind, PropertyInfo field)
    {
        if (kind == QuantityKind.Flow)
            return QuantityKind.MassFlow;

        return field.IsDefined(typeof(PressureOrHeadAttribute)) ? QuantityKind.Head : null;
    }

    private static T Needed<T>(PropertyInfo field)
        where T : Attribute =>
        field.GetCustomAttribute<T>() ?? throw new InvalidOperationException($"{field.Name} needs a {typeof(T).Name}.");

    private static ValueReader Make(Type reader, Type value, params object?[] arguments) =>
        Activator.CreateInstance(reader.MakeGenericType(value), arguments) as ValueReader
        ?? throw new InvalidOperationException($"{value} cannot be read.");

    private sealed class OptionalReader<T>(ValueReader<T> inner) : ValueReader<T?>
        where T : struct
    {
        public override ValueShape Shape => inner.Shape;

        public override T? Read(ref Utf8JsonReader json, ReadContext context) => inner.Read(ref json, context);
    }
}
