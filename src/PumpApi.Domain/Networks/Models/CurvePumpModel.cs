namespace PumpApi.Domain.Networks;

/// <summary>
/// A maker's curve as a law. The solver needs a head at every flow, so the curve goes on level to its left and falling
/// to its right; a duty out there is never reported.
/// </summary>
internal sealed class CurvePumpModel : PumpModel
{
    private readonly CurvePumpLink link;
    private readonly Liquid liquid;
    private RunningPump running;
    private Shape shape;

    public CurvePumpModel(CurvePumpLink link, Liquid liquid)
    {
        this.link = link;
        this.liquid = liquid;
        running = new RunningPump(link.Pump, liquid);
        shape = new Shape(running);
    }

    public bool HasDrive => link.HasDrive;

    /// <summary>
    /// Whether each rising part counts as level with the top to its right. That law has one solution, which is at the
    /// highest stable duty or to the right of it.
    /// </summary>
    public bool LevelsRisingParts { get; set; }

    public override bool IsTooViscous => running.Correction is { IsTooViscous: true };

    public override (double First, double Last)? CurveRange => (shape.First, shape.Last);

    public override double TypicalSlope => shape.TypicalSlope;

    public override double StartFlow => (shape.First + shape.Last) / 2;

    public void RunAt(double speedRatio)
    {
        running = new RunningPump(link.Pump with { SpeedRatio = speedRatio }, liquid);
        shape = new Shape(running);
    }

    public override double LossAt(double flow, out double slope)
    {
        var head = shape.HeadAt(flow);
        var step = 1e-7 * shape.Last;
        slope = (head - shape.HeadAt(flow + step)) / step;
        if (LevelsRisingParts && shape.TopRightOf(flow) is var top && top > head)
        {
            slope = 0;
            return -top;
        }

        return -head;
    }

    public bool IsUnderATop(double flow) => shape.TopRightOf(flow).Exceeds(shape.HeadAt(flow));

    public override bool IsOffCurve(double flow) => flow > shape.Last * (1 + 1e-7) || flow < shape.First * (1 - 1e-7);

    public override PumpDuty DutyAt(double flow, Length? head, Drive drive)
    {
        var onCurve = flow == 0 ? 0 : Math.Clamp(flow, shape.First, shape.Last);
        var unitFlow = VolumeFlow.FromCubicMetersPerSecond(onCurve / link.Pump.Count);
        return PumpDuty.Of(new UnitDuty(running, unitFlow, liquid, link.Efficiency, drive));
    }

    public override void AddWarnings(List<Warning> warnings, PumpDuty duty, Drive drive, string path)
    {
        PumpWarnings.AddForPump(warnings, running, liquid, path);
        if (duty.OnCurve is not { } unit)
            return;

        PumpWarnings.AddForDuty(warnings, unit, drive, path);
        var flow = unit.Flow.CubicMetersPerSecond * link.Pump.Count;
        if (flow > 0 && IsUnderATop(flow))
            warnings.Add(
                WarningCode.UnstableCurve,
                $"{path}.curve",
                $"At {unit.Flow} its head still rises with its flow: the flow may surge, or settle elsewhere."
            );
    }

    /// <summary>The head of all units together, at any flow.</summary>
    private sealed class Shape
    {
        private readonly Interpolant curve;
        private readonly int count;
        private readonly double[] knotHeads;
        private readonly bool everRises;

        public Shape(RunningPump running)
        {
            curve = running.Curve.Head;
            count = running.Pump.Count;
            First = count * curve.Knots[0];
            Last = count * curve.Knots[^1];
            knotHeads = Array.ConvertAll(curve.Knots, curve.Clamped);
            for (var knot = 1; knot < knotHeads.Length; knot++)
                everRises |= knotHeads[knot] > knotHeads[knot - 1];
            TypicalSlope = Math.Max(knotHeads.Max(), 1e-6) / Last;
        }

        public double First { get; }

        public double Last { get; }

        public double TypicalSlope { get; }

        public double HeadAt(double flow) => curve.Clamped(flow / count) - (TypicalSlope * Math.Max(0, flow - Last));

        /// <summary>The greatest head at any point of a larger flow, where the curve rises anywhere.</summary>
        public double TopRightOf(double flow)
        {
            var top = double.NegativeInfinity;
            for (var knot = knotHeads.Length - 1; everRises && knot >= 0 && count * curve.Knots[knot] > flow; knot--)
                top = Math.Max(top, knotHeads[knot]);
            return top;
        }
    }
}
