using PumpApi.Domain.Surge.Engine;

namespace PumpApi.Domain.Surge.Settling;

/// <summary>
/// Tells when a run has settled, so that a much longer one would find nothing that is notably worse.
/// </summary>
internal sealed class Watch
{
    private const double ReturnTimesAfterwards = 5;

    // A tank's level stands still for a moment where it turns, so it must have done so for this share of the run.
    private const double StillShare = 0.25;

    // A pocket that swings without shutting is waited for so many times as long as a vessel.
    private const double PatienceWithPockets = 4;

    // Vapor is noticed at so many times the gas that the liquid holds at the start.
    private const double NoticeableVapor = 100;

    private readonly Milestones milestones;
    private readonly Growth growth;
    private readonly Pocket[] pockets;
    private readonly TankWatch[] tanks;
    private readonly double returnTime;
    private double lastLook;

    public Watch(Transient run, Scenario scenario, SurgeStudy study)
    {
        returnTime = scenario.ReturnTime;
        milestones = new Milestones(run, scenario, study);
        growth = new Growth(run, scenario);
        pockets =
        [
            new Pocket(() => run.VaporVolume, NoticeableVapor * run.VaporVolume),
            .. run.AirValves.Select(valve => new Pocket(() => valve.Volume, noticeable: 0)),
        ];
        tanks = [.. growth.TanksThatCanSwing.Select(tank => new TankWatch(tank, returnTime))];
    }

    public Milestones Milestones => milestones;

    /// <summary>In seconds: no run settles sooner.</summary>
    public double Earliest => milestones.EventsEnd + (ReturnTimesAfterwards * returnTime);

    // By what has been seen so far. Null until the milestones are passed.
    private double? SettlesAt { get; set; }

    public void Observe(double time)
    {
        var hadPassed = milestones.PassedAt is not null;
        milestones.Observe(time);
        foreach (var tank in tanks)
            tank.Observe(time);

        var isDue = time - lastLook >= TimeBetweenLooksAt(time);
        if (isDue || (!hadPassed && milestones.PassedAt is not null))
            Look(time);
    }

    public bool HasPassedItsMilestones(double time) =>
        time >= milestones.PassedAt + (ReturnTimesAfterwards * returnTime);

    public bool HasSettled(double time)
    {
        if (time >= SettlesAt)
            Look(time);

        return time >= SettlesAt;
    }

    /// <summary>
    /// At the end of a run of a stated duration: whether a pocket is shrinking, or a pressure still climbs to a new
    /// extreme.
    /// </summary>
    public bool IsStillUnderWay(double time)
    {
        Look(time);
        return Array.Exists(pockets, pocket => pocket.IsShrinking)
            || growth.HasGrownSince(time - TimeBetweenLooksAt(time));
    }

    // Looks grow rarer, so that their cost does not grow with the steps.
    private double TimeBetweenLooksAt(double time)
    {
        const double ShareOfTheRun = 0.04;
        return Math.Max(returnTime / 2, ShareOfTheRun * time);
    }

    private void Look(double time)
    {
        if (time > lastLook)
            growth.Look(time);

        // Rates are told by two looks, which a ripple must not be able to decide.
        if (time - lastLook >= returnTime / 4)
        {
            Array.ForEach(pockets, pocket => pocket.Look(time));
            Array.ForEach(tanks, tank => tank.Look(time, growth.Swing));
            lastLook = time;
        }

        var lastPocket = Math.Min(
            pockets.Max(pocket => pocket.LastBusy).GetValueOrDefault(),
            PatienceWithPockets * milestones.Patience
        );
        var afterPockets = Math.Max(lastPocket + (ReturnTimesAfterwards * returnTime), (1 + StillShare) * lastPocket);
        var afterTanks = (1 + StillShare) * tanks.Select(tank => tank.LastBusy).DefaultIfEmpty().Max();
        var afterGrowth = 2 * growth.LastGrewAt;
        SettlesAt = milestones.PassedAt is { } passed
            ? new[] { passed + (ReturnTimesAfterwards * returnTime), afterPockets, afterTanks, afterGrowth }.Max()
            : null;
    }
}
