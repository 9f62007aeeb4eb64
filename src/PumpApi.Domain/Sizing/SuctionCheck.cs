namespace PumpApi.Domain.Sizing;

/// <summary>The part of a sizing that depends on the suction side alone.</summary>
public sealed class SuctionCheck
{
    private readonly PumpSpecification pump;
    private readonly Drive drive;

    public SuctionCheck(LineFlow suction, DesignBasis basis)
    {
        Suction = suction;
        pump = basis.Pump;
        drive = basis.Drive;
        Npsh = Sizing.Npsh.Of(suction.Line, suction.Heads, suction.Flow, pump);
        RatedFlow = basis.Margins?.Raise(suction.Flow);
        RatedNpsh = RatedFlow is { } rated ? Sizing.Npsh.At(suction.Line, rated, pump) : null;
    }

    public LineFlow Suction { get; }

    public Npsh? Npsh { get; }

    public VolumeFlow? RatedFlow { get; }

    public Npsh? RatedNpsh { get; }

    public Length? AccelerationHead => Sizing.Npsh.AccelerationHeadOf(Suction.Line, Suction.Flow, pump);

    public Length? NpshExcess => Npsh?.Available - pump.Npshr;

    /// <summary>The level at which NPSHa equals NPSHr. Of a well, it is that at rest.</summary>
    public Length? MinimumLevel => Suction.Line.Line.Level - NpshExcess;

    /// <summary>The same at the rated flow.</summary>
    public Length? RatedMinimumLevel => Suction.Line.Line.Level - (RatedNpsh?.Available - pump.Npshr);

    public SpecificSpeed? SuctionSpecificSpeed => PerformanceAt(head: null).SuctionSpecificSpeed;

    /// <summary>The depth over the inlet that keeps air out: d (1 + 2.3 v/√(g d)), based on ANSI/HI 9.8.</summary>
    public Length? MinimumSubmergence =>
        Submergence.InletOf(Suction) is { } inlet ? Submergence.LeastOver(Suction.Segments[inlet]) : null;

    /// <summary>Those of the suction line and of NPSH.</summary>
    public IReadOnlyList<Warning> FindWarnings() => Judge().Warnings;

    /// <summary>The checks of the suction line and of NPSH.</summary>
    public Judgment Judge()
    {
        var findings = new Findings();
        SystemWarnings.AddForSuctionAlone(findings, Suction);
        var pumpWithoutHead = new PumpAssessment(
            PerformanceAt(head: null),
            SituationWith(ratedHead: null) with
            {
                KnowsNoDischarge = true,
            }
        );
        pumpWithoutHead.AddFindings(findings, PumpSizing.Paths);
        return findings.ToJudgment();
    }

    internal SpecifiedPerformance PerformanceAt(Length? head) =>
        new(pump, Suction.Line.Conditions.Liquid, Suction.Flow, head);

    internal PumpSituation SituationWith(Length? ratedHead) =>
        new(drive)
        {
            Npsh = Npsh?.Supply,
            Rated = RatedFlow is { } flow ? new RatedDuty(flow, ratedHead, RatedNpsh?.Supply) : null,
        };
}
