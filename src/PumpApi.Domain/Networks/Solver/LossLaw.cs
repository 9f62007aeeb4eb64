using PumpApi.Domain.Networks.Solver.Quick;

namespace PumpApi.Domain.Networks.Solver;

/// <summary>
/// How the head that a link loses follows its flow, in m and m³/s. A pump's loss is negative. To add a kind of link,
/// add a law.
/// </summary>
internal abstract class LossLaw
{
    /// <summary>
    /// The slope of a straight line that stands in for the law where it has no flow to go by. 0 for a link without
    /// loss.
    /// </summary>
    public abstract double TypicalSlope { get; }

    /// <summary>Where the search for its flow starts.</summary>
    public virtual double StartFlow => 0;

    /// <summary>Where it is one, and never changes.</summary>
    public virtual PowerLoss? AsPowerLoss => null;

    /// <summary>What one evaluation costs a <see cref="WorkBudget"/>.</summary>
    public virtual long Operations => 40;

    /// <summary>
    /// Whether it has a step, or a bend so sharp that its slope at one flow says little of the next. Such a law is
    /// told of each new fall of head.
    /// </summary>
    public virtual bool IsKinked => false;

    public abstract double LossAt(double flow, out double slope);

    /// <summary>
    /// For a kinked law: a slope that leads from where its edge stands to about where this fall of head would put
    /// it. It tends to the tangent as the two meet.
    /// </summary>
    public virtual double SlopeTowards(double fall, in Edge edge) => edge.Slope;

    /// <summary>
    /// For a kinked law that has many losses at one flow: from now on it gives the one that is nearest to this
    /// fall. True where it is such a law.
    /// </summary>
    public virtual bool Prefer(double fall) => false;

    /// <summary>
    /// For a kinked law: rounds its kink off over this share of its typical flow, so that a search from afar sees
    /// where to go. With 0 it is its true self. True where it is such a law.
    /// </summary>
    public virtual bool Soften(double share) => false;

    public double LossAt(double flow) => LossAt(flow, out _);

    /// <summary>Where its edge holds the head at its start: how far that head must rise to pass this flow.</summary>
    public virtual double HeldRiseAt(double flow, out double slope)
    {
        slope = 0;
        return 0;
    }
}

/// <summary>
/// Q = flow × (h / head)^exponent, either way: a nozzle, a leak, or a demand that depends on pressure.
/// </summary>
internal sealed class OrificeLaw(double ratedFlow, double ratedHead, double exponent) : LossLaw
{
    public double RatedFlow { get; set; } = ratedFlow;

    public override double TypicalSlope => ratedHead / RatedFlow;

    public override double LossAt(double flow, out double slope)
    {
        var share = Math.Abs(flow) / RatedFlow;
        var head = ratedHead * (exponent == 0.5 ? share * share : Math.Pow(share, 1 / exponent));
        slope = flow == 0 ? 0 : head / (exponent * Math.Abs(flow));
        return Math.CopySign(head, flow);
    }
}
