namespace PumpApi.Domain.Hydraulics;

/// <summary>A line at one flow, with its working.</summary>
public sealed class LineFlow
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

    /// <summary>
    /// What a valve at the pump's outlet takes of the pumps' spare head. It is part of the throttling.
    /// </summary>
    public Length ValveHead { get; private init; }

    internal LineFlow WithValveAtPump(Length head) =>
        new(Line, Run, Heads with { Throttling = Heads.Throttling + head }) { ValveHead = head };
}
