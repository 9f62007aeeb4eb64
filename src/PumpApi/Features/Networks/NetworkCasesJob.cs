namespace PumpApi.Features.Networks;

/// <summary>What is kept of a request for a network's cases: its bytes, from which each case is read in turn.</summary>
internal sealed class NetworkCasesJob : UnitsRequest
{
    private static readonly RequestReader<NetworkRequest> Reader = new(new NetworkValidator());

    private readonly NetworkRequest site;
    private readonly List<CaseInput> cases;
    private readonly ReadOnlyMemory<byte> posted;

    public NetworkCasesJob(NetworkCasesRequest request, ReadOnlyMemory<byte> posted)
    {
        this.posted = posted;
        Units = request.Units;
        site = request.WithoutParts();
        cases = Given(request.Cases);
        Effort = request.Effort * cases.Count;
        IsHuge = request.Parts * cases.Count > CaseRunner.HugeParts;
    }

    internal override long Effort { get; }

    internal override bool IsHuge { get; }

    public NetworkCasesResponse Solve(WorkBudget budget)
    {
        var jobs = ReadCases();
        var results = cases.Zip(jobs, (one, job) => new NetworkCaseResult(Given(one.Name), job.Solve(budget)));
        return new NetworkCasesResponse(site, [.. results]);
    }

    private static void SetHours(NetworkRequest variant, CaseInput one)
    {
        if (one.HoursPerYear is { } hours)
            (variant.Operation ??= new OperationInput()).HoursPerYear = hours;
    }

    /// <summary>All before any is solved, so that the memory of reading is free for solving.</summary>
    private List<NetworkJob> ReadCases()
    {
        using var variants = new VariantReader<NetworkRequest>(posted, "cases", Reader);
        var parts = new Allowance(CaseRunner.MostParts, "links, segments and pieces of equipment", "cases");
        return CaseRunner.Run(cases, variants, SetHours, (variant, _) =>
        {
            parts.Spend(variant.Parts);
            return new NetworkJob(variant);
        });
    }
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
