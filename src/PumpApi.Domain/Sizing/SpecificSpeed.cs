namespace PumpApi.Domain.Sizing;

/// <summary>
/// N √Q / H^0.75: <paramref name="Metric"/> in rpm, m³/s and m; <paramref name="Us"/> in rpm, gpm and ft.
/// </summary>
public readonly record struct SpecificSpeed(double Metric, double Us)
{
    /// <summary>Null without a speed or a head, and for a reciprocating pump.</summary>
    internal static SpecificSpeed? Of(PumpSpecification pump, VolumeFlow flow, Length? head)
    {
        if (pump is not { Speed: { } speed, Reciprocating: null } || head is not { Meters: > 0 } known)
            return null;
        var metric = speed.Rpm * Math.Sqrt(flow.CubicMetersPerSecond) / Math.Pow(known.Meters, 0.75);
        var us = speed.Rpm * Math.Sqrt(flow.GallonsPerMinute) / Math.Pow(known.Feet, 0.75);
        return new SpecificSpeed(metric, us);
    }
}
