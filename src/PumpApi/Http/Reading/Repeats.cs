namespace PumpApi.Http.Reading;

/// <summary>The items of a list whose key an earlier item has too.</summary>
internal sealed class Repeats<T>
    where T : class
{
    private readonly HashSet<T> later = [];

    public Repeats(IEnumerable<T>? items, Func<T, string?> keyOf)
    {
        HashSet<string> keys = [];
        foreach (var item in items ?? [])
        {
            if (keyOf(item) is { } key && !keys.Add(key))
                later.Add(item);
        }
    }

    public bool Contains(T item) => later.Count > 0 && later.Contains(item);
}
