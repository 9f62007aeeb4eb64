namespace PumpApi.Domain.Hydraulics;

/// <summary>A line at one flow, with its working.</summary>
public sealed class LineFlow {
internal LineFlow(HydraulicLine line, RunFlow run, LineHeads heads) {
Line = line;
Run = run;
Heads = heads;
}

public HydraulicLine Line { get; }

public RunFlow Run { get; }

public VolumeFlow Flow => Run.Flow;

public LineHeads Heads { get; }

public IReadOnlyList<SegmentFlow> Segments => Run.Segments;
}
