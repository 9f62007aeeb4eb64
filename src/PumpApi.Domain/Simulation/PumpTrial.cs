namespace PumpApi.Domain.Simulation;

/// <summary>One pump in a link, over a whole run.</summary>
/// <param name="Status">Of the run.</param>
/// <param name="EndsAt">The run's duration, or the time at which it ended early.</param>
/// <param name="Verdict">Of the whole run, whatever is to blame.</param>
/// <param name="Objections">The critical warnings that count against it: the worst of each code.</param>
/// <param name="Pump">Its own figures.</param>
public sealed record PumpTrial(
    RunStatus Status,
    Period EndsAt,
    Verdict Verdict,
    IReadOnlyList<Warning> Objections,
    PumpRecord Pump
)
{
    public bool IsSuitable => Status == RunStatus.Ok && Objections.Count == 0;

    /// <summary>A critical warning counts where it is about this pump or its motor, or the link's own pump does not get it.</summary>
    /// <param name="record">The run with this pump.</param>
    /// <param name="link">The id of its link.</param>
    /// <param name="own">The run with the link's own pump. Without it, every critical warning counts.</param>
    public static PumpTrial Of(RunRecord record, string link, RunRecord? own)
    {
        var names = record
            .Network.Links.Where(one => one.Id == link || (one as PumpLink)?.SameAs == link)
            .Select(one => one.Name)
            .ToHashSet();
        var objections =
            from warning in CriticalOf(record)
            where names.Contains(warning.Subject ?? "") || own is null || !IsShared(warning, record, own)
            group warning by warning.Code into kind
            select kind.Aggregate((worst, other) => other.LeftOut == 0 && other.IsWorseThan(worst) ? other : worst);
        return new PumpTrial(
            record.Status,
            record.EndsAt,
            record.Judgment.Verdict,
            [.. objections],
            record.Pumps.First(pump => pump.Id == link)
        );
    }

    private static IEnumerable<Warning> CriticalOf(RunRecord record) =>
        record.Warnings.Where(warning => warning.Severity == Severity.Critical);

    private static bool IsShared(Warning warning, RunRecord record, RunRecord own)
    {
        int PlacesIn(RunRecord run) =>
            CriticalOf(run).Where(other => other.Code == warning.Code).Sum(other => Math.Max(1, other.LeftOut));

        // Past 20 of a code the places are not listed, and only their number can be compared.
        var ownAreCapped = CriticalOf(own).Any(other => other.Code == warning.Code && other.LeftOut > 0);
        if (ownAreCapped)
            return PlacesIn(record) <= PlacesIn(own);

        return warning.LeftOut == 0
            && CriticalOf(own)
                .Any(other => (other.Code, other.Path, other.Subject) == (warning.Code, warning.Path, warning.Subject));
    }
}
