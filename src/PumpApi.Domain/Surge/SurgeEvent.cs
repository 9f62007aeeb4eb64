namespace PumpApi.Domain.Surge;

/// <summary>
/// Something that happens to pumps or to a valve. A later event takes them over from where they are.
/// </summary>
public abstract record SurgeEvent
{
    private protected SurgeEvent() { }

    /// <summary>When it begins.</summary>
    public Time Start
    {
        get;
        init => field = Guard.NotNegative(value);
    }

    /// <summary>No check valve holds in the whole run, and pumps may turn backwards.</summary>
    public bool CheckValvesFail { get; init; }

    /// <summary>In seconds: how long it takes to make its change. Null where it leaves that to the system.</summary>
    internal abstract double? Lasts { get; }

    /// <summary>In seconds: what a whole change would take at its fastest rate.</summary>
    internal virtual double? QuickestChange => Lasts;

    /// <summary>The same, with its change made in another time.</summary>
    internal abstract SurgeEvent Taking(Time time);
}

/// <summary>An event that gives pumps their speed.</summary>
internal interface IPumpEvent
{
    Time Start { get; }

    IReadOnlyList<string>? Pumps { get; }

    /// <summary>Whether they run once it is over.</summary>
    bool LeavesThemRunning { get; }

    /// <summary>Over the pump's own speed. Null where the pump runs down on its inertia.</summary>
    /// <param name="elapsed">Since its start, in seconds.</param>
    /// <param name="from">The speed at its start.</param>
    double? SpeedAt(double elapsed, double from);
}

/// <summary>
/// An event that gives a valve its opening, which is a share of the Kv that the valve has at the start of the
/// run.
/// </summary>
internal interface IValveEvent
{
    Time Start { get; }

    string Valve { get; }

    /// <param name="elapsed">Since its start, in seconds.</param>
    /// <param name="from">The opening at its start.</param>
    /// <param name="wideOpen">The opening at which the valve has its stated Kv.</param>
    double OpeningAt(double elapsed, double from, double wideOpen);
}

internal static class Ramp
{
    /// <summary>A straight line from one value to another in a time, which may be 0.</summary>
    public static double At(double elapsed, Time time, double from, double to) =>
        elapsed < time.Seconds ? double.Lerp(from, to, elapsed / time.Seconds) : to;
}
