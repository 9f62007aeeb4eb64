namespace PumpApi.Domain.Warnings;

/// <summary>
/// Where something stands in the input, such as <c>links[3].segments[0]</c>. Its text is made only when a warning needs
/// it.
/// </summary>
public readonly struct FieldPath
{
    private readonly string? owner;
    private readonly string? list;
    private readonly int index;

    private FieldPath(string owner, string? list, int index)
    {
        this.owner = owner;
        this.list = list;
        this.index = index;
    }

    /// <summary>The input as a whole.</summary>
    public static FieldPath Root => default;

    public static FieldPath Of(string path) => new(path, null, 0);

    /// <summary>An item of a list that stands here.</summary>
    public FieldPath Item(string listName, int itemIndex) => new(ToString(), listName, itemIndex);

    /// <summary>The path of a field that stands here.</summary>
    public string Field(string name) => Join(ToString(), name);

    public override string ToString() => list is null ? owner ?? "" : $"{Join(owner, list)}[{index}]";

    private static string Join(string? parent, string name) => string.IsNullOrEmpty(parent) ? name : $"{parent}.{name}";
}
