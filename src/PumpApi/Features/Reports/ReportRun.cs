using PumpApi.Results.Reports;

namespace PumpApi.Features.Reports;

/// <summary>Runs the studies of one report side by side, each by the code of its own route.</summary>
internal sealed class ReportRun
{
    private readonly StudyJob job;
    private readonly CancellationToken aborted;
    private readonly Design design;
    private readonly CostComparison? comparison;
    private readonly List<NamedSurgeInput> surgeInputs;
    private readonly NamedSurgeResult?[] surges;
    private StudiedCases? cases;
    private StudiedCases? asItStands;
    private RunResponse? run;
    private NetworkResponse? drawn;

    private ReportRun(StudyJob job, CancellationToken aborted)
    {
        this.job = job;
        this.aborted = aborted;
        var report = Given(job.Report);
        var chosen = job.Cost.Alternatives?.FindIndex(one => one.Name == report.Chosen) ?? -1;
        design = chosen < 0 ? Design.AsPosted : Design.Of(Given(job.Cost.Alternatives)[chosen], chosen);
        comparison = job.Cost.IsGiven ? job.ToComparison() : null;
        surgeInputs = report.Surges ?? [];
        surges = new NamedSurgeResult?[surgeInputs.Count];
        Workers.RunAll([.. Works()]);
    }

    private List<NamedSurgeResult>? Surges => surges.Length == 0 ? null : [.. surges.OfType<NamedSurgeResult>()];

    private StudiedCases? Steady => cases ?? asItStands;

    /// <summary>That of the chosen design, where a study has read it.</summary>
    private SiteInput Site => Steady?.Response.Request as SiteInput ?? job.System.Site;

    public static LineReportResponse OfALine(StudyJob job, CancellationToken aborted)
    {
        var done = new ReportRun(job, aborted);
        return new LineReportResponse(done.Site)
        {
            Chosen = done.design.Name,
            Cases = (CasesResponse?)done.cases?.Response,
            Cost = done.comparison?.Answer(),
            Surges = done.Surges,
            Pumps = done.Steady?.Pumps ?? [],
            AsItStands = done.asItStands?.Response,
        };
    }

    public static NetworkReportResponse OfANetwork(StudyJob job, CancellationToken aborted)
    {
        var done = new ReportRun(job, aborted);
        return new NetworkReportResponse(done.Site)
        {
            Chosen = done.design.Name,
            Cases = (NetworkCasesResponse?)done.cases?.Response,
            Cost = done.comparison?.Answer(),
            Run = done.run,
            Surges = done.Surges,
            Pumps = done.Steady?.Pumps ?? [],
            AsItStands = done.asItStands?.Response,
            Drawn = done.drawn,
        };
    }

    /// <summary>
    /// A study's own fields stand under its name in a report. Those of the system stay where they are.
    /// </summary>
    private static T Within<T>(string part, Type input, Func<T> study)
    {
        try
        {
            return study();
        }
        catch (Refusal refusal) when (refusal.Faults is { } found)
        {
            var faults = new Faults();
            foreach (var (path, messages) in found.ByPath)
            {
                var isItsOwn = Fields.Named(path.Split('.', '[')[0], input) is not null;
                var posted = isItsOwn ? $"{part}.{path}" : path;
                messages.ForEach(message => faults.Add(path == Faults.Root ? part : posted, message));
            }

            throw Refusal.Of(faults);
        }
    }

    /// <summary>The longest first, so that the short ones fill the cores at the end.</summary>
    private IEnumerable<Action> Works()
    {
        foreach (var (index, surge) in surgeInputs.Index())
            yield return () => surges[index] = Within($"surges[{index}]", typeof(NamedSurgeInput), () => Surge(surge));

        if (job is { Run: { } asked, System: StudiedNetwork network })
            yield return () => run = Within("run", typeof(ReportRunInput), () => Run(network.Read(design), asked));
        if (job.Cases is not null)
            yield return () => cases = job.System.Cases(design, job.Cases, aborted);

        var lacksAVerdict = job is { Cases: null, Run: null } && surges.Length == 0;
        if (lacksAVerdict || job.IsDrawn)
            yield return () => asItStands = job.System.Cases(design, cases: null, aborted);
        if (job is { IsDrawn: true, System: StudiedNetwork toDraw })
            yield return () => drawn = ToDraw(toDraw);

        foreach (var alternative in comparison?.Works(aborted) ?? [])
            yield return alternative;
    }

    /// <summary>
    /// In its first case, since a station as posted often has every pump off. Null where that case is at fault,
    /// which the cases report.
    /// </summary>
    private NetworkResponse? ToDraw(StudiedNetwork network) =>
        network.TryRead(design, job.Cases?[0]) is { } input
            ? new NetworkJob(input, shownLinks: Documents.Sheets.Chapter.MostRows).Solve(new WorkBudget(aborted))
            : null;

    private NamedSurgeResult Surge(NamedSurgeInput surge)
    {
        var inCase = job.Cases?.Find(one => one.Name == surge.Case);
        var (site, start) = job.System.StartOf(design, inCase, surge.Study, aborted);
        var answer = new SurgeJob(new SurgeOfAReport(site, surge.Study, start), job.IsDrawn, new SurgeQuery()).Run(
            aborted
        );
        return new NamedSurgeResult(Given(surge.Name), answer) { Case = surge.Case };
    }

    private RunResponse Run(NetworkInput network, ReportRunInput asked)
    {
        // The chosen alternative may have taken away an id that the run names.
        var context = ValidationRun.ContextFor(network);
        if (new ReportRunValidator().Validate(ContextForPart(asked, context)).Errors is [var fault, ..])
            throw Refusal.At(PathOf(fault.PropertyName), MessageOf(fault, network.AnswerUnits));

        return new SimulationJob(network, asked.Study, asked.Candidates, job.IsDrawn).Run(new WorkBudget(aborted));
    }

    private sealed record SurgeOfAReport(UnitsRequest Site, SurgeInput Study, Func<SteadyStart> Steady) : ISurgeRequest
    {
        public SteadyStart Start(CancellationToken aborted) => Steady();
    }
}
