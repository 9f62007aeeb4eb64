using PumpApi.Domain.Studies;

namespace PumpApi.Results.Cases;

/// <summary>Each case, and what they ask of one pump together.</summary>
internal sealed class CasesResponse : JudgedResponse
{
    public CasesResponse(VariedLineInput request, List<(VariedLineInput Request, OperatingCase Case)> cases)
        : base(request)
    {
        Posted = request;
        Study = new CaseStudy(cases.ConvertAll(one => one.Case), request.ShutOffRatio ?? CaseStudy.UsualShutOffRatio);
        Cases = [.. cases.Select((one, index) => new CaseResult(one.Request, one.Case, index, this))];
    }

    /// <summary>Of all units together, in the cases that have a duty; with margins, of their rated figures. On a tie the first case counts.</summary>
    public GoverningResult Governing => new(Study.Envelope);

    /// <summary>That of the case with the greatest requiredPower; with pumps, of the first entry.</summary>
    public CaseMotorResult? Motor => CaseMotorResult.Of(Study.Envelope);

    /// <summary>Summed over the cases that have hoursPerYear and a duty.</summary>
    public EnergyResult? Energy => EnergyResult.Of(Study.Energy);

    /// <summary>Absent for a reciprocating pump, and for a curve that starts above zero flow.</summary>
    public ShutOffResult? ShutOff =>
        Study.ShutOff is { } found ? new(found.Head, found.Pressure, found.Case.Name, found.IsEstimated) : null;

    /// <summary>With real pumps: one unit of each.</summary>
    public IEnumerable<PumpStudyResult>? Pumps =>
        Cases.Exists(one => one.Case.Point is not null) ? Study.Pumps.Select(pump => new PumpStudyResult(pump)) : null;

    /// <summary>Without pumps, where the discharge line has a control valve: the rated point of the curve that it is sized on.</summary>
    public PlotPoint? AssumedCurve => Study.AssumedCurve is { } curve ? new(curve.Flow, curve.Head) : null;

    /// <summary>Each case's, with its name in the message.</summary>
    public List<WarningResult> Warnings => DescribeWarnings();

    /// <summary>In the request's order.</summary>
    public List<CaseResult> Cases { get; }

    internal override Judgment Judgment => field ??= Judgment.OfCases(Cases.Select(one => (one.Name, one.Judgment)));

    internal VariedLineInput Posted { get; }

    internal CaseStudy Study { get; }
}
