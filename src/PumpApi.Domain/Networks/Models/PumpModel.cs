using PumpApi.Domain.Networks.Solver;

namespace PumpApi.Domain.Networks.Models;

/// <summary>What of a pump is raised until the network's requirements are met.</summary>
internal enum PumpSetting
{
    /// <summary>It does not follow the requirements.</summary>
    None,
    Head,
    Speed,
}

/// <summary>Any kind of pump in a network. What a kind cannot do is left as it is here.</summary>
internal abstract class PumpModel(PumpLink link) : LinkModel
{
    public Length NpshMargin => link.NpshMargin;

    public virtual bool IsTooViscous => false;

    /// <summary>The flows of all its units over which its curve is given, where it has one.</summary>
    public virtual (double First, double Last)? CurveRange => null;

    /// <summary>The top of its curve as it runs, where that starts at no flow.</summary>
    public virtual double? GreatestHead => null;

    public virtual PumpSetting Follows => PumpSetting.None;

    /// <summary>The flow that it carries at any head, where it has one.</summary>
    public virtual double? FixedFlow => null;

    /// <summary>The greatest speed ratio that its drive may give it.</summary>
    public virtual double MostSpeedRatio => Pump.MostSpeedRatio;

    /// <summary>How many of its units run, where it is staged.</summary>
    public virtual int? StagedUnits => null;

    public virtual bool IsTakingOver => false;

    public override void Constrain(ref Edge edge) => edge.LeastFlow = 0;

    /// <summary>Runs it at this head in meters, or at this speed ratio, as <see cref="Follows"/> says.</summary>
    public virtual void Follow(double setting) { }

    /// <summary>A pump whose stated flow says nothing of its head follows the requirements instead.</summary>
    public virtual void KeepStatedFlow(bool keeps) { }

    /// <summary>
    /// Makes each rising part of its curve level with the top to its right, or gives it its true curve back. The
    /// leveled law has one solution, which is at the highest stable duty or to the right of it.
    /// </summary>
    public virtual void LevelRisingParts(bool levels) { }

    /// <summary>Whether its law gives more than its true head at this flow.</summary>
    public virtual bool IsLeveledAt(double flow) => false;

    /// <summary>Whether it must not be reported at this flow, which is above 0.</summary>
    public virtual bool IsOffCurve(double flow) => false;

    /// <param name="flow">Of all its units.</param>
    /// <param name="head">What the network shows across it, where both ends have a head.</param>
    public abstract PumpPerformance PerformanceAt(double flow, Length? head);

    /// <summary>The same, for a kind to which the pressure at its inlet matters.</summary>
    public virtual PumpPerformance PerformanceIn(double flow, Length? head, GaugePressure? inlet) =>
        PerformanceAt(flow, head);

    /// <summary>Whether it must not be reported in this state, which may be one without flow.</summary>
    public virtual bool IsOffCurveIn(double flow, Length? head, GaugePressure? inlet) => flow > 0 && IsOffCurve(flow);

    /// <summary>Whether it runs against more than it can make.</summary>
    public virtual bool IsDeadHeadedAt(double flow) => flow == 0;

    /// <summary>Whether it is not needed, and does not run.</summary>
    public bool IsIdleAt(double flow) => StagedUnits == 0 || (flow == 0 && !IsDeadHeadedAt(flow));

    /// <summary>For a kind whose curve is not one of head against flow: why it is off it, at this flow.</summary>
    public virtual FormattableString? WhyOffCurve(double flow) => null;
}
