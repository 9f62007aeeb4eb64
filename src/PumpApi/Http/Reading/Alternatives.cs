using System.Reflection;

namespace PumpApi.Http.Reading;

/// <summary>
/// Names the fields that say the same as this one in another way. The reader refuses one of them beside it, at this
/// field. Where a case sets either, the other gives way.
/// </summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class ExcludesAttribute(params string[] others) : Attribute
{
    public IReadOnlyList<string> Others => others;

    /// <summary>For a choice of many ways. Only the first field that breaks it is at fault.</summary>
    public string? Message { get; set; }
}

/// <summary>Names the fields that give way where a case sets this one, though a request may have them beside it.</summary>
[AttributeUsage(AttributeTargets.Property)]
internal sealed class ReplacesAttribute(params string[] others) : Attribute
{
    public IReadOnlyList<string> Others => others;
}

internal static class Alternatives
{
    /// <summary>The fields of an input that give way to one of them.</summary>
    public static IEnumerable<string> To(string field, Type input) =>
        Fields.Named(field, input) is { } set
            ? Fields.Of(input).Where(other => GivesWay(other, set)).Select(other => other.Name)
            : [];

    /// <summary>Those that replace it and are replaced by it, though a request may have both.</summary>
    public static IEnumerable<string> PartnersOf(string field, Type input) =>
        Fields.Named(field, input) is { } set
            ? Fields.Of(input).Where(other => Replaces(set, other) && Replaces(other, set)).Select(other => other.Name)
            : [];

    private static bool Replaces(PropertyInfo field, PropertyInfo other) =>
        field.GetCustomAttribute<ReplacesAttribute>()?.Others.Contains(other.Name) is true;

    private static bool GivesWay(PropertyInfo other, PropertyInfo set) =>
        Excludes(set, other) || Excludes(other, set) || Replaces(set, other);

    private static bool Excludes(PropertyInfo field, PropertyInfo other) =>
        field.GetCustomAttribute<ExcludesAttribute>()?.Others.Contains(other.Name) is true;
}
