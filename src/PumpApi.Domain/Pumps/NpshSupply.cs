namespace PumpApi.Domain.Pumps;

/// <summary>The net positive suction head that a pump is offered.</summary>
/// <param name="InletHead">Absolute and total, above the pump's center line.</param>
/// <param name="VaporPressureHead">Of the liquid.</param>
/// <param name="AccelerationHead">What a reciprocating pump spends on its suction line.</param>
/// <param name="Margin">The caller's margin.</param>
internal readonly record struct NpshSupply(
    Length InletHead,
    Length VaporPressureHead,
    Length AccelerationHead,
    Length Margin
)
{
    public Length BeforeMargin => InletHead - VaporPressureHead - AccelerationHead;

    public Length Available => BeforeMargin - Margin;
}
