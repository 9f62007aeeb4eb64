using PumpApi.Domain.Studies;
using PumpApi.Results.Costs;

namespace PumpApi.Results.Reports;

/// <summary>One surge of a report.</summary>
/// <param name="Name">As given.</param>
/// <param name="Result">What the route of a surge answers.</param>
internal sealed record NamedSurgeResult(string Name, SurgeResponse Result)
{
    /// <summary>The case that it starts from.</summary>
    internal string? Case { get; init; }
}

/// <summary>
/// Every study of one system. The verdict and the checks are the worst of the cases, the run and the surges.
/// </summary>
internal abstract class ReportResponse(SiteInput request) : JudgedResponse(request)
{
    public const string NameOfTheCases = "cases";
    public const string NameOfTheRun = "run";

    /// <summary>
    /// The alternative that the verdict and all parts but the cost are of. Without it they are of the system as
    /// posted.
    /// </summary>
    public string? Chosen { get; init; }

    /// <summary>What the route of the life-cycle cost answers.</summary>
    public CostResponse? Cost { get; init; }

    /// <summary>Those of all studies with a verdict. Each message starts with the name of its study.</summary>
    public IEnumerable<WarningResult> Warnings =>
        from study in Studies
        from warning in Request.InItsUnits(study.Answer.Judgment.Warnings)
        select warning with
        {
            Message = $"Study {Spelling.Quote(study.Name)}: {warning.Message}",
        };

    /// <summary>In the order given.</summary>
    public List<NamedSurgeResult>? Surges { get; init; }

    /// <summary>Of the cases, or without them of the system as it stands.</summary>
    internal IReadOnlyList<PumpStudy> Pumps { get; init; } = [];

    /// <summary>
    /// The system as it stands, as one case. It is solved only for the document, and where no other study has a
    /// verdict.
    /// </summary>
    internal JudgedResponse? AsItStands { get; init; }

    internal abstract JudgedResponse? AnyCases { get; }

    internal virtual RunResponse? AnyRun => null;

    /// <summary>
    /// Those that have a verdict. A cost has none, so a report of that alone judges the system as it stands.
    /// </summary>
    internal List<(string Name, JudgedResponse Answer)> Studies
    {
        get
        {
            (string Name, JudgedResponse? Answer)[] asked =
            [
                (NameOfTheCases, AnyCases),
                (NameOfTheRun, AnyRun),
                .. (Surges ?? []).Select(surge => (surge.Name, (JudgedResponse?)surge.Result)),
            ];
            List<(string, JudgedResponse)> answered =
            [
                .. from study in asked where study.Answer is not null select (study.Name, study.Answer),
            ];
            return answered.Count > 0 ? answered : [(NameOfTheCases, Given(AsItStands))];
        }
    }

    internal override Judgment Judgment =>
        field ??= Judgment.OfStudies(Studies.ConvertAll(study => (study.Name, study.Answer.Judgment)));
}

/// <summary>
/// Every study of one line. The verdict and the checks are the worst of the cases and the surges.
/// </summary>
internal sealed class LineReportResponse(SiteInput request) : ReportResponse(request)
{
    /// <summary>What /cases answers.</summary>
    public CasesResponse? Cases { get; init; }

    internal override JudgedResponse? AnyCases => Cases;
}

/// <summary>
/// Every study of one network. The verdict and the checks are the worst of the cases, the run and the surges.
/// </summary>
internal sealed class NetworkReportResponse(SiteInput request) : ReportResponse(request)
{
    /// <summary>What /network/cases answers.</summary>
    public NetworkCasesResponse? Cases { get; init; }

    /// <summary>What /network/simulation answers.</summary>
    public RunResponse? Run { get; init; }

    /// <summary>In its first case and with its working, for the document.</summary>
    internal NetworkResponse? Drawn { get; init; }

    internal override JudgedResponse? AnyCases => Cases;

    internal override RunResponse? AnyRun => Run;
}
