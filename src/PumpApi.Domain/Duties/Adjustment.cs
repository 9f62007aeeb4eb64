namespace PumpApi.Domain.Pumps;

public enum AdjustBy
{
    /// <summary>One speed ratio for all pumps, from 0.1 to 1.5.</summary>
    Speed,

    /// <summary>One impeller ratio for all pumps, from 0.5 to 1.</summary>
    Impeller,

    /// <summary>A valve in the discharge line.</summary>
    Valve,
}

/// <summary>Makes pumps deliver a wanted flow.</summary>
public sealed record Adjustment(AdjustBy By, VolumeFlow Flow)
{
    public VolumeFlow Flow { get; private init; } = Guard.Positive(Flow, nameof(Flow));

    /// <summary>For a staged pump while nothing is drawn, so that none of its units runs.</summary>
    public static Adjustment ToNoFlow { get; } =
        new(AdjustBy.Speed, VolumeFlow.FromCubicMetersPerSecond(1)) { Flow = default };
}
