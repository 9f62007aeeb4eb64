namespace PumpApi.Domain.Warnings;

/// <summary>Where a line or a segment stands in the input. Its text is made only when a warning needs it.</summary>
public readonly record struct InputPath(Side? Side, int? Segment = null)
{
    public override string ToString() =>
        (Side, Segment) switch
        {
            (null, _) => "flow",
            (Piping.Side.Suction, null) => "suction",
            (_, null) => "discharge",
            _ => $"{new InputPath(Side)}.segments[{Segment}]",
        };

    /// <summary>The path of a field here. Without a side, as in line sizing, the field stands at the root.</summary>
    public string Field(string name) => Side is null ? name : $"{this}.{name}";
}
