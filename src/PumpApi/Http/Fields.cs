using System.Reflection;

namespace PumpApi.Http;

internal static class Fields
{
    /// <summary>
    /// The public properties of a request or a result. One that hides another of its name stands for it.
    /// </summary>
    public static PropertyInfo[] Of(Type type) =>
        [.. type.GetProperties(BindingFlags.Public | BindingFlags.Instance).DistinctBy(property => property.Name)];

    /// <summary>In any letter case.</summary>
    public static PropertyInfo? Named(string name, Type type) =>
        Array.Find(Of(type), field => field.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>What an optional value or a list holds; else the type itself.</summary>
    public static Type ItemOf(Type type) => type.GenericTypeArguments is [var item] ? item : type;
}
