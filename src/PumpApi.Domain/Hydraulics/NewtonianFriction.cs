namespace PumpApi.Domain.Hydraulics;

/// <summary>Hagen-Poiseuille under Re 2000, and from there on the equation of a method.</summary>
internal sealed class NewtonianFriction(
    FrictionMethod method,
    double reynoldsPerFlow,
    double relativeRoughness,
    bool bridgesStep
) : FrictionLaw
{
    /// <summary>
    /// df/dRe of the straight line from the laminar factor at Re 1900 to the turbulent one at 2000.
    /// </summary>
    private double BridgeSlope =>
        (Friction.Turbulent(method, Friction.LaminarLimit, relativeRoughness) - Friction.Laminar(Friction.BridgeStart))
        / (Friction.LaminarLimit - Friction.BridgeStart);

    public override WallFriction At(VolumeFlow flow)
    {
        var reynolds = flow.CubicMetersPerSecond * reynoldsPerFlow;
        return new WallFriction(reynolds, FactorAt(reynolds));
    }

    public override FrictionExponents ExponentsAt(VolumeFlow flow, WallFriction friction) =>
        new(FactorExponentAt(friction), OfReynolds: 1);

    private bool IsOnBridge(double reynolds) => bridgesStep && Friction.IsInReachOfTheStep(reynolds);

    private double FactorAt(double reynolds)
    {
        if (IsOnBridge(reynolds))
            return Friction.Laminar(Friction.BridgeStart) + (BridgeSlope * (reynolds - Friction.BridgeStart));
        if (reynolds < Friction.LaminarLimit)
            return Friction.Laminar(reynolds);

        return Friction.Turbulent(method, reynolds, relativeRoughness);
    }

    private double FactorExponentAt(WallFriction friction)
    {
        if (IsOnBridge(friction.Reynolds))
            return BridgeSlope * friction.Reynolds / friction.Factor;
        if (friction.Reynolds < Friction.LaminarLimit)
            return Friction.LaminarExponent;

        return Friction.TurbulentExponent(method, friction.Factor, relativeRoughness);
    }
}

/// <summary>The factor that gives the loss of Hazen and Williams, at any Reynolds number.</summary>
internal sealed class HazenWilliamsFriction(Diameter bore, double c, double reynoldsPerFlow) : FrictionLaw
{
    public override WallFriction At(VolumeFlow flow) =>
        new(flow.CubicMetersPerSecond * reynoldsPerFlow, Friction.HazenWilliams(flow, bore, c));

    public override FrictionExponents ExponentsAt(VolumeFlow flow, WallFriction friction) =>
        new(Friction.HazenWilliamsExponent, OfReynolds: 1);
}
