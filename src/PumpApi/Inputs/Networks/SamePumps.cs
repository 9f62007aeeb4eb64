using System.Reflection;

namespace PumpApi.Inputs.Networks;

/// <summary>
/// Fills in the pumps that are given by sameAs, so that all rules and all studies see whole pumps.
/// </summary>
internal static class SamePumps
{
    public static List<LinkInput>? Resolve(List<LinkInput>? links)
    {
        if (links is null || !links.Exists(link => link.Pump?.SameAs is not null))
            return links;

        var originals = links.Where(link => link.Pump is { SameAs: null }).ToLookup(link => link.Id, link => link.Pump);
        foreach (var link in links)
        {
            if (link.Pump is not { SameAs: { } id } stated || originals[id].FirstOrDefault() is not { } original)
                continue;

            link.Pump = Merge(original, stated);
            Copy(original.Specified, stated.Specified, link.Pump.Specified);
            (link.Pump.Original, link.Pump.AsStated) = (original, stated);
        }

        return links;
    }

    /// <summary>The original, with the fields of that type that the other states.</summary>
    public static T Merge<T>(T original, T stated)
        where T : class, new() => Copy(original, stated, new T());

    private static T Copy<T>(T original, T stated, T merged)
        where T : class
    {
        var fields = typeof(T)
            .GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(field => field.CanWrite)
            .ToList();
        var givingWay = fields
            .Where(field => field.GetValue(stated) is not null)
            .SelectMany(field => Alternatives.To(field.Name, typeof(T)))
            .ToHashSet();
        foreach (var field in fields)
            field.SetValue(
                merged,
                field.GetValue(stated) ?? (givingWay.Contains(field.Name) ? null : field.GetValue(original))
            );
        return merged;
    }
}
