using PumpApi.Domain.Studies;
using PumpApi.Results.Reports;

namespace PumpApi.Documents.Reports;

/// <summary>
/// One pump to buy, with the figures that govern it over the cases and the run. Twins are one purchase.
/// </summary>
internal sealed record Purchase(string Name, int Units)
{
    public VolumeFlow? Flow { get; init; }

    public Length? Head { get; init; }

    public Length? Npsha { get; init; }

    public GaugePressure? ShutOff { get; init; }

    public GaugePressure? LeastSetPressure { get; init; }

    public Volume? DampenerVolume { get; init; }

    public Motor? Motor { get; init; }

    public static List<Purchase> AllOf(ReportResponse report)
    {
        var inTheRun = report.AnyRun?.Record.Pumps.Where(pump => pump.GreatestFlow is not null).ToList() ?? [];
        var twins = report
            .Pumps.GroupBy(pump =>
                pump.Link is { } link ? pump.Twins.Append(link).Min(StringComparer.Ordinal) : (object)pump
            )
            .Select(group => group.ToList());
        var studied = twins.Select(
            (pumps, index) =>
                Of(pumps, index, inTheRun.FindAll(pump => pumps.Exists(own => own.Link == pump.Id)), report)
        );
        var onlyInTheRun = inTheRun.Where(pump => report.Pumps.All(own => own.Link != pump.Id));
        return
        [
            .. studied,
            .. onlyInTheRun.Select(pump => new Purchase(pump.Id, UnitsOf(pump.Id, report) ?? 1).Covering([pump])),
        ];
    }

    private static Purchase Of(List<PumpStudy> twins, int index, List<PumpRecord> inTheRun, ReportResponse report)
    {
        var all = twins[0].WithTwins;
        var units = all.Cases.Select(one => one.Unit).OfType<PumpDuty>().ToList();
        var tag = twins[0].Tag ?? (report.Request as LineSystemInput)?.Pump?.Tag;
        var links = string.Join(", ", twins.Select(pump => pump.Link));
        var name = (twins[0].Link, tag) switch
        {
            (null, _) => tag ?? $"{index + 1}",
            _ when tag is null || tag == links => links,
            _ => $"{links} ({tag})",
        };
        var count = twins.Sum(pump =>
            UnitsOf(pump.Link, report) ?? units.Select(unit => unit.InstalledCount).DefaultIfEmpty(1).Max()
        );
        var ofTheCases = new Purchase(name, count)
        {
            Flow = all.Envelope.MaxFlow?.Value,
            Head = all.Envelope.MaxTotalHead?.Value,
            Npsha = all.Envelope.MinNpsha?.Value,
            ShutOff = all.ShutOff?.Pressure,
            LeastSetPressure = Greatest(units.Select(unit => unit.Relief?.LeastSetPressure)),
            DampenerVolume = Greatest(units.Select(unit => unit.Pulsation?.DampenerVolume)),
            Motor = all.Envelope.Motor?.Value,
        };
        return ofTheCases.Covering(inTheRun);
    }

    /// <summary>As many as any case of a network runs, or as it has installed. Null in a line.</summary>
    private static int? UnitsOf(string? id, ReportResponse report)
    {
        var cases = new[] { report.AnyCases, report.AsItStands }
            .OfType<NetworkCasesResponse>()
            .SelectMany(study => study.Cases);
        var links = cases.SelectMany(one => one.Case.Solution.Network.Links).Where(link => link.Id == id);
        return links.Max(link => (link as CurvePumpLink)?.Pump.InstalledCount ?? (link as SizedPumpLink)?.Count);
    }

    private static T? Greatest<T>(IEnumerable<T?> values)
        where T : struct, IQuantity => values.MaxBy(value => value?.Si);

    private Purchase Covering(List<PumpRecord> inTheRun) =>
        this with
        {
            Flow = Greatest([Flow, .. inTheRun.Select(pump => pump.GreatestFlow)]),
            Npsha = inTheRun.Select(pump => pump.LeastNpsha).Append(Npsha).MinBy(npsha => npsha?.Meters),
            Motor = inTheRun.Select(pump => pump.Motor).Prepend(Motor).MaxBy(motor => motor?.RequiredPower.Watts),
        };
}
