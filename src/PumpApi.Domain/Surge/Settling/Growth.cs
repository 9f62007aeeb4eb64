using PumpApi.Domain.Surge.Engine;

namespace PumpApi.Domain.Surge.Settling;

/// <summary>
/// Notes when the extremes of a run last grew: its pressures, its gas volumes and its tanks' levels.
/// </summary>
internal sealed class Growth
{
    // Of the swing: for the extremes of the whole system, and for those of each pipe, of which a town has thousands.
    private const double NotableShare = 0.01;
    private const double NotableShareInAPipe = 0.025;

    // In meters. A smaller swing is none.
    private const double LeastSwing = 0.5;

    private readonly Transient run;
    private readonly IStore[] stores;
    private readonly (MovingTank Tank, bool CanSwing)[] tanks;

    // Each extreme as it stood when it last grew notably, with its sign such that it grows.
    private readonly (double High, double Low)[] pointMarks;
    private readonly (double High, double Low)[] storeMarks;
    private readonly List<(double Time, (double High, double Low)[] Extremes)> lastLooks = [];
    private (double High, double Low) systemMark;

    public Growth(Transient run, Scenario scenario)
    {
        this.run = run;
        stores = [.. run.Devices.OfType<IStore>()];
        tanks = [.. run.Tanks.Select(tank => (tank, scenario.CanSwing(tank.Place)))];
        pointMarks = ExtremesAt(time: 0);
        storeMarks = Array.ConvertAll(stores, ExtremesOf);
        systemMark = OfAll(pointMarks);
        lastLooks.Add((0, [.. pointMarks]));
    }

    /// <summary>In meters: the greatest range of head that any point has had.</summary>
    public double Swing { get; private set; } = LeastSwing;

    /// <summary>In seconds.</summary>
    public double LastGrewAt { get; private set; }

    public IEnumerable<MovingTank> TanksThatCanSwing => tanks.Where(one => one.CanSwing).Select(one => one.Tank);

    public void Look(double time)
    {
        const int LooksKept = 4;
        var extremes = ExtremesAt(time);
        Swing = Math.Max(LeastSwing, run.Pipes.Max(SwingOf));
        lastLooks.Add((time, extremes));
        if (lastLooks.Count > LooksKept)
            lastLooks.RemoveAt(0);

        var hasGrown = Passes(ref systemMark, OfAll(extremes), NotableShare * Swing);
        for (var point = 0; point < pointMarks.Length; point++)
            hasGrown |= Passes(ref pointMarks[point], extremes[point], NotableShareInAPipe * Swing);

        foreach (var (index, store) in stores.Index())
        {
            var range = Math.Max(store.GreatestRoom - store.LeastRoom, NotableShare * LeastSwing * store.Compliance);
            hasGrown |= Passes(ref storeMarks[index], ExtremesOf(store), NotableShare * range);
        }

        if (hasGrown)
            LastGrewAt = time;
    }

    /// <summary>Whether some highest or lowest pressure has grown notably since a time not long ago.</summary>
    public bool HasGrownSince(double time)
    {
        var (then, now) = (
            lastLooks.LastOrDefault(look => look.Time <= time, lastLooks[0]).Extremes,
            lastLooks[^1].Extremes
        );
        return then.Zip(now)
            .Any(point =>
                Math.Max(point.Second.High - point.First.High, point.Second.Low - point.First.Low)
                > NotableShare * Swing
            );
    }

    private static (double High, double Low) OfAll((double High, double Low)[] extremes) =>
        (extremes.Max(point => point.High), extremes.Max(point => point.Low));

    private static bool Passes(ref (double High, double Low) mark, (double High, double Low) now, double notable)
    {
        var (isHigher, isLower) = (now.High > mark.High + notable, now.Low > mark.Low + notable);
        mark = (isHigher ? now.High : mark.High, isLower ? now.Low : mark.Low);
        return isHigher || isLower;
    }

    private static (double High, double Low) ExtremesOf(IStore store) => (store.GreatestRoom, -store.LeastRoom);

    private static (double High, double Low) ExtremesOf(PipeRun pipe, int first, int last)
    {
        var (high, low) = (double.NegativeInfinity, double.NegativeInfinity);
        for (var point = first; point <= last; point++)
        {
            var elevation = pipe.ElevationAt(point);
            (high, low) = (
                Math.Max(high, pipe.HighestAt(point) - elevation),
                Math.Max(low, elevation - pipe.LowestAt(point))
            );
        }

        return (high, low);
    }

    private static double SwingOf(PipeRun pipe)
    {
        var swing = 0.0;
        for (var point = 0; point <= pipe.Last; point++)
            swing = Math.Max(swing, pipe.HighestAt(point) - pipe.LowestAt(point));

        return swing;
    }

    // A tank that fills or drains steadily moves the pressures without end, and that is no part of the surge.
    private double DriftAt(double time)
    {
        var drift = 0.0;
        foreach (var (tank, canSwing) in tanks)
        {
            var moved = Math.Abs(tank.Rise);
            drift = Math.Max(drift, canSwing ? Math.Min(moved, Math.Abs(tank.SteadyRate) * time) : moved);
        }

        return drift;
    }

    // Of each pipe, and of its two ends: one end may climb for long before it passes the other.
    private (double High, double Low)[] ExtremesAt(double time)
    {
        var drift = DriftAt(time);
        var extremes = run.Pipes.SelectMany(pipe =>
            new[] { ExtremesOf(pipe, 0, pipe.Last), ExtremesOf(pipe, 0, 0), ExtremesOf(pipe, pipe.Last, pipe.Last) }
        );
        return [.. extremes.Select(point => (point.High - drift, point.Low - drift))];
    }
}
