using PumpApi.Domain.Surge.Layout;

namespace PumpApi.Domain.Surge.Engine;

/// <summary>What joins two joints with no wave in it: a law of loss for this step, and bounds on its flow. In m and m³/s.</summary>
internal abstract class Element(Joint from, Joint to, double flow)
{
    public Joint From => from;

    public Joint To => to;

    public double Flow { get; set; } = flow;

    public double LeastFlow { get; set; } = double.NegativeInfinity;

    public double MostFlow { get; protected set; } = double.PositiveInfinity;

    /// <summary>Before the step that ends at this time.</summary>
    public virtual void BeginStep(double time) { }

    public abstract double LossAt(double flow);

    /// <summary>1 where its flow runs into this joint, −1 where it runs out, and else 0.</summary>
    public int SignAt(Joint joint) => (To == joint ? 1 : 0) - (From == joint ? 1 : 0);

    public virtual void EndStep(double time) { }

    /// <summary>Without a Kv there is no loss.</summary>
    protected static double ResistanceOf(FlowCoefficient? coefficient, Liquid liquid) =>
        LayoutBuilder.ResistanceOf(coefficient, liquid) ?? 0;
}

/// <summary>The liquid of a rigid pipe, with its loss and its inertia.</summary>
internal sealed class Column(Conduit pipe, Joint from, Joint to, double step, bool hasInertia = true)
    : Element(from, to, pipe.Flow)
{
    private readonly double inertance = hasInertia ? pipe.Length / (Physics.Gravity * pipe.Area * step) : 0;
    private double flowBefore;

    public override void BeginStep(double time) => flowBefore = Flow;

    public override double LossAt(double flow) =>
        (flow * (pipe.Slope + (pipe.Resistance * Math.Abs(flow)))) + (inertance * (flow - flowBefore));
}

/// <summary>A demand or an emitter, which goes with a power of its pressure, and stops under 0 gauge.</summary>
internal sealed class Draw(Joint from, Joint air, double startFlow, double exponent) : Element(from, air, startFlow)
{
    private readonly double startHead = from.Head - air.Head;
    private readonly double ratedFlow = startFlow;

    public override double LossAt(double flow) =>
        startHead
        * (exponent == 0.5 ? flow * flow / (ratedFlow * ratedFlow) : Math.Pow(flow / ratedFlow, 1 / exponent));
}

/// <summary>A relief valve, which lets out to the air.</summary>
internal sealed class Relief(ReliefValve valve, Joint from, Joint air, Liquid liquid, double step)
    : Element(from, air, flow: 0)
{
    private readonly double setHead = liquid.HeadOf(valve.Pressure.Pascals).Meters;
    private readonly double resistance = ResistanceOf(valve.Capacity, liquid);

    public double Discharged { get; private set; }

    public override double LossAt(double flow) => Math.Max(setHead, resistance * flow * flow);

    public override void EndStep(double time) => Discharged += Flow * step;
}

/// <summary>A well or a town's main, whose sag keeps its law.</summary>
internal sealed class Sagging(Supply supply, Joint from, Joint to) : Element(from, to, supply.Flow)
{
    public override double LossAt(double flow) => supply.Law.LossAt(flow);
}
