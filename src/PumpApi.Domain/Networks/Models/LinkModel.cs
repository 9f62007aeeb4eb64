using PumpApi.Domain.Networks.Solver;

namespace PumpApi.Domain.Networks.Models;

/// <summary>A flow valve's setting, and the head that it needs beyond its loss wide open, in m³/s and m.</summary>
internal readonly record struct FlowSetting(double Flow, double FurtherHead = 0)
{
    /// <summary>The share of its flow that a solution may leave out.</summary>
    private const double Tolerance = 1e-6;

    public bool IsHeldAt(double flow) => flow >= Flow * (1 - Tolerance);
}

/// <summary>A link under given conditions: its law, what bounds or holds it, and what it has to report.</summary>
internal abstract class LinkModel : LossLaw
{
    public virtual FlowSetting? HeldFlow => null;

    /// <summary>Whether it has a <see cref="HeldFlow"/>, or may be given one later.</summary>
    public virtual bool CanHoldAFlow => HeldFlow is not null;

    /// <summary>Its segments, where it has any.</summary>
    public virtual SegmentRun? Run => null;

    /// <summary>Its control valve, where it has one whose own figures are judged.</summary>
    public virtual ControlValve? Valve => null;

    /// <summary>What its valve needs upstream, where that can choke wide open.</summary>
    public virtual ChokingLaw? Choking => null;

    /// <summary>Whether it never lets flow back.</summary>
    public bool IsOneWay { get; set; }

    /// <summary>What a flow from its start needs there, where a point within it has a least pressure.</summary>
    public virtual HoldLaw? HoldAtStart => null;

    /// <summary>The same of a flow from its end.</summary>
    public virtual HoldLaw? HoldAtEnd => null;

    /// <summary>Gives its edge the bounds and the held head of this link.</summary>
    public abstract void Constrain(ref Edge edge);

    /// <summary>The greatest in it.</summary>
    public virtual Velocity? VelocityAt(double flow) => null;

    /// <summary>Whether a valve of its own always takes a set head, as a pressure breaker does.</summary>
    public virtual bool IsAlwaysActive => false;

    /// <summary>In m³/s. Up to this, its law is a straight line that stands for no flow.</summary>
    public virtual double CreepingFlow => 0;

    /// <summary>The fall of head, in meters, under which a liquid with a yield stress stands still in it.</summary>
    public virtual double HeadToMove => 0;
}
