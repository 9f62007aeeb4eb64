namespace PumpApi.Domain.Hydraulics;

/// <summary>A line at one flow, with its working.</summary>
public sealed class LineFlow : IRunPressures
{
    internal LineFlow(HydraulicLine line, RunFlow run, LineHeads heads)
    {
        Line = line;
        Run = run;
        Heads = heads;
    }

    public HydraulicLine Line { get; }

    public RunFlow Run { get; }

    public VolumeFlow Flow => Run.Flow;

    public LineHeads Heads { get; }

    public IReadOnlyList<SegmentFlow> Segments => Run.Segments;

    /// <summary>Of a well at this flow. Null for any other vessel.</summary>
    public Length? PumpingLevel => Line.Line.Sag is Drawdown ? Heads.Level : null;

    /// <summary>Of a town's main at this flow. Null for any other vessel.</summary>
    public GaugePressure? SupplyPressure => Line.Line.Sag is FlowTest ? Line.SurfacePressureAt(Flow) : null;

    /// <summary>
    /// The pumps' spare head, which the first control valve takes, or else a valve at their outlet. It is part of the
    /// throttling.
    /// </summary>
    public Length ValveHead { get; private init; }

    /// <summary>Total.</summary>
    internal GaugePressure PressureAtPump =>
        GaugePressure.FromPascals(
            Line.Conditions.Liquid.AbsolutePressureOf(Heads.AtPump).Pascals - Line.Conditions.BarometricPressure.Pascals
        );

    internal bool HasControlValve
    {
        get
        {
            for (var index = 0; index < Segments.Count; index++)
            {
                var items = Segments[index].Equipment;
                for (var place = 0; place < items.Count; place++)
                {
                    if (items[place].Equipment.Control is not null)
                        return true;
                }
            }

            return false;
        }
    }

    /// <summary>In the direction of flow.</summary>
    internal List<PressurePoint> Points => field ??= LineWalk.Points(this, pumpTag: null);

    private ILookup<int?, PressurePoint> PointsBySegment => field ??= Points.ToLookup(point => point.Segment);

    /// <summary>With static pressures. Null for a segment without a profile.</summary>
    public IReadOnlyList<ProfilePoint>? ProfileOf(int segment) =>
        Segments[segment].Segment.Profile is { } survey
            ?
            [
                .. survey.Points.Zip(PointsBySegment[segment], (point, walked) =>
                    new ProfilePoint(point, walked.Pressure)
                ),
            ]
            : null;

    SegmentPressure? IRunPressures.GreatestIn(int segment) =>
        PointsBySegment[segment].MaxBy(point => point.Pressure.Pascals) is { } greatest
            ? new(greatest.Pressure, greatest.Surveyed)
            : null;

    AbsolutePressure? IRunPressures.AtInletOf(int segment, int equipment) =>
        PointsBySegment[segment]
            .Where(point => point.Location == PointLocation.EquipmentInlet)
            .ElementAt(equipment)
            .AbsolutePressure;

    internal LineFlow WithValveTaking(Length head)
    {
        var run = HasControlValve ? RunWithControlValveTaking(head) : Run;
        return new LineFlow(Line, run, Heads with { Throttling = Heads.Throttling + head }) { ValveHead = head };
    }

    /// <summary>
    /// It holds the pressure up all along the line before it, so it also takes what was throttled there.
    /// </summary>
    private RunFlow RunWithControlValveTaking(Length head)
    {
        var run = Line.At(Flow).Run;
        foreach (var segment in run.Segments)
        {
            head += segment.TakeLiftsOfItsProfile();
            foreach (var item in segment.Equipment)
            {
                head += item.ThrottlingHead.GetValueOrDefault();
                item.ThrottlingHead *= 0;
                if (item.Equipment.Control is not null)
                {
                    item.AdjustingHead = head;
                    return run;
                }
            }

            head += segment.AirValveHead.GetValueOrDefault();
            segment.AirValveHead *= 0;
        }

        return run;
    }
}
