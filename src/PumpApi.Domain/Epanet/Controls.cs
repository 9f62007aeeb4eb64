using PumpApi.Domain.Epanet.Reading;

namespace PumpApi.Domain.Epanet;

/// <summary>A line of [CONTROLS] that is known to fire, or not, before the network is solved.</summary>
internal abstract record Control(LinkCommand Command)
{
    /// <param name="time">In seconds from the start.</param>
    /// <param name="tanks">As they stand then.</param>
    public abstract bool FiresAt(long time, IReadOnlyList<TankState> tanks);

    /// <summary>Until it would next fire, where that can be told. Only a positive number counts.</summary>
    public virtual double SecondsUntil(long time, IReadOnlyList<TankState> tanks) => 0;
}

/// <summary>It fires once, so many seconds after the start.</summary>
internal sealed record TimerControl(LinkCommand Command, long Time) : Control(Command)
{
    public override bool FiresAt(long time, IReadOnlyList<TankState> tanks) => time == Time;

    public override double SecondsUntil(long time, IReadOnlyList<TankState> tanks) => Time - time;
}

/// <summary>It fires every day, first so many seconds after the start.</summary>
internal sealed record DailyControl(LinkCommand Command, long FirstTime) : Control(Command)
{
    public override bool FiresAt(long time, IReadOnlyList<TankState> tanks) => time % Clock.Day == FirstTime;

    public override double SecondsUntil(long time, IReadOnlyList<TankState> tanks) =>
        (FirstTime + Clock.Day - (time % Clock.Day)) % Clock.Day;
}

/// <summary>It fires while a tank's level, above the datum, is past a mark or within a second of it.</summary>
internal sealed record LevelControl(LinkCommand Command, int Tank, bool IsBelow, double Level) : Control(Command)
{
    public override bool FiresAt(long time, IReadOnlyList<TankState> tanks)
    {
        var oneSecond = Math.Abs(tanks[Tank].Inflow);
        var over = tanks[Tank].VolumeOver(Level);
        return IsBelow ? over <= oneSecond : over >= -oneSecond;
    }

    public override double SecondsUntil(long time, IReadOnlyList<TankState> tanks)
    {
        var isOnItsWay = IsBelow ? tanks[Tank].Inflow < 0 : tanks[Tank].Inflow > 0;
        return isOnItsWay ? tanks[Tank].SecondsTo(Level) : 0;
    }
}

/// <summary>EPANET compares volumes, and a reservoir has none, so a control on its level always fires.</summary>
internal sealed record ReservoirControl(LinkCommand Command) : Control(Command)
{
    public override bool FiresAt(long time, IReadOnlyList<TankState> tanks) => true;
}

/// <summary>A control that waits for the head at a junction, which only a solution tells.</summary>
internal sealed record JunctionControl(LinkCommand Command, int Node, bool IsBelow, double Head)
{
    public bool FiresAt(double head) =>
        IsBelow ? head <= Head + FileUnits.HeadTolerance : head >= Head - FileUnits.HeadTolerance;
}
