namespace PumpApi.Domain.Surge;

/// <summary>The motors lose power, and the pumps run down on their inertia.</summary>
/// <param name="Pumps">The ids of their links, or their tags. Null is all that run.</param>
public sealed record PumpTrip(IReadOnlyList<string>? Pumps = null) : SurgeEvent, IPumpEvent
{
    bool IPumpEvent.LeavesThemRunning => false;

    internal override double? Lasts => null;

    double? IPumpEvent.SpeedAt(double elapsed, double from) => null;

    internal override SurgeEvent Taking(Time time) =>
        throw new InvalidOperationException("A trip has no time of its own.");
}

/// <summary>A drive takes the pumps' speed down to 0 in a straight line.</summary>
/// <param name="Time">That it takes.</param>
/// <param name="Pumps">The ids of their links, or their tags. Null is all that run.</param>
public sealed record PumpStop(Time Time, IReadOnlyList<string>? Pumps = null) : SurgeEvent, IPumpEvent
{
    public Time Time
    {
        get;
        init => field = Guard.NotNegative(value);
    } = Guard.NotNegative(Time, nameof(Time));

    bool IPumpEvent.LeavesThemRunning => false;

    internal override double? Lasts => Time.Seconds;

    double? IPumpEvent.SpeedAt(double elapsed, double from) => Ramp.At(elapsed, Time, from, to: 0);

    internal override SurgeEvent Taking(Time time) => this with { Time = time };
}

/// <summary>The pumps' speed rises in a straight line to their own. Each needs a curve.</summary>
/// <param name="Time">That it takes.</param>
/// <param name="Pumps">The ids of their links, or their tags. Null is those that earlier events have stopped, or else all that are at rest.</param>
public sealed record PumpStart(Time Time, IReadOnlyList<string>? Pumps = null) : SurgeEvent, IPumpEvent
{
    public Time Time
    {
        get;
        init => field = Guard.NotNegative(value);
    } = Guard.NotNegative(Time, nameof(Time));

    bool IPumpEvent.LeavesThemRunning => true;

    internal override double? Lasts => Time.Seconds;

    double? IPumpEvent.SpeedAt(double elapsed, double from) => Ramp.At(elapsed, Time, from, to: 1);

    internal override SurgeEvent Taking(Time time) => this with { Time = time };
}
