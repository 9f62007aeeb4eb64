namespace PumpApi.Inputs.Segments;

/// <summary>What to say of a pipe that is not in the catalogue. No hint leads to another material's bore.</summary>
internal static class PipeHints
{
    public static void NamesASchedule<T>(this IRuleBuilder<T, string?> rule)
        where T : IWallInput =>
        rule.RefusedIf(wall => wall.NamedSchedule is { Succeeded: false })
            .WithFault(wall => $"{wall.NamedSchedule?.Error}");

    public static FormattableString ScheduleNeeded(IWallInput wall)
    {
        if (wall.Material is null)
            return $"Is needed: a size gives a bore only with a schedule, such as 40.";
        return $"Is needed: a size gives a bore only with a schedule. {PipeMaterials.DescribeSchedulesOf(wall.StatedMaterial)}";
    }

    /// <summary>A size or a schedule that could not be read causes no second fault.</summary>
    public static bool IsNotMade(NominalSize size, IWallInput wall) =>
        size != default && wall.KnownSchedule is { } schedule && PipeCatalogue.Find(size, schedule) is null;

    public static FormattableString NotMade(NominalSize size, IWallInput wall)
    {
        var schedule = Given(wall.KnownSchedule);
        if (schedule.IsByOuterDiameter)
            return $"{schedule} has no nominal sizes: it is named by its outerDiameter. {InchSizesOf(schedule, wall)}";
        if (PipeMaterials.Contradict(schedule, wall.StatedMaterial))
            return $"""
                {size} is not made in {schedule}, which is a pipe of {PipeMaterials.NameOf(schedule)}.
                {PipeMaterials.DescribeSchedulesOf(wall.StatedMaterial)}
                """;

        var walls = PipeCatalogue.Schedules.Contains(schedule)
            ? PipeCatalogue
                .Schedules.Where(other => other.IsPvc == schedule.IsPvc && PipeCatalogue.Find(size, other) is not null)
                .ToList()
            : [];
        if (walls.Count > 0)
            return $"{size} is not made in schedule {schedule}. It is made in {string.Join(", ", walls)}.";

        var sizes = PipeCatalogue.PipesIn(schedule).Select(pipe => Figures.Round(pipe.Size.Inches));
        return $"{size} is not made in {schedule}. That is made in NPS {string.Join(", ", sizes)}.";
    }

    public static FormattableString NotMade(Diameter outer, Schedule schedule)
    {
        var sizes = PipeCatalogue.PipesIn(schedule).Select(pipe => Figures.Round(pipe.OuterDiameter.Millimeters));
        return $"""
            {schedule} is not made in {outer}. It is made in {string.Join(", ", sizes)} mm. For another, give
            {(schedule.Sdr is null ? "wallThickness" : "sdr")} in place of schedule.
            """;
    }

    private static string InchSizesOf(Schedule metric, IWallInput wall) =>
        (metric.Sdr, wall.Material?.Polymer) switch
        {
            (null, _) => "For inch sizes of copper, name Cu-K, Cu-L or Cu-M.",
            (_, Polymer.Polyethylene) => "For inch sizes of polyethylene, name an IPS-DR schedule.",
            (_, null) =>
                "For inch sizes, give the material: PVC has the PVC-SDR schedules, and polyethylene those of IPS-DR.",
            _ => PipeMaterials.DescribeSchedulesOf(wall.StatedMaterial),
        };
}
