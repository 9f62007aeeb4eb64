using PumpApi.Domain.Networks.Models;
using PumpApi.Domain.Networks.Solver;
using PumpApi.Domain.Networks.Solver.Quick;

namespace PumpApi.Domain.Epanet.Laws;

internal sealed record FilePipe(string Id, string From, string To, PipeLaw Law, double Length) : Link(Id, From, To)
{
    public override LinkKind Kind => LinkKind.Pipe;

    public override bool HasCheckValve => Law.IsOneWay;

    public override IEnumerable<Stretch> Stretches => [new(Units.Length.FromMeters(Length), Law.Bore, Rating)];

    public GaugePressure? Rating { get; init; }

    internal override GaugePressure? OwnRating => Rating;

    internal override LinkModel ToModel(Conditions conditions, Node from, Node to) => Law;
}

/// <summary>
/// Friction and minor loss as EPANET has them (Rossman and others, EPANET 2.2 User Manual, chapters 3 and 12).
/// </summary>
internal abstract class PipeLaw(FileBore bore) : LinkModel
{
    /// <summary>
    /// In m for each m³/s. It keeps the first step through a short, wide pipe within reason.
    /// </summary>
    private const double LeastTypicalSlope = 1e-6;

    private readonly double area = bore.Area;
    private readonly double minorResistance = bore.MinorLoss * bore.VelocityHead;

    public Diameter Bore { get; } = Diameter.FromMeters(bore.Diameter);

    /// <summary>Its minor loss is this times Q².</summary>
    public double MinorResistance => minorResistance;

    public sealed override double TypicalSlope =>
        TypicalFriction + (minorResistance * FileBore.UsualVelocity * area) + LeastTypicalSlope;

    /// <summary>Roughly the friction over the flow, at a usual velocity.</summary>
    protected double TypicalFriction { get; init; }

    protected PowerLoss WithMinorLoss(double resistance, double exponent) => new(resistance, exponent, minorResistance);

    public sealed override double LossAt(double flow, out double slope)
    {
        var size = Math.Abs(flow);
        var perFlow = FrictionPerFlow(size, out var exponent);
        slope = (exponent * perFlow) + (2 * minorResistance * size);
        return (perFlow + (minorResistance * size)) * flow;
    }

    public override void Constrain(ref Edge edge) => edge.LeastFlow = IsOneWay ? 0 : double.NegativeInfinity;

    public override Velocity? VelocityAt(double flow) => Velocity.FromMetersPerSecond(Math.Abs(flow) / area);

    /// <summary>
    /// The friction head over a flow from 0 up, and the power of the flow with which that head goes there.
    /// </summary>
    protected abstract double FrictionPerFlow(double flow, out double exponent);
}

/// <summary>h = 4.727 L q^1.852 / (C^1.852 d^4.871), in feet and ft³/s.</summary>
internal sealed class HazenWilliamsLaw : PipeLaw
{
    private const double Exponent = 1.852;

    private readonly double resistance;

    public HazenWilliamsLaw(FileBore bore, double length, double coefficient)
        : base(bore)
    {
        resistance = 4.727 * length / (Math.Pow(coefficient * bore.Cfs, Exponent) * Math.Pow(bore.Feet, 4.871));
        TypicalFriction = FrictionPerFlow(FileBore.UsualVelocity * bore.Area, out _);
    }

    public override PowerLoss? AsPowerLoss => WithMinorLoss(resistance, Exponent);

    protected override double FrictionPerFlow(double flow, out double exponent)
    {
        exponent = Exponent;
        return flow == 0 ? 0 : resistance * Math.Pow(flow, Exponent - 1);
    }
}

/// <summary>h = L (4 n q / (1.49 π d²))² (d / 4)^−1.333, in feet and ft³/s.</summary>
internal sealed class ManningLaw : PipeLaw
{
    private readonly double resistance;

    public ManningLaw(FileBore bore, double length, double roughness)
        : base(bore)
    {
        var perFlow = 4 * roughness / (1.49 * Math.PI * bore.Feet * bore.Feet);
        resistance = bore.InSi(length / FileUnits.Foot * perFlow * perFlow * Math.Pow(bore.Feet / 4, -1.333));
        TypicalFriction = resistance * FileBore.UsualVelocity * bore.Area;
    }

    public override PowerLoss? AsPowerLoss => WithMinorLoss(resistance, exponent: 2);

    protected override double FrictionPerFlow(double flow, out double exponent)
    {
        exponent = 2;
        return resistance * flow;
    }
}

/// <summary>
/// h = f (L / d) v² / 2g, with f = 64 / Re up to Re 2000, Swamee and Jain's from 4000, and a cubic between (Dunlop,
/// 1991).
/// </summary>
internal sealed class DarcyLaw : PipeLaw
{
    private const double Laminar = 2000;
    private const double Turbulent = 4000;

    private readonly double resistancePerFactor;
    private readonly double reynoldsPerFlow;
    private readonly double relativeRoughness;

    public DarcyLaw(FileBore bore, double length, double roughness, double viscosity)
        : base(bore)
    {
        const double UsualFactor = 0.03;
        var squareFeet = Math.PI * bore.Feet * bore.Feet / 4;
        resistancePerFactor = bore.InSi(length / bore.Diameter / (2 * FileUnits.Gravity * squareFeet * squareFeet));
        var velocityPerFlow = FileUnits.Foot / (bore.Cfs * squareFeet);
        reynoldsPerFlow = velocityPerFlow * bore.Diameter / viscosity;
        relativeRoughness = roughness / bore.Diameter;
        TypicalFriction =
            resistancePerFactor * Math.Max(UsualFactor * FileBore.UsualVelocity * bore.Area, 64 / reynoldsPerFlow);
    }

    protected override double FrictionPerFlow(double flow, out double exponent)
    {
        var reynolds = flow * reynoldsPerFlow;
        if (reynolds <= Laminar)
        {
            exponent = 1;
            return resistancePerFactor * 64 / reynoldsPerFlow;
        }

        var factor =
            reynolds < Turbulent
                ? Transitional(reynolds, out var factorExponent)
                : SwameeJain(reynolds, out factorExponent);
        exponent = 2 + factorExponent;
        return resistancePerFactor * factor * flow;
    }

    /// <summary>The factor, and the power of Re with which it goes there.</summary>
    private double SwameeJain(double reynolds, out double exponent)
    {
        var viscous = 5.74 * Math.Pow(reynolds, -0.9);
        var sum = (relativeRoughness / 3.7) + viscous;
        var logarithm = Math.Log(sum);
        exponent = 1.8 * viscous / (sum * logarithm);

        // 0.25 / log₁₀(sum)², in natural logarithms.
        return 0.25 * Math.Log(10) * Math.Log(10) / (logarithm * logarithm);
    }

    /// <summary>The cubic that meets both neighbors with their values and their slopes.</summary>
    private double Transitional(double reynolds, out double exponent)
    {
        const double First = 64 / Laminar;
        const double FirstSlope = -First;
        var last = SwameeJain(Turbulent, out var lastExponent);
        var lastSlope = last * lastExponent / 2;

        var along = (reynolds - Laminar) / (Turbulent - Laminar);
        var square = (3 * (last - First)) - (2 * FirstSlope) - lastSlope;
        var cube = (2 * (First - last)) + FirstSlope + lastSlope;
        var factor = First + (along * (FirstSlope + (along * (square + (along * cube)))));
        var slope = FirstSlope + (along * ((2 * square) + (3 * along * cube)));
        exponent = slope * (1 + along) / factor;
        return factor;
    }
}
