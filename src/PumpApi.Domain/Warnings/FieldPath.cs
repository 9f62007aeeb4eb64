namespace PumpApi.Domain.Warnings;

/// <summary>Where something stands in the input, such as <c>links[3].segments[0]</c>. Its text is made only when a warning or a row needs it.</summary>
public readonly struct FieldPath : IEquatable<FieldPath>
{
    private readonly string? owner;
    private readonly Step outer;
    private readonly Step inner;

    private FieldPath(string? owner, Step outer = default, Step inner = default)
    {
        this.owner = owner;
        this.outer = outer;
        this.inner = inner;
    }

    /// <summary>The input as a whole.</summary>
    public static FieldPath Root => default;

    /// <summary>The index of its first item of a list, or 0 where it has none.</summary>
    internal int Index => outer.Index;

    public static bool operator ==(FieldPath left, FieldPath right) => left.Equals(right);

    public static bool operator !=(FieldPath left, FieldPath right) => !left.Equals(right);

    public static FieldPath Of(string path) => new(path);

    /// <summary>An item of a list that stands here.</summary>
    public FieldPath Item(string listName, int itemIndex)
    {
        var item = new Step(listName, itemIndex);
        if (outer.List is null)
            return new FieldPath(owner, item);
        return inner.List is null ? new FieldPath(owner, outer, item) : new FieldPath(ToString(), item);
    }

    /// <summary>The path of a field that stands here.</summary>
    public string Field(string name) => Join(ToString(), name);

    /// <summary>Whether the two were made by the same steps.</summary>
    public bool Equals(FieldPath other) => owner == other.owner && outer == other.outer && inner == other.inner;

    public override bool Equals(object? obj) => obj is FieldPath other && Equals(other);

    public override int GetHashCode() => HashCode.Combine(owner, outer.Index, inner.Index);

    public override string ToString() => inner.After(outer.After(owner ?? ""));

    internal FieldPath WithIndex(int index) => new(owner, outer with { Index = index }, inner);

    private static string Join(string parent, string name) => parent.Length == 0 ? name : $"{parent}.{name}";

    /// <summary>An item of a list. Without a list it is no step at all.</summary>
    private readonly record struct Step(string? List, int Index)
    {
        public string After(string parent) => List is null ? parent : $"{Join(parent, List)}[{Index}]";
    }
}
