namespace PumpApi.Http;

/// <summary>What the code that reads, writes and describes fields needs to know of their quantities.</summary>
internal static class Quantities
{
    /// <summary>Null unless the type is a quantity, or an optional one.</summary>
    public static QuantityKind? KindOf(Type type) =>
        (Nullable.GetUnderlyingType(type) ?? type) is { IsValueType: true } value
        && value.IsAssignableTo(typeof(IQuantity))
            ? (Activator.CreateInstance(value) as IQuantity)?.Kind
            : null;

    public static double? SiOf<T>(T? quantity)
        where T : struct, IQuantity => quantity?.Si;
}
