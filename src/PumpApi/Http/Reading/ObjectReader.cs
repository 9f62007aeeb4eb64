using System.Linq.Expressions;
using System.Reflection;
using System.Text.Json;

namespace PumpApi.Http.Reading;

/// <summary>Reads a request class through its public properties.</summary>
internal sealed class ObjectReader<T>()
    : KeyedReader<T>(Array.ConvertAll(Properties, property => JsonName.Of(property.Name)), "field")
    where T : class, new()
{
    private static readonly PropertyInfo[] Properties = Fields.Of(typeof(T));

    // In shared generic code, new T() goes through reflection.
    private static readonly Func<T> Construct = Expression.Lambda<Func<T>>(Expression.New(typeof(T))).Compile();

    private static readonly Exclusion[] Exclusions =
    [
        .. from field in Properties.Index()
        let rule = field.Item.GetCustomAttribute<ExcludesAttribute>()
        from other in rule?.Others ?? []
        select new Exclusion(
            field.Index,
            Array.FindIndex(Properties, property => property.Name == other),
            rule?.Message
        ),
    ];

    private readonly Field[] fields = Array.ConvertAll(Fields.WaysIn(typeof(T)), FieldFor);

    public override ValueShape Shape => new ValueShape.Fields(typeof(T));

    protected override T Create() => Construct();

    protected override string? OwnHintFor(string typed) =>
        typeof(T)
            .GetCustomAttributes<HintAttribute>()
            .FirstOrDefault(hint => hint.Field.Equals(typed, StringComparison.OrdinalIgnoreCase))
            ?.Advice;

    protected override void ReadValue(int index, T target, ref Utf8JsonReader json, ReadContext context) =>
        fields[index].Read(target, ref json, context);

    protected override void CheckTogether(ReadOnlySpan<bool> given, ReadContext context)
    {
        string? said = null;
        foreach (var (field, other, message) in Exclusions)
        {
            var isSaidAlready = message is not null && message == said;
            if (!given[field] || !given[other] || isSaidAlready)
                continue;

            var name = JsonName.Of(Properties[field].Name);
            said = message ?? $"Give {name} or {JsonName.Of(Properties[other].Name)}, not both.";
            context.Enter(name);
            context.Fail(said);
            context.Leave();
        }
    }

    private static Field FieldFor(PropertyInfo[] way)
    {
        var type = typeof(Field<>).MakeGenericType(typeof(T), way[^1].PropertyType);
        return Activator.CreateInstance(type, [way]) as Field
            ?? throw new InvalidOperationException($"{way[^1].Name} cannot be read.");
    }

    private readonly record struct Exclusion(int Field, int Other, string? Message);

    private abstract class Field
    {
        public abstract void Read(T target, ref Utf8JsonReader json, ReadContext context);
    }

    private sealed class Field<TValue>(PropertyInfo[] way) : Field
    {
        private readonly ValueReader<TValue> reader = (ValueReader<TValue>)ValueReaders.For(way[^1]);
        private readonly Action<T, TValue> set = SetterOf(way);

        public override void Read(T target, ref Utf8JsonReader json, ReadContext context) =>
            set(target, reader.Read(ref json, context));

        private static Action<T, TValue> SetterOf(PropertyInfo[] way)
        {
            if (way is [{ SetMethod: { } ownSetter }])
                return ownSetter.CreateDelegate<Action<T, TValue>>();

            var target = Expression.Parameter(typeof(T));
            var value = Expression.Parameter(typeof(TValue));
            var field = way.Aggregate<PropertyInfo, Expression>(target, Expression.Property);
            return Expression.Lambda<Action<T, TValue>>(Expression.Assign(field, value), target, value).Compile();
        }
    }
}
