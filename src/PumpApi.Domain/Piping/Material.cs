using PumpApi.Domain.Data;

namespace PumpApi.Domain.Piping;

/// <summary>A pipe material of the catalogue.</summary>
public sealed class Material
{
    private Material(DataTable.Row row)
    {
        Key = row.Text("key");
        Description = row.Text("description");
        Roughness = row.OptionalNumber("roughnessMm") is { } roughness ? Diameter.FromMillimeters(roughness) : null;
        HazenWilliamsC = row.OptionalNumber("hazenWilliamsC");
    }

    public static IReadOnlyList<Material> All { get; } =
    [.. DataTable.Read("materials.csv").Select(row => new Material(row))];

    private static Material Steel { get; } = Named("commercialSteel");

    private static Material Plastic { get; } = Named("plastic");

    private static Dictionary<Schedule, Material> OfSchedule { get; } =
        PipeCatalogue.AllSchedules.ToDictionary(schedule => schedule, MaterialOf);

    public string Key { get; }

    public string Description { get; }

    /// <summary>Of new pipe.</summary>
    public Diameter? Roughness { get; }

    /// <summary>After about 20 years in service.</summary>
    public double? HazenWilliamsC { get; }

    public bool IsPlastic => this == Plastic;

    public static Material Named(string key) =>
        All.FirstOrDefault(material => material.Key.Equals(key, StringComparison.OrdinalIgnoreCase))
        ?? throw new ArgumentException($"There is no material {key}.", nameof(key));

    /// <summary>That of a further family, plastic for a PVC schedule, else commercial steel.</summary>
    public static Material DefaultFor(Schedule? schedule) =>
        schedule is { } known ? OfSchedule.GetValueOrDefault(known, Steel) : Steel;

    private static Material MaterialOf(Schedule schedule) =>
        PipeCatalogue.MaterialOf(schedule) is { } key ? Named(key)
        : schedule.IsPvc ? Plastic
        : Steel;
}
