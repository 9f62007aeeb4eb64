using PumpApi.Domain.Data;

namespace PumpApi.Domain.Piping;

/// <summary>The pipes of ASME B36.10M, ASME B36.19M and ASTM D1785.</summary>
public static class PipeCatalogue
{
    /// <summary>Every pipe, by size.</summary>
    public static IReadOnlyList<StandardPipe> All { get; } =
    [
        .. DataTable
            .Read("pipe-schedules.csv")
            .Select(row => new StandardPipe(
                new NominalSize(row.Number("nominalSize"), (int)row.Number("dn")),
                new Schedule(row.Text("schedule")),
                row.Text("standard"),
                row.Number("outerDiameterMm"),
                row.Number("wallThicknessMm")
            ))
            .OrderBy(pipe => pipe.Size.Inches),
    ];

    public static IReadOnlyList<NominalSize> Sizes { get; } = [.. All.Select(pipe => pipe.Size).Distinct()];

    public static IReadOnlyList<Schedule> Schedules { get; } =
    [
        .. All.DistinctBy(pipe => pipe.Schedule)
            .OrderBy(pipe => pipe.Standard, StringComparer.Ordinal)
            .ThenBy(pipe => char.IsLetter(pipe.Schedule.Name[0]))
            .ThenBy(pipe => pipe.Schedule.Name.Length)
            .ThenBy(pipe => pipe.Schedule.Name, StringComparer.Ordinal)
            .Select(pipe => pipe.Schedule),
    ];

    private static Dictionary<double, NominalSize> ByInches { get; } = Sizes.ToDictionary(size => size.Inches);

    private static Dictionary<double, NominalSize> ByDn { get; } = Sizes.ToDictionary(size => (double)size.Dn);

    private static Dictionary<string, Schedule> ByName { get; } =
        Schedules.ToDictionary(schedule => schedule.Name, StringComparer.OrdinalIgnoreCase);

    private static Dictionary<int, StandardPipe[]> OfSize { get; } =
        All.GroupBy(pipe => pipe.Size.Dn).ToDictionary(size => size.Key, size => size.ToArray());

    /// <summary>The pipe, or null where that size is not made in that schedule.</summary>
    public static StandardPipe? Find(NominalSize size, Schedule schedule)
    {
        foreach (var pipe in OfSize.GetValueOrDefault(size.Dn, []))
        {
            if (pipe.Schedule == schedule)
                return pipe;
        }

        return null;
    }

    public static IEnumerable<Schedule> SchedulesOf(NominalSize size) =>
        Schedules.Where(schedule => Find(size, schedule) is not null);

    public static NominalSize? SizeByInches(double inches) => ByInches.TryGetValue(inches, out var size) ? size : null;

    public static NominalSize? SizeByDn(double dn) => ByDn.TryGetValue(dn, out var size) ? size : null;

    internal static Schedule? ScheduleNamed(string name) =>
        ByName.TryGetValue(name, out var schedule) ? schedule : null;
}
