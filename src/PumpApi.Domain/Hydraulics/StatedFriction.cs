namespace PumpApi.Domain.Hydraulics;

/// <summary>
/// A segment's own friction factor. The liquid's law still gives the Reynolds number, which the fittings take.
/// </summary>
internal sealed class StatedFriction(double factor, FrictionLaw ofTheLiquid) : FrictionLaw
{
    public override Stress StressAtRest => ofTheLiquid.StressAtRest;

    public override WallFriction At(VolumeFlow flow) => ofTheLiquid.At(flow) with { Factor = factor };

    public override FrictionExponents ExponentsAt(VolumeFlow flow, WallFriction friction) =>
        ofTheLiquid.ExponentsAt(flow, ofTheLiquid.At(flow)) with
        {
            OfFactor = 0,
        };
}
