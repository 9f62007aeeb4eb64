namespace PumpApi.Domain.Networks.Models;

/// <summary>A maker's curve as a law. At r times the speed, the head is r² times that at the flow Q / r.</summary>
internal class CurvePumpModel : PumpModel
{
    /// <summary>The step over which the slope is found, as a share of the curve's last flow.</summary>
    private const double SlopeStep = 1e-7;

    /// <summary>A duty may lie this share of its flow outside the curve, for the solver's rounding.</summary>
    private const double EndAllowance = 1e-7;

    private readonly CurvePumpLink link;
    private readonly Liquid liquid;
    private readonly bool derationMovesWithSpeed;
    private CurveShape shape;
    private RunningPump? running;
    private double speedRatio;
    private bool levelsRisingParts;

    public CurvePumpModel(CurvePumpLink link, Liquid liquid)
        : base(link)
    {
        this.link = link;
        this.liquid = liquid;
        speedRatio = link.Pump.SpeedRatio;
        Units = link.Pump.Count;
        shape = new CurveShape(Running());
        derationMovesWithSpeed =
            link.Pump.CorrectForViscosity && ViscosityCorrection.AppliesTo(liquid.KinematicViscosity);
    }

    public override PumpSetting Follows => link.HasDrive ? PumpSetting.Speed : PumpSetting.None;

    public override bool IsTooViscous => shape.IsTooViscous;

    public override (double First, double Last)? CurveRange => (First, Last);

    public override double? GreatestHead => shape.First == 0 ? Scale * Scale * shape.GreatestHead : null;

    public override double TypicalSlope => Scale * shape.TypicalSlope / ShareOfUnits;

    public override double StartFlow => (First + Last) / 2;

    /// <summary>How many of its units run.</summary>
    protected int Units { get; set; }

    /// <summary>The speed as run over the one that the shape was drawn for.</summary>
    private double Scale => speedRatio / shape.SpeedRatio;

    private double ShareOfUnits => (double)Units / shape.Count;

    /// <summary>A flow as run over that of the same point of the shape.</summary>
    private double FlowScale => Scale * ShareOfUnits;

    private double First => FlowScale * shape.First;

    private double Last => FlowScale * shape.Last;

    /// <summary>Allocates nothing, unless the curve must be corrected for viscosity at the new speed.</summary>
    public override void Follow(double setting)
    {
        speedRatio = setting;
        if (derationMovesWithSpeed && shape.SpeedRatio != setting)
            shape = new CurveShape(Running());
    }

    public override double LossAt(double flow, out double slope)
    {
        var scale = Scale;
        var shapeFlow = flow / FlowScale;
        var head = shape.HeadAt(shapeFlow);
        if (levelsRisingParts && shape.TopRightOf(shapeFlow) is var top && top > head)
        {
            slope = 0;
            return -scale * scale * top;
        }

        var step = SlopeStep * shape.Last;
        slope = scale * (head - shape.HeadAt(shapeFlow + step)) / step / ShareOfUnits;
        return -scale * scale * head;
    }

    public override void LevelRisingParts(bool levels) => levelsRisingParts = levels;

    public override bool IsLeveledAt(double flow) =>
        levelsRisingParts && shape.TopRightOf(flow / FlowScale).Exceeds(shape.HeadAt(flow / FlowScale));

    public override bool IsOffCurve(double flow) =>
        flow > Last * (1 + EndAllowance) || flow < First * (1 - EndAllowance);

    public override PumpPerformance PerformanceAt(double flow, Length? head)
    {
        var onCurve = flow == 0 ? 0 : Math.Clamp(flow, First, Last);
        var unitFlow = VolumeFlow.FromCubicMetersPerSecond(onCurve / Units);
        return new CurvePerformance(Running(), unitFlow, liquid, link.Efficiency);
    }

    protected RunningPump Running()
    {
        if (running is null || running.Pump.SpeedRatio != speedRatio || running.Pump.Count != Units)
            running = new RunningPump(link.Pump.WithUnitsRunning(Units) with { SpeedRatio = speedRatio }, liquid);
        return running;
    }
}
