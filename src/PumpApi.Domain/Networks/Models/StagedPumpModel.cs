namespace PumpApi.Domain.Networks.Models;

/// <summary>A real pump on a drive, of which only some units may run.</summary>
internal sealed class StagedPumpModel : CurvePumpModel
{
    private readonly CurvePumpLink link;
    private readonly Liquid liquid;
    private Rest rest;
    private bool isTakingOver;

    public StagedPumpModel(CurvePumpLink link, Liquid liquid)
        : base(link, liquid)
    {
        this.link = link;
        this.liquid = liquid;
        SetAsleep(link.IsAsleep);
    }

    private enum Rest
    {
        None,

        /// <summary>It adds no head, and lets liquid pass forwards.</summary>
        Passing,

        /// <summary>Nothing is drawn, and its check valves keep the head that it last made.</summary>
        Holding,
    }

    public int InstalledUnits => link.Pump.Count;

    /// <summary>One unit runs at its own speed while its link is open, whatever the requirements.</summary>
    public bool IsAsleep { get; private set; }

    /// <summary>A pressure tank still gives a notable share of the flow, so its own is only on its way up.</summary>
    public override bool IsTakingOver => isTakingOver;

    public override PumpSetting Follows => IsAsleep || rest == Rest.Passing ? PumpSetting.None : PumpSetting.Speed;

    public override double MostSpeedRatio => link.Pump.SpeedRatio;

    public override int? StagedUnits => rest == Rest.None ? Units : 0;

    public override bool IsTooViscous => rest != Rest.Passing && base.IsTooViscous;

    public override double TypicalSlope => rest == Rest.Passing ? 0 : base.TypicalSlope;

    public void SetAsleep(bool isAsleep)
    {
        IsAsleep = isAsleep;
        RunUnits(isAsleep ? 1 : InstalledUnits);
    }

    /// <summary>At its own speed, until the requirements are followed.</summary>
    public void RunUnits(int units)
    {
        (Units, rest, isTakingOver) = (units, Rest.None, false);
        Follow(MostSpeedRatio);
    }

    public void LetPass()
    {
        RunUnits(InstalledUnits);
        rest = Rest.Passing;
    }

    public void NoteTakingOver() => isTakingOver = true;

    public void Hold() => rest = Rest.Holding;

    public override double LossAt(double flow, out double slope)
    {
        slope = 0;
        return rest == Rest.Passing ? 0 : base.LossAt(flow, out slope);
    }

    public override bool IsLeveledAt(double flow) => rest != Rest.Passing && base.IsLeveledAt(flow);

    public override bool IsOffCurve(double flow) => rest == Rest.None && base.IsOffCurve(flow);

    public override bool IsDeadHeadedAt(double flow) => rest == Rest.None && base.IsDeadHeadedAt(flow);

    public override PumpPerformance PerformanceAt(double flow, Length? head) =>
        rest == Rest.None ? base.PerformanceAt(flow, head) : new RestingPerformance(Running(), liquid, link.Efficiency);
}
