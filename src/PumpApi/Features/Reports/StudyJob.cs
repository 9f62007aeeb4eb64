using PumpApi.Results.Costs;

namespace PumpApi.Features.Reports;

/// <summary>
/// A checked request for a cost or a report. It keeps the system as its bytes, from which each study reads its
/// own.
/// </summary>
internal sealed class StudyJob : UnitsRequest
{
    private readonly bool statesHours;

    public StudyJob(IStudyRequest request, ReadOnlyMemory<byte> posted, bool isDrawn)
    {
        System = request.ToSystem(posted);
        Units = System.Site.Units;
        (Cases, Cost, Report, Run) = (request.Study.Cases, request.Cost, request.Report, request.Run);
        IsDrawn = isDrawn;
        IsHuge = request.Parts * SystemsOf(request) > CaseRunner.HugeParts;
        statesHours = request.HoursPerYear is not null;
    }

    public StudiedSystem System { get; }

    public List<CaseInput>? Cases { get; }

    public CostInput Cost { get; }

    public ReportInput? Report { get; }

    public ReportRunInput? Run { get; }

    public bool IsDrawn { get; }

    internal override long Effort => RunRules.Effort;

    internal override bool IsHuge { get; }

    /// <summary>How many variants of its system the studies solve.</summary>
    public static int SystemsOf(IStudyRequest request)
    {
        var designs = (request.Cost.Alternatives?.Count ?? 0) + (request.Report is null ? 0 : 1);
        return (designs * Math.Max(1, request.Study.Count))
            + (request.Report?.Surges?.Count ?? 0)
            + (request.Run is null ? 0 : 1);
    }

    public CostComparison ToComparison() => new(System, Cases, Cost, statesHours);

    public CostResponse AnswerCost(CancellationToken aborted)
    {
        var comparison = ToComparison();
        Workers.RunAll([.. comparison.Works(aborted)]);
        return comparison.Answer();
    }
}

internal sealed class StudyIntake<TRequest>(IServiceProvider services) : IIntake<StudyJob>
    where TRequest : ApiRequest, IStudyRequest, new()
{
    private readonly JsonIntake<TRequest> bodies = new(services)
    {
        Limit = typeof(TRequest).IsAssignableTo(typeof(StudiedNetworkRequest))
            ? services.Settings().MaxNetworkBodyBytes
            : services.Settings().MaxBodyBytes,
        KeepsBytes = true,
    };

    public IntakeShape Shape => bodies.Shape;

    public ValueTask<StudyJob> ReadAsync(HttpContext context, Admission.Ticket ticket) =>
        bodies.ReadAsync(context, ticket, (request, bytes) => new StudyJob(request, bytes, Format.IsDrawn(context)));
}
