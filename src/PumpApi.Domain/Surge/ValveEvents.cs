namespace PumpApi.Domain.Surge;

/// <summary>A valve's Kv at a time from its event's start, as a share of that at the start of the run.</summary>
public readonly record struct Opening(Time Time, Percentage Share);

/// <summary>A valve's Kv follows straight lines from where it is.</summary>
/// <param name="Valve">The name of equipment, or the id of a link with a valve.</param>
/// <param name="Openings">In the order of their times.</param>
public sealed record ValveClosure(string Valve, IReadOnlyList<Opening> Openings) : SurgeEvent, IValveEvent
{
    /// <summary>It shuts in a straight line.</summary>
    public ValveClosure(string valve, Time time)
        : this(valve, [new Opening(Guard.NotNegative(time, nameof(time)), default)]) { }

    /// <summary>Whether it only shuts, in a straight line.</summary>
    public bool IsPlain => Openings is [{ Share.Fraction: 0 }];

    internal override double? Lasts => Openings is [.., var last] ? last.Time.Seconds : 0;

    internal override double? QuickestChange =>
        Openings
            .Prepend(new Opening(default, Percentage.FromFraction(1)))
            .Zip(Openings)
            .Select(leg =>
                (leg.Second.Time.Seconds - leg.First.Time.Seconds)
                / Math.Abs(leg.Second.Share.Fraction - leg.First.Share.Fraction)
            )
            .Where(time => !double.IsNaN(time))
            .DefaultIfEmpty(double.PositiveInfinity)
            .Min();

    double IValveEvent.OpeningAt(double elapsed, double from, double wideOpen)
    {
        var (lastTime, lastShare) = (0.0, from);
        for (var index = 0; index < Openings.Count; index++)
        {
            var (time, share) = (Openings[index].Time.Seconds, Openings[index].Share.Fraction);
            if (elapsed < time)
                return double.Lerp(lastShare, share, (elapsed - lastTime) / (time - lastTime));

            (lastTime, lastShare) = (time, share);
        }

        return lastShare;
    }

    internal override SurgeEvent Taking(Time time)
    {
        var whole = Lasts.GetValueOrDefault();
        Opening Stretched(Opening point) =>
            point with
            {
                Time = whole > 0 ? Time.FromSeconds(time.Seconds * (point.Time.Seconds / whole)) : time,
            };
        return this with { Openings = [.. Openings.Select(Stretched)] };
    }
}

/// <summary>A valve's Kv rises in a straight line to its stated one.</summary>
/// <param name="Valve">The name of equipment, or the id of a link with a valve.</param>
/// <param name="Time">That it takes.</param>
public sealed record ValveOpening(string Valve, Time Time) : SurgeEvent, IValveEvent
{
    public Time Time
    {
        get;
        init => field = Guard.NotNegative(value);
    } = Guard.NotNegative(Time, nameof(Time));

    internal override double? Lasts => Time.Seconds;

    double IValveEvent.OpeningAt(double elapsed, double from, double wideOpen) =>
        Ramp.At(elapsed, Time, from, wideOpen);

    internal override SurgeEvent Taking(Time time) => this with { Time = time };
}
