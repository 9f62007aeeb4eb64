namespace PumpApi.Domain.Studies;

/// <summary>A cost that falls in the years that are multiples of <paramref name="Every"/>.</summary>
public sealed record RepeatedCost(double Cost, int Every)
{
    public int Every { get; } = Guard.Count(Every, nameof(Every));
}

/// <summary>The hours that a design runs in one case in a year.</summary>
/// <param name="Hours">Above 0.</param>
/// <param name="Flow">Of all pumps. Null without a duty.</param>
/// <param name="Energy">Null where a power is not known.</param>
public sealed record RunningHours(double Hours, VolumeFlow? Flow, EnergyUse? Energy)
{
    /// <summary>Null for a case without hours.</summary>
    public static RunningHours? Of(OperatingCase one) =>
        one.Basis.Operation is { HoursPerYear: > 0 and var hours } ? new(hours, one.Duty?.Flow, one.Energy) : null;

    /// <summary>Null for a case without hours.</summary>
    public static RunningHours? Of(NetworkCase one)
    {
        var network = one.Solution.Network;
        if (!one.HasOwnHours || network.Operation is not { HoursPerYear: > 0 and var hours })
            return null;
        if (one.Solution.State is not { } state)
            return new(hours, Flow: null, Energy: null);

        var pumps = Enumerable.Range(0, network.Links.Count).Where(link => network.Links[link] is PumpLink);
        return new(
            hours,
            VolumeFlow.FromCubicMetersPerSecond(pumps.Sum(link => state.LinkAt(link).Flow.CubicMetersPerSecond)),
            one.Energy
        );
    }
}

/// <summary>One way to build a system, with what its cases have found. Its costs are in today's money.</summary>
public sealed record DesignOption(string Name, IReadOnlyList<RunningHours> Year, Judgment Judgment)
{
    /// <summary>Besides its pipes.</summary>
    public double FirstCost { get; init; }

    /// <summary>Price × length of all its segments, by <see cref="PriceOf"/>.</summary>
    public double PipeCost { get; init; }

    /// <summary>Besides its energy.</summary>
    public double YearlyCost { get; init; }

    public IReadOnlyList<RepeatedCost> RepeatedCosts { get; init; } = [];

    /// <summary>It comes back in the last year.</summary>
    public double ResidualValue { get; init; }

    public Length? MaxTotalHead { get; init; }

    /// <summary>The largest that any of its pumps needs.</summary>
    public Extreme<Motor>? Motor { get; init; }

    public static double PriceOf(IEnumerable<Segment> segments) =>
        segments.Sum(segment => segment.PricePerMeter.GetValueOrDefault() * segment.Length.Meters);
}
