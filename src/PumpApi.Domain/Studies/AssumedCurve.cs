namespace PumpApi.Domain.Studies;

/// <summary>A case on the assumed curve, where the first control valve of the discharge line takes what is spare.</summary>
public sealed record AssumedDuty(
    Length TotalHead,
    IReadOnlyList<ControlValveDuty> ControlValves,
    ControlValveDuty Valve
)
{
    /// <summary>Of all its control valves.</summary>
    public IReadOnlyList<Warning> FindWarnings()
    {
        var findings = new Findings();
        ControlValveDuty.AddFindings(findings, ControlValves);
        return findings.Warnings;
    }

    /// <summary>ρ g Q H / η with the head of the curve, at the case's own efficiency.</summary>
    public Power? AbsorbedPower { get; init; }
}

/// <summary>
/// Stands in for a pump that is not chosen yet, so that a control valve can be sized for turndown:
/// H = H_r (r − (r − 1) (Q / Q_r)²).
/// </summary>
/// <param name="Flow">Q_r, the greatest flow.</param>
/// <param name="Head">H_r, the least that puts the curve on or above every case.</param>
/// <param name="ShutOffRatio">r.</param>
public sealed record AssumedCurve(VolumeFlow Flow, Length Head, double ShutOffRatio)
{
    public Length HeadAt(VolumeFlow flow)
    {
        var share = flow.CubicMetersPerSecond / Flow.CubicMetersPerSecond;
        return Head * (ShutOffRatio - ((ShutOffRatio - 1) * share * share));
    }

    /// <summary>Null for a case without a control valve in its discharge line.</summary>
    public AssumedDuty? DutyOf(OperatingCase one)
    {
        if (one.Sizing is not { System.Discharge.HasControlValve: true } sizing)
            return null;

        var head = HeadAt(sizing.System.Flow);
        var throttled = sizing.System.Discharge.WithValveTaking(Length.Max(default, head - sizing.TotalHead));
        var valves = ControlValveDuty.AllOf(new SystemFlow(sizing.System.Suction, throttled), knowsOpening: true);
        return new AssumedDuty(head, valves, valves.First(valve => valve.Side == Side.Discharge))
        {
            AbsorbedPower = sizing.Assessment.Performance.PowerAt(sizing.System.Flow, head),
        };
    }

    /// <summary>As a maker's curve, which goes on to half its head, or to twice its flow.</summary>
    internal Pump ToPump(int count)
    {
        var last = Flow * Math.Min(2, Math.Sqrt((ShutOffRatio - 0.5) / (ShutOffRatio - 1)));
        VolumeFlow[] flows = [default, Flow, last];
        return new Pump(
            new PumpCurve(flows.Select(flow => new CurvePoint(flow, HeadAt(flow))), Interpolation.Quadratic)
        )
        {
            Count = count,
        };
    }

    /// <summary>Null where a pump is real or reciprocating, no valve controls it, or no head is needed.</summary>
    internal static AssumedCurve? Through(IReadOnlyList<OperatingCase> cases, double shutOffRatio)
    {
        var isToBeChosen = cases.All(one => one is { Sizing: not null, HasDisplacementPumps: false });
        if (!isToBeChosen || !cases.Any(one => one.Sizing is { System.Discharge.HasControlValve: true }))
            return null;

        return ThroughPointsOf(cases, shutOffRatio);
    }

    /// <summary>Null where no flow or no head is needed.</summary>
    internal static AssumedCurve? ThroughPointsOf(IEnumerable<IDutyCase> cases, double shutOffRatio)
    {
        var points = cases.SelectMany(one => new[] { one.Duty, one.Rated }).OfType<DutyFigures>().ToList();
        var flow = VolumeFlow.FromCubicMetersPerSecond(
            points.Select(point => point.Flow.CubicMetersPerSecond).DefaultIfEmpty().Max()
        );
        var unitCurve = new AssumedCurve(flow, Length.FromMeters(1), shutOffRatio);
        var head = points
            .Select(point => point.TotalHead.Meters / unitCurve.HeadAt(point.Flow).Meters)
            .DefaultIfEmpty()
            .Max();
        return head > 0 ? unitCurve with { Head = Length.FromMeters(head) } : null;
    }
}
