namespace PumpApi.Domain.Piping;

/// <summary>Which schedules go with which material, so that no name and no hint leads to another material's bore.</summary>
public static class PipeMaterials
{
    private static readonly string[] Metals =
    [
        "commercialSteel",
        "stainlessSteel",
        "galvanizedSteel",
        "wroughtIron",
        "castIron",
        "asphaltedCastIron",
        "copper",
        "brass",
        "lead",
        "tin",
        "corrugatedSteel",
        "ductileIron",
    ];

    /// <summary>The schedules that are made of what a wall states. All of them where it states no material.</summary>
    public static IReadOnlyList<Schedule> SchedulesOf(PipeWall wall) =>
        [.. PipeCatalogue.AllSchedules.Where(schedule => IsMadeOf(schedule, wall))];

    /// <summary>A sentence that lists them, or says what to give where there are none.</summary>
    public static string DescribeSchedulesOf(PipeWall wall) =>
        (wall.Material, SchedulesOf(wall)) switch
        {
            (null, var all) => $"The schedules are {string.Join(", ", all)}.",
            (_, []) => $"No schedule is of {NameOf(wall)}: give innerDiameter, or outerDiameter with wallThickness.",
            (_, var some) => $"The schedules of {NameOf(wall)} are {string.Join(", ", some)}.",
        };

    /// <summary>
    /// Whether a further family is of metal and the wall of plastic, or the reverse, or they are of two plastics whose
    /// sizes differ. Steel's schedules serve many materials, and metric plastics share their walls (ISO 4065).
    /// </summary>
    public static bool Contradict(Schedule schedule, PipeWall wall)
    {
        if (wall.Material is not { } stated || PipeCatalogue.MaterialOf(schedule) is null)
            return false;
        if (PolymerOf(schedule) is not { } polymer)
            return stated.IsPlastic;

        var onlyOneIsPvc = wall.Polymer is { } named && (named == Polymer.Pvc) != (polymer == Polymer.Pvc);
        return Metals.Contains(stated.Key) || (onlyOneIsPvc && !schedule.IsByOuterDiameter);
    }

    /// <summary>What its pipes are made of, in words.</summary>
    public static string NameOf(Schedule schedule) =>
        NameOf(new PipeWall { Material = Material.DefaultFor(schedule), Polymer = PolymerOf(schedule) });

    internal static string NameOf(PipeWall wall) =>
        wall.Polymer switch
        {
            Polymer.Pvc => "PVC",
            Polymer.Polyethylene => "polyethylene",
            Polymer.CrossLinkedPolyethylene => "PEX",
            Polymer.Polypropylene => "polypropylene",
            _ => wall.MaterialIn(null).Key,
        };

    /// <summary>Null for a metal.</summary>
    internal static Polymer? PolymerOf(Schedule schedule)
    {
        var name = schedule.Name.AsSpan();
        var family = name.IndexOf('-') is >= 0 and var dash ? name[..dash] : name;
        return family switch
        {
            "C900" or ['P', 'V', 'C', ..] => Polymer.Pvc,
            "PE" or "IPS" => Polymer.Polyethylene,
            "PEX" => Polymer.CrossLinkedPolyethylene,
            _ => null,
        };
    }

    internal static bool IsMadeOf(Schedule schedule, PipeWall wall)
    {
        if (wall.Material is not { } stated)
            return true;
        if (wall.Polymer is { } polymer)
            return PolymerOf(schedule) == polymer;

        var isSizedAsSteel = stated.Key is "stainlessSteel" or "galvanizedSteel" or "wroughtIron";
        return Material.DefaultFor(schedule).Key == (isSizedAsSteel ? "commercialSteel" : stated.Key);
    }
}
