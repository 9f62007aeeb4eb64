using PumpApi.Domain.Networks.Solver;

namespace PumpApi.Domain.Networks.Models;

/// <summary>A run of segments, whose loss is a line's, and a valve wide open.</summary>
internal class PipeModel : LinkModel
{
    private const double UsualVelocity = 1;

    private readonly SegmentRun run;

    private readonly HeldEnd holds;
    private readonly double heldHead;

    /// <summary>The open valve loses this times Q².</summary>
    private readonly double valveResistance;
    private readonly double smallestArea = double.PositiveInfinity;

    public PipeModel(PipeLink link, Conditions conditions, Node from, Node to)
    {
        run = SegmentRun.WithoutStep(link.Segments, conditions, from.PressureElevation, to.PressureElevation);
        var typicalFlow = double.PositiveInfinity;
        for (var index = 0; index < run.Segments.Count; index++)
        {
            var segment = run.Segments[index];
            if (
                segment.Segment.HoldsAPressure
                || !Array.TrueForAll(segment.Equipment, item => item.Loss.GrowsAtLeastLinearly || item.Loss.IsConstant)
            )
                throw new ArgumentException(
                    $"{link.Name} can hold no pressure in a segment, and no loss with an exponent between 0 and 1.",
                    nameof(link)
                );

            smallestArea = Math.Min(smallestArea, segment.Segment.Bore?.Area.SquareMeters ?? smallestArea);
            foreach (var item in segment.Equipment)
                typicalFlow = item.Loss.IsConstant ? typicalFlow : Math.Min(typicalFlow, item.Loss.RatedFlow);
        }

        if (link.Valve?.WideOpen?.Resolve(conditions.Liquid, null) is { } wideOpen)
        {
            valveResistance = wideOpen.At(VolumeFlow.FromCubicMetersPerSecond(1)).Meters;
            typicalFlow = Math.Min(typicalFlow, wideOpen.RatedFlow);
        }

        typicalFlow = Math.Min(typicalFlow, UsualVelocity * smallestArea);
        TypicalSlope = double.IsFinite(typicalFlow)
            ? (FlowingLossAt(typicalFlow, out _) - ConstantLoss) / typicalFlow
            : 0;
        TypicalFlow = typicalFlow;

        switch (link.Valve)
        {
            case FlowControlValve valve:
                var flow = valve.Flow.CubicMetersPerSecond;
                var furtherHead =
                    conditions.Liquid.HeadOf(valve.MinPressureDrop).Meters - (valveResistance * flow * flow);
                HeldFlow = new FlowSetting(flow, Math.Max(0, furtherHead));
                break;
            case PressureReducingValve valve:
                holds = HeldEnd.To;
                heldHead = HeadToHold(valve.Pressure, to, conditions);
                break;
            case PressureSustainingValve valve:
                holds = HeldEnd.From;
                heldHead = HeadToHold(valve.Pressure, from, conditions);
                break;
        }

        Valve = link.Valve?.Trim;
        Choking = ChokingOf(Valve, to, conditions);
        IsOneWay = link.HasCheckValve || holds != HeldEnd.None;
        if (link.Segments.Any(static segment => segment.HasAirValvesOnItsProfile || segment.CanChoke))
        {
            HoldAtStart = new HoldLaw(run, isFromTheStart: true, typicalFlow);
            HoldAtEnd = IsOneWay ? null : new HoldLaw(run, isFromTheStart: false, typicalFlow, valveResistance);
        }
    }

    public override double TypicalSlope { get; }

    public override long Operations => base.Operations * Math.Max(1, run.PartCount);

    public override FlowSetting? HeldFlow { get; }

    public override SegmentRun Run => run;

    public override ControlValve? Valve { get; }

    public override ChokingLaw? Choking { get; }

    public override HoldLaw? HoldAtStart { get; }

    public override HoldLaw? HoldAtEnd { get; }

    /// <summary>Infinite for a link without loss.</summary>
    protected double TypicalFlow { get; }

    /// <summary>What its equipment loses at any flow.</summary>
    protected double ConstantLoss => run.LossAt(default(VolumeFlow)).Equipment.Meters;

    public override double LossAt(double flow, out double slope) => FlowingLossAt(flow, out slope);

    protected double FlowingLossAt(double flow, out double slope)
    {
        var loss = run.LossAt(VolumeFlow.FromCubicMetersPerSecond(flow), out slope).Meters;
        slope += 2 * valveResistance * Math.Abs(flow);
        return loss + (valveResistance * flow * Math.Abs(flow));
    }

    public override void Constrain(ref Edge edge)
    {
        if (IsOneWay)
            edge.LeastFlow = 0;
        if (HeldFlow is { } setting)
            edge.MostFlow = setting.Flow;
        edge.Holds = holds;
        edge.HeldHead = heldHead;
    }

    public override Velocity? VelocityAt(double flow) =>
        double.IsFinite(smallestArea) ? Velocity.FromMetersPerSecond(Math.Abs(flow) / smallestArea) : null;

    private static double HeadToHold(StatedPressure pressure, Node node, Conditions conditions) =>
        node is Junction
            ? conditions.HeadOf(pressure, node.PressureElevation)
            : throw new ArgumentException($"{node.Name} is a vessel, whose pressure no valve can hold.", nameof(node));

    private ChokingLaw? ChokingOf(ControlValve? valve, Node at, Conditions conditions)
    {
        if (valve?.Rated is not { } wideOpen)
            return null;

        var capacity = new ValveCapacity(valve, pipe: null, conditions.Liquid);
        return new ChokingLaw(
            run,
            capacity.InletNeedOf(wideOpen),
            conditions.HeadOf(capacity.ChokingPressure, at.PressureElevation)
        );
    }
}
