using PumpApi.Domain.Surge.Engine;

namespace PumpApi.Domain.Surge.Settling;

/// <summary>
/// Waits for a network's tank that the events have set swinging, until it has passed its least and its greatest
/// level.
/// </summary>
internal sealed class TankWatch(MovingTank tank, double returnTime)
{
    // Of the swing of the pressures.
    private const double NotableShare = 0.01;

    private readonly Swing swing = new(tank, returnTime);
    private (double Time, double Taken) last;
    private bool hasSwung;

    /// <summary>The last time at which it was seen moving, with its swing still to be completed.</summary>
    public double LastBusy { get; private set; }

    // As a height. A tank that spills is still moving.
    private double Taken => tank.Rise + (tank.Spilled / tank.Compliance);

    public void Observe(double time) => hasSwung = hasSwung || swing.Observe(time) is not null;

    /// <param name="time">In seconds.</param>
    /// <param name="pressureSwing">In meters.</param>
    public void Look(double time, double pressureSwing)
    {
        var notable = NotableShare * pressureSwing;
        var rate = (Taken - last.Taken) / (time - last.Time);
        var isDisturbed = Math.Abs(rate - tank.SteadyRate) * time > notable;
        if (!hasSwung && isDisturbed && Math.Abs(rate) * time > notable)
            LastBusy = time;

        last = (time, Taken);
    }
}
