using PumpApi.Domain.Studies;

namespace PumpApi.Results.Cases;

/// <summary>One case of a network.</summary>
internal sealed class NetworkCaseResult(NetworkCase one, NetworkResponse result, List<WarningResult> warnings)
{
    /// <summary>As given.</summary>
    public string Name => one.Name;

    /// <summary>What /network gives.</summary>
    public NetworkResponse Result => result;

    internal NetworkCase Case => one;

    /// <summary>Without its name.</summary>
    internal List<WarningResult> Warnings => warnings;
}

/// <summary>Each case of a network, and what they ask of each pump together.</summary>
internal sealed class NetworkCasesResponse : UnitsResponse
{
    public NetworkCasesResponse(
        NetworkInput request,
        double? shutOffRatio,
        List<(NetworkJob Job, NetworkCase Case)> cases
    )
        : base(request)
    {
        Posted = request;
        Study = new NetworkStudy(cases.ConvertAll(one => one.Case), shutOffRatio ?? CaseStudy.UsualShutOffRatio);
        Cases = [.. cases.Select((one, index) => ResultOf(one.Job, one.Case, index))];
    }

    /// <summary>One unit of each pump that runs in some case.</summary>
    public IEnumerable<PumpStudyResult> Pumps => Study.Pumps.Select(pump => new PumpStudyResult(pump));

    /// <summary>Summed over the cases that have hoursPerYear and a solution.</summary>
    public EnergyResult? Energy => EnergyResult.Of(Study.Energy);

    /// <summary>Each case's, with its name in the message.</summary>
    public IEnumerable<WarningResult> Warnings =>
        Cases.SelectMany(one => one.Warnings.Select(warning => warning.InCase(one.Name)));

    /// <summary>In the request's order.</summary>
    public List<NetworkCaseResult> Cases { get; }

    internal NetworkInput Posted { get; }

    internal NetworkStudy Study { get; }

    private NetworkCaseResult ResultOf(NetworkJob job, NetworkCase one, int index)
    {
        var own = one.Solution.Warnings.Where(warning => warning.Code != WarningCode.MotorOverloadOnCurve);
        var result = job.Answer(one.Solution, [.. own, .. Study.WarningsOf(index)]);
        WarningResult?[] ofTheCase =
        [
            StatusWords.WhyNoNumbers(result.Status) is { } cause
                ? WarningResult.Of(WarningCode.CaseWithoutDuty, $"cases[{index}]", $"{cause}.")
                : null,
            StaleProperties.Find(Posted.Fluid, job.Site.Fluid),
        ];
        return new NetworkCaseResult(one, result, [.. ofTheCase.OfType<WarningResult>(), .. result.Warnings]);
    }
}
