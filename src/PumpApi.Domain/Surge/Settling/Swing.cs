using PumpApi.Domain.Surge.Engine;

namespace PumpApi.Domain.Surge.Settling;

/// <summary>Waves ripple a vessel's volume, so a turn counts only once it has stood for a while.</summary>
internal sealed class Swing(IStore store, double returnTime)
{
    private const double ShareOfTheRun = 0.25;

    // In meters.
    private const double RippleOfHead = 1e-4;

    private readonly double ripple = RippleOfHead * store.Compliance;
    private (double Volume, double Time) turn = (store.Room, 0);
    private (double Volume, double Time) opposite = (store.Room, 0);
    private int direction = 1;
    private bool hasPassedGreatest;
    private double? leastAt;

    /// <summary>The time of its least volume after its greatest, once that is known.</summary>
    public double? Observe(double time)
    {
        var now = (store.Room, time);
        if (direction * (store.Room - turn.Volume) > ripple)
            (turn, opposite) = (now, now);
        else if (direction * (store.Room - opposite.Volume) < -ripple)
            opposite = now;

        var hasStood = time - turn.Time > Math.Max(2 * returnTime, ShareOfTheRun * turn.Time);
        if (!hasStood || opposite == turn)
            return leastAt;

        if (direction < 0 && hasPassedGreatest)
            leastAt ??= turn.Time;
        hasPassedGreatest |= direction > 0 && turn.Time > 0;
        (direction, turn) = (-direction, opposite);
        return leastAt;
    }
}
