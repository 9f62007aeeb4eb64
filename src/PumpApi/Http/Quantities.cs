using System.Reflection;

namespace PumpApi.Http;

/// <summary>What the code that reads, writes and describes fields needs to know of their quantities.</summary>
internal static class Quantities
{
    /// <summary>Null unless the type is a quantity, or an optional one.</summary>
    public static QuantityKind? KindOf(Type type)
    {
        var value = Nullable.GetUnderlyingType(type) ?? type;
        var isQuantity = value.IsValueType && value.IsAssignableTo(typeof(IQuantity));
        return isQuantity ? (Activator.CreateInstance(value) as IQuantity)?.Kind : null;
    }

    /// <summary>What a bare number in this field is, or in its list.</summary>
    public static QuantityKind? KindOf(PropertyInfo field) =>
        field.GetCustomAttribute<ReadsAttribute>()?.Kind ?? KindOf(Fields.ItemOf(field.PropertyType));
}
