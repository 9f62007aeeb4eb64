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

    private readonly Field[] fields = Array.ConvertAll(Properties, FieldFor);

    public override ValueShape Shape => new ValueShape.Fields(typeof(T));

    protected override T Create() => Construct();

    protected override void ReadValue(int index, T target, ref Utf8JsonReader json, ReadContext context) =>
        fields[index].Read(target, ref json, context);

    private static Field FieldFor(PropertyInfo property)
    {
        var type = typeof(Field<>).MakeGenericType(typeof(T), property.PropertyType);
        return Activator.CreateInstance(type, property) as Field
            ?? throw new InvalidOperationException($"{property.Name} cannot be read.");
    }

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
