using PumpApi.Domain.Studies;

namespace PumpApi.Results.Cases;

/// <summary>One case of a network.</summary>
internal sealed class NetworkCaseResult(
    NetworkCase one,
    NetworkResponse result,
    AssumedNetworkDuty? assumed,
    Judgment judgment
)
{
    /// <summary>As given.</summary>
    public string Name => one.Name;

    /// <summary>What /network gives.</summary>
    public NetworkResponse Result => result;

    /// <summary>
    /// Where the pumps that are sized by the requirements are on assumed curves, and the flow valves take what is
    /// spare.
    /// </summary>
    public AssumedNetworkResult? OnAssumedCurve => assumed is null ? null : new(assumed);

    internal AssumedNetworkDuty? Assumed => assumed;

    internal NetworkCase Case => one;

    /// <summary>Without its name.</summary>
    internal Judgment Judgment => judgment;
}

/// <summary>Each case of a network, and what they ask of each pump together.</summary>
internal sealed class NetworkCasesResponse : JudgedResponse
{
    public NetworkCasesResponse(
        NetworkInput request,
        double? shutOffRatio,
        List<(NetworkJob Job, NetworkCase Case)> cases,
        WorkBudget budget
    )
        : base(request)
    {
        Posted = request;
        Study = new NetworkStudy(cases.ConvertAll(one => one.Case), shutOffRatio ?? CaseStudy.UsualShutOffRatio)
        {
            Budget = budget,
        };
        Cases = [.. cases.Select((one, index) => ResultOf(one.Job, one.Case, index))];
    }

    /// <summary>One unit of each pump that runs in some case, and then of their twins that never do.</summary>
    public IEnumerable<PumpStudyResult> Pumps => Study.Pumps.Select(pump => new PumpStudyResult(pump));

    /// <summary>Summed over the cases that have hoursPerYear and a solution.</summary>
    public EnergyResult? Energy => EnergyResult.Of(Study.Energy);

    /// <summary>Each case's, with its name in the message.</summary>
    public IEnumerable<WarningResult> Warnings => DescribeWarnings();

    /// <summary>In the request's order.</summary>
    public List<NetworkCaseResult> Cases { get; }

    internal override Judgment Judgment => field ??= Judgment.OfCases(Cases.Select(one => (one.Name, one.Judgment)));

    internal NetworkInput Posted { get; }

    internal NetworkStudy Study { get; }

    private NetworkCaseResult ResultOf(NetworkJob job, NetworkCase one, int index)
    {
        var result = job.Answer(one.Solution, Study.JudgmentAtDutyOf(index), isOfOneCase: true);
        var ofTheCase = CaseWarnings.Of(
            index,
            StatusWords.WhyNoNumbers(result.Status),
            afterword: "",
            Posted,
            job.Site
        );
        var judgment = Study.JudgmentOf(index).With(job.DoubtsOf(one.Solution)).WithFirst(ofTheCase);
        return new NetworkCaseResult(one, result, Study.OnAssumedCurves[index], judgment);
    }

    internal override Network? NetworkIn(string? inCase) =>
        Cases.Find(one => one.Name == inCase)?.Case.Solution.Network;
}
