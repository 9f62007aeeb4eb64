namespace PumpApi.Features.Networks;

/// <summary>What is kept of a request for a network's cases: its bytes, from which each case is read in turn.</summary>
internal sealed class NetworkCasesJob : UnitsRequest
{
    private static readonly RequestReader<NetworkCasesRequest> Reader = new(NetworkCasesValidator.OfOneCase());

    private readonly NetworkInput site;
    private readonly NetworkCases study;
    private readonly List<CaseInput> cases;
    private readonly ReadOnlyMemory<byte> posted;

    public NetworkCasesJob(NetworkCasesRequest request, ReadOnlyMemory<byte> posted)
    {
        this.posted = posted;
        Units = request.System.Units;
        site = request.System.WithoutParts();
        study = new NetworkCases(request.System, request.ShutOffRatio);
        cases = Given(request.Study.Cases);
        Effort = request.System.Effort * cases.Count;
        IsHuge = request.System.Parts * cases.Count > CaseRunner.HugeParts;
    }

    internal override long Effort { get; }

    internal override bool IsHuge { get; }

    public NetworkCasesResponse Solve(WorkBudget budget) =>
        study.Answer(
            site,
            cases,
            new VariantReader<NetworkCasesRequest>(posted, "cases", Reader),
            before: null,
            budget
        );
}

internal sealed class NetworkCasesIntake(IServiceProvider services) : IIntake<NetworkCasesJob>
{
    private readonly JsonIntake<NetworkCasesRequest> bodies = new(services)
    {
        Limit = services.Settings().MaxNetworkBodyBytes,
        KeepsBytes = true,
    };

    public IntakeShape Shape => bodies.Shape;

    public ValueTask<NetworkCasesJob> ReadAsync(HttpContext context, Admission.Ticket ticket) =>
        bodies.ReadAsync(context, ticket, (request, bytes) => new NetworkCasesJob(request, bytes));
}
