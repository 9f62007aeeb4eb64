namespace PumpApi.Domain.Sizing;

public enum ReciprocatingType
{
    SimplexSingleActing,
    SimplexDoubleActing,
    DuplexSingleActing,
    DuplexDoubleActing,
    Triplex,
    Quintuplex,
    Septuplex,
}

/// <summary>A piston or plunger pump, which has to accelerate its suction line at every stroke.</summary>
/// <param name="Type">Its cylinders.</param>
/// <param name="LiquidFactor">K: about 1.4 for hot water to 2.5 for hot oil.</param>
public sealed record Reciprocating(ReciprocatingType Type, double LiquidFactor)
{
    public double LiquidFactor { get; } = Guard.Positive(LiquidFactor, nameof(LiquidFactor));

    /// <summary>C.</summary>
    public double PumpFactor =>
        Type switch
        {
            ReciprocatingType.SimplexSingleActing => 0.4,
            ReciprocatingType.SimplexDoubleActing or ReciprocatingType.DuplexSingleActing => 0.2,
            ReciprocatingType.DuplexDoubleActing => 0.115,
            ReciprocatingType.Triplex => 0.066,
            ReciprocatingType.Quintuplex => 0.04,
            _ => 0.028,
        };

    /// <summary>Σ(L v) N C / (K g), with N in rpm.</summary>
    internal Length AccelerationHead(HydraulicLine suction, VolumeFlow flow, RotationalSpeed speed)
    {
        var lengthOverArea = suction.Line.Segments.Sum(segment =>
            segment.Length.Meters / segment.Bore?.Area.SquareMeters ?? 0
        );
        return Length.FromMeters(
            lengthOverArea * flow.CubicMetersPerSecond * speed.Rpm * PumpFactor / (LiquidFactor * Physics.Gravity)
        );
    }
}
