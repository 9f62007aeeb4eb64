namespace PumpApi.Domain.Pumps;

/// <summary>Chooses how many units of a staged pump run, in a line or in a network.</summary>
internal static class Staging
{
    /// <summary>
    /// Those that keep their NPSH, their least flow and the preferred region come first, and then those that miss
    /// only the region. Of these it is the one that absorbs least; where a power is not known, the fewest.
    /// </summary>
    /// <param name="stages">One unit of each number that meets the requirements, the fewest first.</param>
    public static int BestOf(IReadOnlyList<PumpAssessment> stages)
    {
        var best = stages.GroupBy(FaultsOf).OrderBy(alike => alike.Key).First().ToList();
        var knowsEveryPower = best.TrueForAll(unit => unit.AbsorbedPower is not null);
        var chosen = knowsEveryPower
            ? best.OrderBy(unit => unit.Performance.Count * unit.AbsorbedPower?.Watts).First()
            : best[0];
        return chosen.Performance.Count;
    }

    private static Faults FaultsOf(PumpAssessment unit)
    {
        if (unit.LacksNpsh || unit.Performance.IsBelowMinimumFlow)
            return Faults.Critical;

        return unit.Performance.BepRatio is { } ratio && !PreferredRegion.Holds(ratio)
            ? Faults.OutsideRegion
            : Faults.None;
    }

    private enum Faults
    {
        None,
        OutsideRegion,
        Critical,
    }
}
