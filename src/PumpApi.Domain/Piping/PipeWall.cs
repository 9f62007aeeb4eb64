namespace PumpApi.Domain.Piping;

/// <summary>
/// What is stated about the inner surface of a pipe. A roughness or a C overrides that of the material.
/// </summary>
public sealed record PipeWall
{
    public static PipeWall Default { get; } = new();

    /// <summary>Null is that of the pipe's schedule, else commercial steel.</summary>
    public Material? Material { get; init; }

    /// <summary>Which plastic the material is, where that is stated.</summary>
    public Polymer? Polymer { get; init; }

    public Diameter? Roughness
    {
        get;
        init => field = Guard.NotNegative(value);
    }

    public double? HazenWilliamsC
    {
        get;
        init => field = Guard.Positive(value);
    }

    public Material MaterialIn(Schedule? schedule) => Material ?? Material.DefaultFor(schedule);

    public Diameter? RoughnessIn(Schedule? schedule) => Roughness ?? MaterialIn(schedule).Roughness;

    public double? HazenWilliamsCIn(Schedule? schedule) => HazenWilliamsC ?? MaterialIn(schedule).HazenWilliamsC;
}
