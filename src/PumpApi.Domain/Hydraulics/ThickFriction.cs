namespace PumpApi.Domain.Hydraulics;

/// <summary>
/// The friction of a liquid that is not Newtonian: laminar under Metzner and Reed's Re 2000, and from there on
/// the greatest of the laws.
/// </summary>
internal sealed class ThickFriction(
    Rheology rheology,
    Density density,
    Bore bore,
    double relativeRoughness,
    bool bridgesStep
) : FrictionLaw
{
    /// <summary>The share of the flow over which the slope of a turbulent factor is found.</summary>
    private const double SlopeStep = 1e-6;

    private readonly ThickPipeFlow pipe = new(
        rheology,
        density.KilogramsPerCubicMeter,
        bore.Diameter.Meters,
        relativeRoughness
    );
    private readonly double area = bore.Area.SquareMeters;

    public override Stress StressAtRest => rheology.YieldStress;

    public override WallFriction At(VolumeFlow flow)
    {
        var velocity = flow.CubicMetersPerSecond / area;
        var laminar = pipe.Laminar(velocity);
        var reynolds = pipe.ReynoldsOf(velocity, laminar);
        var stress = TurbulentShareAt(reynolds) is > 0 and var share
            ? double.Lerp(laminar, pipe.Turbulent(velocity, laminar), share)
            : laminar;
        return new WallFriction(reynolds, Factor: 8 * stress / (density.KilogramsPerCubicMeter * velocity * velocity));
    }

    public override FrictionExponents ExponentsAt(VolumeFlow flow, WallFriction friction)
    {
        var velocity = flow.CubicMetersPerSecond / area;
        var laminar = 8 * density.KilogramsPerCubicMeter * velocity * velocity / friction.Reynolds;
        var ofReynolds = 2 - pipe.LaminarExponent(velocity, laminar);
        if (IsLaminar(friction))
            return new FrictionExponents(OfFactor: -ofReynolds, ofReynolds);

        var growth = At(flow * (1 + SlopeStep)).Factor / friction.Factor;
        return new FrictionExponents(Math.Log(growth) / Math.Log(1 + SlopeStep), ofReynolds);
    }

    private bool IsOnBridge(double reynolds) => bridgesStep && Friction.IsInReachOfTheStep(reynolds);

    public override void AddDoubts(List<Warning> warnings, WallFriction friction, FieldPath path)
    {
        if (!IsLaminar(friction))
            warnings.Add(
                WarningCode.TurbulentNonNewtonian,
                path,
                $"""
Re is {friction.Reynolds}, so the flow is turbulent. For a liquid that is not Newtonian, published methods differ there by a
quarter: allow for that in the head.
"""
            );
    }

    private static bool IsLaminar(WallFriction friction) => !friction.Factor.Exceeds(64 / friction.Reynolds);

    private double TurbulentShareAt(double reynolds)
    {
        if (IsOnBridge(reynolds))
            return (reynolds - Friction.BridgeStart) / (Friction.LaminarLimit - Friction.BridgeStart);

        return reynolds < Friction.LaminarLimit ? 0 : 1;
    }
}
