using System.Reflection;
using System.Xml.Linq;

namespace PumpApi.Http.OpenApi;

/// <summary>What the OpenAPI document says of a field: its comment in the source, then its units, range or values.</summary>
internal static class FieldText
{
    private static readonly Dictionary<string, string> Comments = XDocument
        .Load(Path.Combine(AppContext.BaseDirectory, "PumpApi.xml"))
        .Descendants("member")
        .ToDictionary(
            member => $"{member.Attribute("name")?.Value}",
            member => $"{member.Element("summary")?.Value.Trim()}"
        );

    public static string? Of(Type type) => Comments.GetValueOrDefault($"T:{type.FullName}");

    public static string ForRequest(PropertyInfo field)
    {
        var (type, kind) = (ItemTypeOf(field), KindOf(field));
        var sizes = type == typeof(SizeReading) ? " NPS in inches when bare: 3, \"1-1/2\" or \"DN80\"." : "";
        var range = field.GetCustomAttribute<WithinAttribute>() is { } within
            ? $" Range: {within.Describe(kind, UnitSystem.Metric)}."
            : "";
        return $"{CommentOn(field)}{sizes}{UnitsOf(kind)}{range}";
    }

    public static string ForResult(PropertyInfo field)
    {
        var type = ItemTypeOf(field);
        var values = type.IsEnum
            ? $" Values, to which more may be added: {string.Join(", ", Enum.GetNames(type).Select(JsonName.Of))}."
            : "";
        return $"{CommentOn(field)}{UnitsOf(KindOf(field))}{values}";
    }

    private static string CommentOn(PropertyInfo field) =>
        Comments.GetValueOrDefault($"P:{field.DeclaringType?.FullName}.{field.Name}", "");

    private static Type ItemTypeOf(PropertyInfo field) =>
        field.PropertyType.GenericTypeArguments is [var item] ? item : field.PropertyType;

    private static QuantityKind? KindOf(PropertyInfo field) =>
        field.GetCustomAttribute<ReadsAttribute>()?.Kind ?? Quantities.KindOf(ItemTypeOf(field));

    private static string UnitsOf(QuantityKind? kind) =>
        kind is null
            ? ""
            : $" Unit: {kind.UnitIn(UnitSystem.Metric).Symbol} (metric), {kind.UnitIn(UnitSystem.Us).Symbol} (us).";
}
