namespace PumpApi.Domain.Hydraulics;

internal static class VelocityLimit
{
    /// <summary>The top of the usual range: the more cautious of the two sets in Chaurette's formula sheet.</summary>
    public static Velocity For(Side side) => Velocity.FromFeetPerSecond(side == Side.Suction ? 6 : 12);

    /// <summary>A network's link has no side, and takes the higher limit.</summary>
    public static Velocity InANetwork => For(Side.Discharge);
}
