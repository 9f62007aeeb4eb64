namespace PumpApi.Domain.Networks.Models;

/// <summary>
/// The head that one end of a link needs so that a flow from that end keeps every point within the link at its
/// least pressure, as an air valve on a profile does, and an orifice that chokes.
/// </summary>
internal sealed class HoldLaw : GateLaw
{
    /// <summary>The slope is taken over this share of the flow.</summary>
    private const double SlopeStep = 1e-6;

    /// <summary>
    /// A square law has no slope at no flow. It is given at least that at this share of a typical flow.
    /// </summary>
    private const double LeastShare = 1e-3;

    private readonly SegmentRun run;
    private readonly bool isFromTheStart;
    private readonly double typicalFlow;
    private readonly double resistanceAhead;

    /// <param name="run">The link's segments.</param>
    /// <param name="isFromTheStart">Else the flow comes from the link's end.</param>
    /// <param name="typicalFlow">Of the link, in m³/s.</param>
    /// <param name="resistanceAhead">A valve that the flow passes first loses this times Q².</param>
    public HoldLaw(SegmentRun run, bool isFromTheStart, double typicalFlow, double resistanceAhead = 0)
    {
        this.run = run;
        this.isFromTheStart = isFromTheStart;
        this.typicalFlow = typicalFlow;
        this.resistanceAhead = resistanceAhead;
        HeadAtNoFlow = NeedAt(0);
        Operations =
            base.Operations
            * (run.PartCount + run.Segments.Sum(segment => segment.Segment.Profile?.AirValves.Length ?? 0));
    }

    public double HeadAtNoFlow { get; }

    public override long Operations { get; }

    public override double HeldRiseAt(double flow, out double slope)
    {
        var at = flow == 0 ? typicalFlow : Math.Max(flow, LeastShare * typicalFlow);
        slope = (NeedAt(at * (1 + SlopeStep)) - NeedAt(at)) / (at * SlopeStep);
        return NeedAt(Math.Max(0, flow)) - HeadAtNoFlow;
    }

    private double NeedAt(double cubicMetersPerSecond)
    {
        var flow = VolumeFlow.FromCubicMetersPerSecond(cubicMetersPerSecond);
        var lost = resistanceAhead * cubicMetersPerSecond * cubicMetersPerSecond;
        var need = double.NegativeInfinity;
        for (var step = 0; step < run.Segments.Count; step++)
        {
            var segment = run.Segments[isFromTheStart ? step : run.Segments.Count - 1 - step];
            var friction = segment.FrictionAt(flow);
            if (!isFromTheStart)
                PassEquipment(segment, friction.Velocity.Head);

            foreach (var point in segment.Segment.Profile?.AirValves ?? [])
            {
                var share = isFromTheStart ? segment.ShareBefore(point) : 1 - segment.ShareBefore(point);
                need = Math.Max(need, lost + (share * friction.Head.Meters) + segment.ElevationOf(point).Meters);
            }

            lost += friction.Head.Meters;
            if (isFromTheStart)
                PassEquipment(segment, friction.Velocity.Head);
        }

        return need;

        void PassEquipment(HydraulicSegment segment, Length velocityHead)
        {
            for (var step = 0; step < segment.Equipment.Length; step++)
            {
                var item = segment.Equipment[isFromTheStart ? step : segment.Equipment.Length - 1 - step];
                if (item.InletHeadAgainstChoking(flow) is { } inlet)
                    need = Math.Max(need, lost + (segment.EndElevation + velocityHead + inlet).Meters);
                lost += item.Loss.At(flow).Meters;
            }
        }
    }
}
