using PumpApi.Domain.Networks.Models;

namespace PumpApi.Domain.Epanet.Laws;

/// <summary>At the speed s, the head is s² times that at the flow q / s.</summary>
internal sealed class FilePumpModel(FilePump pump, Liquid liquid) : PumpModel(pump), ICommanded
{
    /// <summary>A curve of no head at its usual flow still needs a slope.</summary>
    private const double LeastHead = 1e-6;

    /// <summary>A duty may lie this share of its flow short of the curve, for the solver's rounding.</summary>
    private const double EndAllowance = 1e-7;

    private readonly double ownSlope =
        Math.Max(LeastHead, pump.Head.At(pump.Head.UsualFlow, out _)) / pump.Head.UsualFlow;
    private double speed = pump.Speed;

    public override double TypicalSlope => speed * ownSlope;

    public override double? GreatestHead => pump.Head.FirstFlow == 0 ? -LossAt(0) : null;

    public override double StartFlow => speed * pump.Head.UsualFlow;

    public override (double First, double Last)? CurveRange =>
        (speed * pump.Head.FirstFlow, speed * pump.Head.LastFlow);

    public double? Setting => speed;

    public override double LossAt(double flow, out double slope)
    {
        var head = pump.Head.At(Math.Max(0, flow) / speed, out var headSlope);
        slope = -speed * headSlope;
        return -speed * speed * head;
    }

    public override bool IsOffCurve(double flow) => flow < speed * pump.Head.FirstFlow * (1 - EndAllowance);

    public override PumpPerformance PerformanceAt(double flow, Length? head)
    {
        var made = flow > 0 ? Length.FromMeters(-LossAt(flow)) : head;
        return new FilePerformance(pump, speed, VolumeFlow.FromCubicMetersPerSecond(flow), made, liquid);
    }

    public bool WouldChange(LinkCommand command) => !command.Closes && command.Speed != speed;

    public void Obey(LinkCommand command) => speed = command.Closes ? 1 : command.Speed;
}
