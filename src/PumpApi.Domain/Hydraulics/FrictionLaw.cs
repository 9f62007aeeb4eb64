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
    /// Whether the factor is on its way from the laminar one to the turbulent one, where a link has no step.
    /// </summary>
    public virtual bool IsOnBridge(double reynolds) => false;
}
