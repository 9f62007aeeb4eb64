namespace PumpApi.Domain.Sizing;

/// <summary>
/// N √Q / H^0.75: <paramref name="Metric"/> in rpm, m³/s and m; <paramref name="Us"/> in rpm, gpm and ft.
/// </summary>
public readonly record struct SpecificSpeed(double Metric, double Us)
{
    /// <summary>Null without a speed or a head.</summary>
    internal static SpecificSpeed? Of(RotationalSpeed? speed, VolumeFlow flow, Length? head)
    {
        if (speed is not { Rpm: var rpm } || head is not { Meters: > 0 } known)
            return null;

        var metric = rpm * Math.Sqrt(flow.CubicMetersPerSecond) / Math.Pow(known.Meters, 0.75);
        var us = rpm * Math.Sqrt(flow.GallonsPerMinute) / Math.Pow(known.Feet, 0.75);
        return new SpecificSpeed(metric, us);
    }
}
