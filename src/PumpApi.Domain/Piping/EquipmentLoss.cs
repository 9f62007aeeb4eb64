namespace PumpApi.Domain.Piping;

/// <summary>How the loss in a piece of equipment follows the flow.</summary>
public abstract record EquipmentLoss
{
    private protected EquipmentLoss() { }

    /// <summary>It is the same at any flow, as in a backflow preventer.</summary>
    internal virtual bool IsConstant => false;

    internal abstract PowerLaw Resolve(Liquid liquid, Bore? bore);
}

/// <summary>
/// A head loss at a stated flow, which scales with (Q / atFlow)^exponent. A constant loss has exponent 0, and its flow
/// does not matter.
/// </summary>
public sealed record RatedHeadLoss(Length HeadLoss, VolumeFlow AtFlow, double Exponent = 2) : EquipmentLoss
{
    internal override bool IsConstant => Exponent == 0;

    internal override PowerLaw Resolve(Liquid liquid, Bore? bore) => new(HeadLoss, AtFlow, Exponent);
}

/// <summary>As <see cref="RatedHeadLoss"/>, for a pressure drop.</summary>
public sealed record RatedPressureDrop(PressureDifference PressureDrop, VolumeFlow AtFlow, double Exponent = 2)
    : EquipmentLoss
{
    internal override bool IsConstant => Exponent == 0;

    internal override PowerLaw Resolve(Liquid liquid, Bore? bore) =>
        new(liquid.HeadOf(PressureDrop.Pascals), AtFlow, Exponent);
}

/// <summary>A valve's flow coefficient: Δp [bar] = SG (Q [m³/h] / Kv)².</summary>
public sealed record FlowCoefficient(double Kv) : EquipmentLoss
{
    private const double CvPerKv = 1.1561;

    public double Cv => Kv * CvPerKv;

    public static FlowCoefficient FromCv(double cv) => new(cv / CvPerKv);

    /// <summary>
    /// 70,700 Q / (ν √Kv), in m³/h and cSt: the valve Reynolds number of IEC 60534, with its style and recovery factors
    /// taken as 1.
    /// </summary>
    internal double ReynoldsAt(VolumeFlow flow, Liquid liquid) =>
        70_700 * flow.CubicMetersPerHour / (liquid.KinematicViscosity.Centistokes * Math.Sqrt(Kv));

    /// <summary>The coefficient that this drop at this flow amounts to, where neither is 0.</summary>
    internal static FlowCoefficient? Of(Liquid liquid, VolumeFlow flow, PressureDifference drop)
    {
        if (flow.CubicMetersPerSecond <= 0 || drop.Pascals <= 0)
            return null;
        var dropAtKv = liquid.Density.SpecificGravity * Physics.Bar;
        return new FlowCoefficient(flow.CubicMetersPerHour * Math.Sqrt(dropAtKv) / Math.Sqrt(drop.Pascals));
    }

    internal override PowerLaw Resolve(Liquid liquid, Bore? bore) =>
        new(liquid.HeadOf(liquid.Density.SpecificGravity * Physics.Bar), VolumeFlow.FromCubicMetersPerHour(Kv), 2);
}

/// <summary>A maker's K, in velocity heads of the segment, which needs a bore.</summary>
public sealed record VelocityHeads(double K) : EquipmentLoss
{
    internal override PowerLaw Resolve(Liquid liquid, Bore? bore) =>
        bore is null
            ? throw new ArgumentException("Equipment that is given by its K needs a segment with a bore.", nameof(bore))
            : new(
                Velocity.FromMetersPerSecond(1).Head * K,
                VolumeFlow.FromCubicMetersPerSecond(bore.Area.SquareMeters),
                2
            );
}
