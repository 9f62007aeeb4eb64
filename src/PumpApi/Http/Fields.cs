using System.Reflection;

namespace PumpApi.Http;

internal static class Fields
{
    /// <summary>The public properties of a request or a result, with those of its parts in each part's place.</summary>
    public static PropertyInfo[] Of(Type type) => Array.ConvertAll(WaysIn(type), way => way[^1]);

    /// <summary>For each field, the parts that lead to it and then the field. Of two with one name, the first stands.</summary>
    public static PropertyInfo[][] WaysIn(Type type) =>
        [
            .. type.GetProperties(BindingFlags.Public | BindingFlags.Instance)
                .SelectMany(WaysThrough)
                .DistinctBy(way => way[^1].Name),
        ];

    /// <summary>In any letter case.</summary>
    public static PropertyInfo? Named(string name, Type type) =>
        Array.Find(Of(type), field => field.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>What an optional value or a list holds; else the type itself.</summary>
    public static Type ItemOf(Type type) => type.GenericTypeArguments is [var item] ? item : type;

    private static IEnumerable<PropertyInfo[]> WaysThrough(PropertyInfo property) =>
        property.IsDefined(typeof(PartAttribute))
            ? WaysIn(property.PropertyType).Select(way => (PropertyInfo[])[property, .. way])
            :
            [
                [property],
            ];
}
