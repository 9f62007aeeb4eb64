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

    /// <summary>
    /// Those about the Reynolds number stay. None is raised about a factor that the caller chose.
    /// </summary>
    public override void AddDoubts(List<Warning> warnings, WallFriction friction, FieldPath path) =>
        ofTheLiquid.AddDoubts(warnings, friction with { Factor = 0 }, path);
}
