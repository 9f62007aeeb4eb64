namespace PumpApi.Domain.Warnings;

/// <summary>Where a line of a one-path system, or one of its segments, stands in the input.</summary>
public readonly record struct InputPath(Side? Side, int? Segment = null)
{
    public FieldPath ToFieldPath()
    {
        if (Side is null)
            return FieldPath.Root;

        var line = FieldPath.Of(Side == Piping.Side.Suction ? "suction" : "discharge");
        return Segment is { } index ? line.Item("segments", index) : line;
    }

    public override string ToString() => Side is null ? "flow" : ToFieldPath().ToString();

    /// <summary>The path of a field here. Without a side, as in line sizing, the field stands at the root.</summary>
    public string Field(string name) => ToFieldPath().Field(name);
}
