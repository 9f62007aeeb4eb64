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

    /// <summary>It takes the acceleration head away.</summary>
    public bool HasSuctionDampener { get; init; }

    /// <summary>It holds the discharge pressure within 5%.</summary>
    public bool HasDischargeDampener { get; init; }

    /// <summary>
    /// Of a crank whose rod is five times as long. What is stored is raised for late valves from three cylinders
    /// on.
    /// </summary>
    internal Strokes Strokes =>
        Type switch
        {
            ReciprocatingType.SimplexSingleActing => new(PerTurn: 1, Peak: 3.2, Least: 0, Stored: 0.55),
            ReciprocatingType.SimplexDoubleActing => new(PerTurn: 2, Peak: 1.6, Least: 0, Stored: 0.26),
            ReciprocatingType.DuplexSingleActing => new(PerTurn: 2, Peak: 1.6, Least: 0, Stored: 0.22),
            ReciprocatingType.DuplexDoubleActing => new(PerTurn: 4, Peak: 1.27, Least: 0.78, Stored: 0.14),
            ReciprocatingType.Triplex => new(PerTurn: 3, Peak: 1.07, Least: 0.81, Stored: 0.1),
            ReciprocatingType.Quintuplex => new(PerTurn: 5, Peak: 1.02, Least: 0.94, Stored: 0.1),
            _ => new(PerTurn: 7, Peak: 1.01, Least: 0.97, Stored: 0.1),
        };

    /// <summary>Σ(L v) N C / (K g), with N in rpm.</summary>
    internal Length AccelerationHead(HydraulicLine line, VolumeFlow flow, RotationalSpeed speed)
    {
        var isDamped = line.Side == Side.Suction ? HasSuctionDampener : HasDischargeDampener;
        if (isDamped)
            return default;

        var lengthOverArea = line.Line.Segments.Sum(segment =>
            segment.Length.Meters / segment.Bore?.Area.SquareMeters ?? 0
        );
        return Length.FromMeters(
            lengthOverArea * flow.CubicMetersPerSecond * speed.Rpm * PumpFactor / (LiquidFactor * Physics.Gravity)
        );
    }
}
