namespace PumpApi.Domain.Piping;

/// <summary>head × (Q / atFlow)^exponent: the form that every equipment loss comes to.</summary>
internal readonly struct PowerLaw(Length head, VolumeFlow atFlow, double exponent)
{
    private readonly Length head = Guard.NotNegative(head, nameof(head));
    private readonly double exponent = Guard.Within(exponent, 0, 3, nameof(exponent));
    private readonly double atFlow = exponent == 0 ? 1 : Guard.Positive(atFlow, nameof(atFlow)).CubicMetersPerSecond;

    /// <summary>A loss that grows more slowly than the flow has no slope at zero flow, or none at all.</summary>
    public bool GrowsAtLeastLinearly => exponent >= 1;

    public bool IsConstant => exponent == 0;

    public double RatedFlow => atFlow;

    public Length At(VolumeFlow flow)
    {
        var ratio = flow.CubicMetersPerSecond / atFlow;
        return head * (exponent == 2 ? ratio * ratio : Math.Pow(ratio, exponent));
    }

    /// <summary>dh/dQ, at a flow above 0.</summary>
    public double SlopeAt(VolumeFlow flow) => exponent * At(flow).Meters / flow.CubicMetersPerSecond;
}
