using PumpApi.Domain.Networks.Solver;

namespace PumpApi.Domain.Networks.Models;

/// <summary>
/// A pump without a curve. It carries a fixed flow at any head, or else makes a set head at any flow.
/// </summary>
internal sealed class SizedPumpModel(SizedPumpLink link, Liquid liquid) : PumpModel(link)
{
    private bool keepsStatedFlow = true;
    private double setHead;

    public override double? FixedFlow => keepsStatedFlow ? link.Flow?.CubicMetersPerSecond : null;

    public override PumpSetting Follows => FixedFlow is null ? PumpSetting.Head : PumpSetting.None;

    public override double TypicalSlope => 0;

    public override double LossAt(double flow, out double slope)
    {
        slope = 0;
        return -setHead;
    }

    public override void Constrain(ref Edge edge)
    {
        edge.LeastFlow = FixedFlow ?? 0;
        edge.MostFlow = FixedFlow ?? double.PositiveInfinity;
    }

    public override void Follow(double setting) => setHead = setting;

    public override void KeepStatedFlow(bool keeps) => keepsStatedFlow = keeps;

    public override PumpPerformance PerformanceAt(double flow, Length? head)
    {
        var unitFlow = VolumeFlow.FromCubicMetersPerSecond(flow / link.Count);
        var made = FixedFlow is null ? Length.FromMeters(setHead) : head;
        return new SpecifiedPerformance(link.Specification, liquid, unitFlow, made, link.Count);
    }

    /// <summary>One that is given no head is not needed, and does not run.</summary>
    public override bool IsDeadHeadedAt(double flow) => flow == 0 && setHead > 0;
}
