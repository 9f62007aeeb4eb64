using System.Reflection;
using System.Xml.Linq;

namespace PumpApi.Http.OpenApi;

/// <summary>
/// What the OpenAPI document says of a field: its comment in the source, then its units, range or values.
/// </summary>
internal static class FieldText
{
    private static readonly Dictionary<string, string> Comments = XDocument
        .Load(Path.Combine(AppContext.BaseDirectory, "PumpApi.xml"))
        .Descendants("member")
        .ToDictionary(
            member => $"{member.Attribute("name")?.Value}",
            member => OnOneLine(member.Element("summary")?.Value ?? "")
        );

    public static string? Of(Type type) => Comments.GetValueOrDefault($"T:{NameInComments(type)}");

    public static string ForRequest(PropertyInfo field)
    {
        var kind = Quantities.KindOf(field);
        var within = field.GetCustomAttribute<WithinAttribute>();
        var range = within is null ? "" : $" Range: {within.Describe(kind, ResultUnits.Of(UnitSystem.Metric))}.";
        return $"{CommentOn(field)}{UnitsOf(kind)}{range}";
    }

    public static string ForResult(PropertyInfo field)
    {
        var type = Fields.ItemOf(field.PropertyType);
        var values = type.IsEnum
            ? $" Values, to which more may be added: {string.Join(", ", Enum.GetNames(type).Select(JsonName.Of))}."
            : "";
        return $"{CommentOn(field)}{UnitsOf(Quantities.KindOf(field))}{values}";
    }

    private static string OnOneLine(string text) =>
        string.Join(' ', text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries));

    private static string CommentOn(PropertyInfo field) =>
        Comments.GetValueOrDefault($"P:{NameInComments(field.DeclaringType)}.{field.Name}", "");

    private static string? NameInComments(Type? type) =>
        (type is { IsGenericType: true } ? type.GetGenericTypeDefinition() : type)?.FullName;

    private static string UnitsOf(QuantityKind? kind) =>
        kind is null
            ? ""
            : $" Unit: {kind.UnitIn(UnitSystem.Metric).Symbol} (metric), {kind.UnitIn(UnitSystem.Us).Symbol} (us).";
}
