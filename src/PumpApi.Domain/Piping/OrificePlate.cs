namespace PumpApi.Domain.Piping;

/// <summary>
/// A thin plate with a sharp hole, in a segment with a bore (after ISO 5167-2). With β the ratio of the two
/// bores, C the discharge coefficient and r = √(1 − β⁴ (1 − C²)), it loses (r / (C β²) − 1)² velocity heads of
/// the pipe.
/// </summary>
public sealed record OrificePlate(Diameter Bore, double DischargeCoefficient = OrificePlate.UsualCoefficient)
    : EquipmentLoss
{
    public const double UsualCoefficient = 0.61;

    public Diameter Bore { get; } = Guard.Positive(Bore, nameof(Bore));

    public double DischargeCoefficient { get; } =
        Guard.Within(DischargeCoefficient, double.Epsilon, 1, nameof(DischargeCoefficient));

    /// <summary>
    /// The plate that passes a flow with a drop, where that is above 0. Where it would choke, it is as much larger
    /// as the same flow then takes.
    /// </summary>
    /// <param name="pipe">That it stands in.</param>
    /// <param name="flow">Above 0.</param>
    /// <param name="drop">Across it.</param>
    /// <param name="overChoking">Its static inlet pressure less F_F p_v, as a head.</param>
    internal static OrificePlate? For(Bore pipe, VolumeFlow flow, Length drop, Length overChoking)
    {
        if (drop.Meters <= 0 || overChoking.Meters <= 0)
            return null;

        // With x = r / (C β²), it loses (x − 1)² velocity heads, and it chokes where its inlet has only x² − 1 of them.
        var velocityHead = Velocity.FromMetersPerSecond(flow.CubicMetersPerSecond / pipe.Area.SquareMeters).Head.Meters;
        var forTheDrop = 1 + Math.Sqrt(drop.Meters / velocityHead);
        var forChoking = Math.Sqrt(1 + (overChoking.Meters / velocityHead));
        var jet = UsualCoefficient * Math.Min(forTheDrop, forChoking);
        var beta = Math.Pow((jet * jet) + 1 - (UsualCoefficient * UsualCoefficient), -0.25);
        return new OrificePlate(Diameter.FromMeters(beta * pipe.Diameter.Meters));
    }

    internal override PowerLaw Resolve(Liquid liquid, Bore? bore) =>
        new VelocityHeads(Math.Pow(JetRatioIn(bore) - 1, 2)).Resolve(liquid, bore);

    /// <summary>It chokes as a wide-open control valve does whose F_L² is (r − C β²) / (r + C β²).</summary>
    internal ValveCapacity CapacityIn(Bore? pipe, Liquid liquid) =>
        new(
            new ControlValve { RecoveryFactor = Math.Sqrt((JetRatioIn(pipe) - 1) / (JetRatioIn(pipe) + 1)) },
            pipe: null,
            liquid
        );

    /// <summary>The inlet pressure over F_F p_v that a flow needs, as a head: its loss over F_L².</summary>
    internal PowerLaw InletNeedIn(Bore? pipe, Liquid liquid) =>
        new VelocityHeads(Math.Pow(JetRatioIn(pipe), 2) - 1).Resolve(liquid, pipe);

    /// <summary>r / (C β²): the velocity of its jet over that of the pipe.</summary>
    private double JetRatioIn(Bore? pipe)
    {
        if (pipe is null || Bore.Meters >= pipe.Diameter.Meters)
            throw new ArgumentException("An orifice needs a segment whose bore is larger than its own.", nameof(pipe));

        var betaSquared = Math.Pow(Bore.Meters / pipe.Diameter.Meters, 2);
        var root = Math.Sqrt(1 - (betaSquared * betaSquared * (1 - (DischargeCoefficient * DischargeCoefficient))));
        return root / (DischargeCoefficient * betaSquared);
    }
}
