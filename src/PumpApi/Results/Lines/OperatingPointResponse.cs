namespace PumpApi.Results.Lines;

/// <summary>Where pumps run. The figures of the duty are there only where the status is ok.</summary>
internal sealed class OperatingPointResponse(PumpedLineInput request, OperatingPoint point, Judgment? inAStudy = null)
    : JudgedResponse(request)
{
    private const int PlotPoints = 31;

    /// <summary>Whether there is a duty, or why not.</summary>
    public DutyStatus Status => point.Status;

    /// <summary>Of all units together.</summary>
    public VolumeFlow? Flow => point.Duty?.Flow;

    /// <summary>That of the pumps.</summary>
    public Length? TotalHead => point.Duty?.TotalHead;

    /// <summary>Of all units together.</summary>
    public Power? AbsorbedPower => point.Duty?.AbsorbedPower;

    /// <summary>The NPSH available, with the margin taken off.</summary>
    public Length? Npsha => point.Duty?.Npsh?.Available;

    /// <summary>At the pumps' inlet, with the velocity head.</summary>
    public AbsolutePressure? SuctionAbsolutePressure => point.Duty?.SuctionPressure;

    /// <summary>At the pumps' outlet and ahead of any valve, with the velocity head.</summary>
    public AbsolutePressure? DischargeAbsolutePressure => point.Duty?.DischargePressure;

    /// <summary>Absorbed power over flow.</summary>
    public SpecificEnergy? SpecificEnergy => point.Duty?.SpecificEnergy;

    /// <summary>With adjust valve: what the valve takes.</summary>
    public Length? ValveHead => request.Adjust == AdjustBy.Valve ? point.Duty?.SurplusHead : null;

    /// <summary>With operation: a year of running all units.</summary>
    public EnergyResult? Energy => EnergyResult.Of(point.Duty?.Energy);

    /// <summary>Reasons to doubt this result. Often empty.</summary>
    public List<WarningResult> Warnings => DescribeWarnings();

    /// <summary>One unit of each pump. Without a duty they are there only where one is a fire pump.</summary>
    public IEnumerable<UnitResult>? Pumps =>
        point.Duty is null && point.Fire.All(fire => fire is null)
            ? null
            : point.Station.Pumps.Select(
                (running, index) => new UnitResult(running.Pump, point.Duty?.Units[index], point.Fire[index])
            );

    /// <summary>In the direction of flow, where there are any.</summary>
    public IEnumerable<ControlValveResult>? ControlValves => ControlValveResult.Of(point.Duty?.ControlValves);

    /// <summary>The suction line at the duty, where its source sags or it has a profile.</summary>
    public LineResult? Suction => WithItsOwnFigures(point.Duty?.AsRun.Suction);

    /// <summary>The discharge line at the duty, where it has a profile.</summary>
    public LineResult? Discharge => WithItsOwnFigures(point.Duty?.AsRun.Discharge);

    /// <summary>Every crossing of the two curves, by flow.</summary>
    public IEnumerable<IntersectionResult> Intersections =>
        point.Crossings.Select(crossing => new IntersectionResult(
            crossing.Flow,
            crossing.TotalHead,
            crossing.IsStable
        ));

    /// <summary>To plot, before any valve.</summary>
    public PlotPoint[] SystemCurve => Plot(default, point.FarthestFlow, point.System.TotalHeadAt);

    /// <summary>To plot: all units together, as run.</summary>
    public PlotPoint[] PumpCurve =>
        Plot(point.Station.MinFlow, point.Station.MaxFlow, flow => Given(point.Station.HeadAt(flow)));

    internal override Judgment Judgment => field ??= inAStudy ?? request.JudgmentOf(point);

    internal OperatingPoint Point => point;

    private static LineResult? WithItsOwnFigures(LineFlow? flow) =>
        flow?.Line.Line is { } line
        && (line.Sag is not null || line.Segments.Any(segment => segment.Profile is not null))
            ? new(flow)
            : null;

    private static PlotPoint[] Plot(VolumeFlow first, VolumeFlow last, Func<VolumeFlow, Length> headAt)
    {
        var flows = Domain.Sizing.SystemCurve.EvenFlows(first, last, PlotPoints);
        return Array.ConvertAll(flows, flow => new PlotPoint(flow, headAt(flow)));
    }
}

/// <summary>A point of a curve.</summary>
/// <param name="Flow">The flow.</param>
/// <param name="Head">The head at that flow.</param>
internal readonly record struct PlotPoint(VolumeFlow Flow, Length Head);

/// <summary>A crossing of the pump and system curves.</summary>
/// <param name="Flow">Of all units together.</param>
/// <param name="TotalHead">That of the pumps.</param>
/// <param name="Stable">Whether the pump falls below the system as the flow grows.</param>
internal sealed record IntersectionResult(VolumeFlow Flow, Length TotalHead, bool Stable);
