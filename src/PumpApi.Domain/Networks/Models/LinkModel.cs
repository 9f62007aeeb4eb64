using PumpApi.Domain.Networks.Solver;

namespace PumpApi.Domain.Networks;

/// <summary>A flow valve's setting, and the head that it needs beyond its loss wide open, in m³/s and m.</summary>
internal readonly record struct FlowSetting(double Flow, double FurtherHead = 0);

/// <summary>A link under given conditions: its law, what bounds or holds it, and what it has to report.</summary>
internal abstract class LinkModel : LossLaw
{
    public virtual FlowSetting? HeldFlow => null;

    /// <summary>Its segments, where it has any.</summary>
    public virtual SegmentRun? Run => null;

    /// <summary>Gives its edge the bounds and the held head of this link.</summary>
    public abstract void Constrain(ref Edge edge);

    /// <summary>The greatest in it.</summary>
    public virtual Velocity? VelocityAt(double flow) => null;

    /// <summary>Whether a valve of its own always takes a set head, as a pressure breaker does.</summary>
    public virtual bool IsAlwaysActive => false;
}

internal abstract class PumpModel : LinkModel
{
    public virtual bool IsTooViscous => false;

    /// <summary>The flows of all its units over which its curve is given, where it has one.</summary>
    public virtual (double First, double Last)? CurveRange => null;

    /// <summary>Whether it must not be reported at this flow, which is above 0.</summary>
    public virtual bool IsOffCurve(double flow) => false;

    public override void Constrain(ref Edge edge) => edge.LeastFlow = 0;

    /// <param name="flow">Of all its units.</param>
    /// <param name="head">What the network shows across it, where both ends have a head.</param>
    /// <param name="drive">What its motor is chosen by.</param>
    public abstract PumpDuty DutyAt(double flow, Length? head, Drive drive);

    /// <summary>Those of the machine. NPSH is checked for all pumps alike.</summary>
    public abstract void AddWarnings(List<Warning> warnings, PumpDuty duty, Drive drive, string path);
}
