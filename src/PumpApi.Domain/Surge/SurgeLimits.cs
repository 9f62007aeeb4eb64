using PumpApi.Domain.Surge.Layout;

namespace PumpApi.Domain.Surge;

/// <summary>For every pipe. A segment's own rating holds too, raised by the allowance.</summary>
public sealed record SurgeLimits
{
    public GaugePressure? MaxPressure { get; init; }

    public GaugePressure MinPressure { get; init; } = GaugePressure.FromPascals(-0.5 * Physics.Bar);

    public Percentage Allowance { get; init; }

    internal GaugePressure? UpperFor(Segment segment) =>
        new[] { MaxPressure?.Pascals, segment.Rating?.Pascals * (1 + Allowance.Fraction) }.Min() is { } pascals
            ? GaugePressure.FromPascals(pascals)
            : null;

    /// <summary>A wall that would fold sooner raises it to half its ring's collapse pressure.</summary>
    internal GaugePressure LowerFor(Conduit pipe) =>
        GaugePressure.FromPascals(Math.Max(MinPressure.Pascals, -pipe.CollapsePascals / 2 ?? double.NegativeInfinity));
}
