namespace PumpApi.Http.Reading;

/// <summary>What is wrong with a request, by the path of each field.</summary>
internal sealed class Faults
{
    public const string Root = "$";

    /// <summary>So that the answer to a large, wholly wrong body stays small.</summary>
    public const int MostPaths = 2500;

    private readonly Dictionary<string, List<string>> byPath = [];

    public IReadOnlyDictionary<string, List<string>> ByPath => byPath;

    public bool IsFull => byPath.Count > MostPaths;

    public static Faults At(string path, string message)
    {
        var faults = new Faults();
        faults.Add(path, message);
        return faults;
    }

    public void Add(string path, string message)
    {
        if (byPath.Count >= MostPaths)
        {
            path = Root;
            message = $"There are more faults than the {MostPaths} that are listed.";
        }
        if (!byPath.TryGetValue(path, out var messages))
            byPath[path] = messages = [];
        if (!messages.Contains(message))
            messages.Add(message);
    }

    /// <summary>Those whose field is at fault in the other too.</summary>
    public Faults SharedWith(Faults? other)
    {
        var shared = new Faults();
        foreach (
            var (path, messages) in byPath.Where(fault =>
                other is not null && (other.IsFull || other.Covers(fault.Key))
            )
        )
            shared.byPath[path] = messages;
        return shared;
    }

    /// <summary>Whether this field, or an object or list that holds it, has a fault.</summary>
    public bool Covers(string path)
    {
        if (byPath.ContainsKey(path))
            return true;
        var endOfOwner = path.LastIndexOfAny(['.', '[']);
        return endOfOwner > 0 && Covers(path[..endOfOwner]);
    }
}
