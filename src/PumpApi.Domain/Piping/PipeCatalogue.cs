using PumpApi.Domain.Data;

namespace PumpApi.Domain.Piping;

/// <summary>
/// The pipes of ASME B36.10M, ASME B36.19M and ASTM D1785, and further families: copper, polyethylene, PEX, PVC
/// pressure pipe, ductile iron and EN 10255.
/// </summary>
public static class PipeCatalogue
{
    /// <summary>An outer diameter that was typed in inches is this near to its pipe's, in meters.</summary>
    private const double SameDiameter = 0.15e-3;

    private static readonly DataTable.Row[] FamilyRows = [.. DataTable.Read("pipe-families.csv")];

    private static readonly Dictionary<Schedule, string> MaterialsOfFamilies = FamilyRows
        .DistinctBy(row => row.Text("schedule"))
        .ToDictionary(row => new Schedule(row.Text("schedule")), row => row.Text("material"));

    /// <summary>
    /// Every steel and PVC schedule's pipe, by size. <see cref="PipesIn"/> has those of the further families.
    /// </summary>
    public static IReadOnlyList<StandardPipe> All { get; } = PipesOf(DataTable.Read("pipe-schedules.csv"));

    /// <summary>Those of <see cref="All"/>.</summary>
    public static IReadOnlyList<Schedule> Schedules { get; } =
    [
        .. All.DistinctBy(pipe => pipe.Schedule)
            .OrderBy(pipe => pipe.Standard, StringComparer.Ordinal)
            .ThenBy(pipe => char.IsLetter(pipe.Schedule.Name[0]))
            .ThenBy(pipe => pipe.Schedule.Name.Length)
            .ThenBy(pipe => pipe.Schedule.Name, StringComparer.Ordinal)
            .Select(pipe => pipe.Schedule),
    ];

    /// <summary>With those of the further families.</summary>
    public static IReadOnlyList<Schedule> AllSchedules { get; } = [.. Schedules, .. MaterialsOfFamilies.Keys];

    /// <summary>Those of <see cref="All"/>.</summary>
    public static IReadOnlyList<NominalSize> Sizes { get; } = [.. All.Select(pipe => pipe.Size).Distinct()];

    private static StandardPipe[] WithFamilies { get; } = [.. All, .. PipesOf(FamilyRows)];

    private static Dictionary<(NominalSize, Schedule), StandardPipe> ByPair { get; } =
        WithFamilies.ToDictionary(pipe => (pipe.Size, pipe.Schedule));

    private static ILookup<Schedule, StandardPipe> BySchedule { get; } = WithFamilies.ToLookup(pipe => pipe.Schedule);

    private static Dictionary<double, NominalSize> ByInches { get; } =
        WithFamilies
            .Select(pipe => pipe.Size)
            .Where(size => size.Inches > 0)
            .Distinct()
            .ToDictionary(size => size.Inches);

    private static Dictionary<double, NominalSize> ByDn { get; } =
        ByInches.Values.ToDictionary(size => (double)size.Dn);

    private static Dictionary<string, Schedule> ByName { get; } =
        AllSchedules.ToDictionary(schedule => schedule.Name, StringComparer.OrdinalIgnoreCase);

    /// <summary>The pipe, or null where that size is not made in that schedule.</summary>
    public static StandardPipe? Find(NominalSize size, Schedule schedule) => ByPair.GetValueOrDefault((size, schedule));

    /// <summary>The pipe of a schedule that is named by outer diameter, or null.</summary>
    public static StandardPipe? FindByOuterDiameter(Diameter outer, Schedule schedule) =>
        PipesIn(schedule)
            .FirstOrDefault(pipe => IsSame(pipe.OuterDiameter, outer) || IsSame(RoundedOuterOf(pipe), outer));

    /// <summary>By size.</summary>
    public static IEnumerable<StandardPipe> PipesIn(Schedule schedule) => BySchedule[schedule];

    /// <summary>Of the steel and PVC schedules; for a size that those lack, of the further families.</summary>
    public static IEnumerable<Schedule> SchedulesOf(NominalSize size) =>
        (Sizes.Contains(size) ? Schedules : AllSchedules).Where(schedule => Find(size, schedule) is not null);

    public static NominalSize? SizeByInches(double inches) => ByInches.TryGetValue(inches, out var size) ? size : null;

    public static NominalSize? SizeByDn(double dn) => ByDn.TryGetValue(dn, out var size) ? size : null;

    internal static Schedule? ScheduleNamed(string name) =>
        ByName.TryGetValue(name, out var schedule) ? schedule : null;

    /// <summary>Its key. Null for a steel or PVC schedule.</summary>
    internal static string? MaterialOf(Schedule schedule) => MaterialsOfFamilies.GetValueOrDefault(schedule);

    private static bool IsSame(Diameter one, Diameter other) => Math.Abs(one.Meters - other.Meters) <= SameDiameter;

    /// <summary>The trade calls a tube of 66.7 mm "67".</summary>
    private static Diameter RoundedOuterOf(StandardPipe pipe) =>
        Diameter.FromMillimeters(Math.Round(pipe.OuterDiameter.Millimeters));

    private static StandardPipe[] PipesOf(IEnumerable<DataTable.Row> rows) =>
        [.. rows.Select(PipeOf).OrderBy(pipe => pipe.Size.Inches)];

    private static StandardPipe PipeOf(DataTable.Row row)
    {
        var outer = row.Number("outerDiameterMm");
        var size = new NominalSize(
            row.OptionalNumber("nominalSize") ?? 0,
            (int)(row.OptionalNumber("dn") ?? Math.Round(outer))
        );
        return new StandardPipe(
            size,
            new Schedule(row.Text("schedule")),
            row.Text("standard"),
            outer,
            row.Number("wallThicknessMm"),
            row.OptionalNumber("liningMm") ?? 0
        );
    }
}
