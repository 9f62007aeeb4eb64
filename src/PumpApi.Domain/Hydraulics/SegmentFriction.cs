namespace PumpApi.Domain.Hydraulics;

/// <summary>
/// The flow in a segment's pipe and fittings. With no flow there is no friction factor, and no K that depends on one.
/// </summary>
public readonly record struct SegmentFriction(
    Velocity Velocity,
    double Reynolds,
    double? FrictionFactor,
    double? PipeK,
    double? FittingsK,
    Length Head
)
{
    public FlowRegime Regime => Friction.RegimeAt(Reynolds);
}
