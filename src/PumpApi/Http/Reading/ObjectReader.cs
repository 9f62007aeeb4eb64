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

    private readonly Field[] fields = Array.ConvertAll(Properties, FieldFor);

    public override ValueShape Shape => new ValueShape.Fields(typeof(T));

    protected override T Create() => Construct();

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

    private static Field FieldFor(PropertyInfo property)
    {
        var type = typeof(Field<>).MakeGenericType(typeof(T), property.PropertyType);
        return Activator.CreateInstance(type, property) as Field
            ?? throw new InvalidOperationException($"{property.Name} cannot be read.");
    }

    private readonly record struct Exclusion(int Field, int Other, string? Message);

    private abstract class Field
    {
        public abstract void Read(T target, ref Utf8JsonReader json, ReadContext context);
    }

    private sealed class Field<TValue>(PropertyInfo property) : Field
    {
        private readonly ValueReader<TValue> reader = (ValueReader<TValue>)ValueReaders.For(property);
        private readonly Action<T, TValue> set = property.SetMethod?.CreateDelegate<Action<T, TValue>>()
            ?? throw new InvalidOperationException($"{property.Name} needs a setter.");

        public override void Read(T target, ref Utf8JsonReader json, ReadContext context) =>
            set(target, reader.Read(ref json, context));
    }
}
