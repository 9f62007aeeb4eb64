namespace PumpApi.Domain.Hydraulics;

/// <summary>The Reynolds number of a flow in a pipe, and its Darcy factor.</summary>
internal readonly record struct WallFriction(double Reynolds, double Factor);

/// <summary>
/// The powers of the flow with which the friction factor and the Reynolds number go, near one flow.
/// </summary>
internal readonly record struct FrictionExponents(double OfFactor, double OfReynolds);

/// <summary>How a liquid rubs on the wall of one pipe. To add a kind of liquid, add a law.</summary>
internal abstract class FrictionLaw
{
    /// <summary>What the wall's stress tends to as the flow falls to zero.</summary>
    public virtual Stress StressAtRest => default;

    /// <summary>At a flow above 0.</summary>
    public abstract WallFriction At(VolumeFlow flow);

    public abstract FrictionExponents ExponentsAt(VolumeFlow flow, WallFriction friction);

    /// <summary>
    /// Where the law is used at this flow. By default, the doubts about the transition of a Newtonian liquid.
    /// </summary>
    public virtual void AddDoubts(List<Warning> warnings, WallFriction friction, FieldPath path) =>
        RegimeWarnings.AddForTransition(warnings, friction.Reynolds, path);
}
