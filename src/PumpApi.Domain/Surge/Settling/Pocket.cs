namespace PumpApi.Domain.Surge.Settling;

/// <summary>Air at an air valve, or the vapor of all cavities, as it is seen from time to time.</summary>
/// <param name="volumeNow">In m³.</param>
/// <param name="noticeable">A smaller volume is none.</param>
internal sealed class Pocket(Func<double> volumeNow, double noticeable)
{
    // A pocket is waited for if it would turn or shut within so many times the run so far.
    private const double Horizon = 8;

    // A smaller share of its greatest volume makes a smaller slam than has been seen.
    private const double NotableShare = 0.25;

    // One that changes by less than this share in a run as long again stands still.
    private const double NotableChange = 0.05;

    private (double Time, double Volume, double Rate) last;
    private double greatest;
    private double greatestSinceItOpened;

    public bool IsShrinking { get; private set; }

    /// <summary>The last time at which it was seen on its way to shutting.</summary>
    public double? LastBusy { get; private set; }

    public void Look(double time)
    {
        var volume = volumeNow() is var seen && seen > noticeable ? seen : 0;
        var rate = (volume - last.Volume) / (time - last.Time);
        var slowing = (last.Rate - rate) / (time - last.Time);
        greatest = Math.Max(greatest, volume);
        greatestSinceItOpened = volume > 0 ? Math.Max(greatestSinceItOpened, volume) : 0;

        var isNotable =
            volume > 0
            && greatestSinceItOpened >= NotableShare * greatest
            && Math.Abs(rate) * time > NotableChange * volume;
        var willShut = rate < 0 && volume < -rate * Horizon * time;
        var willTurn = rate > 0 && rate < slowing * Horizon * time;
        var hasJustOpened = last.Volume == 0;
        IsShrinking = isNotable && willShut;
        if (isNotable && (willShut || willTurn || hasJustOpened))
            LastBusy = time;

        last = (time, volume, rate);
    }
}
