using PumpApi.Domain.Studies;

namespace PumpApi.Features.Networks;

/// <summary>What is kept of a request for a network's cases: its bytes, from which each case is read in turn.</summary>
internal sealed class NetworkCasesJob : UnitsRequest
{
    private static readonly RequestReader<NetworkCasesRequest> Reader = new(NetworkCasesValidator.OfOneCase());

    private readonly NetworkInput site;
    private readonly double? shutOffRatio;
    private readonly List<CaseInput> cases;
    private readonly ReadOnlyMemory<byte> posted;
    private readonly Dictionary<string, VolumeFlow?> postedFlows;

    public NetworkCasesJob(NetworkCasesRequest request, ReadOnlyMemory<byte> posted)
    {
        this.posted = posted;
        Units = request.System.Units;
        site = request.System.WithoutParts();
        postedFlows = Given(request.System.Links)
            .Where(link => link.DesignFlow is not null)
            .ToDictionary(link => Given(link.Id), link => link.DesignFlow);
        shutOffRatio = request.ShutOffRatio;
        cases = Given(request.Study.Cases);
        Effort = request.System.Effort * cases.Count;
        IsHuge = request.System.Parts * cases.Count > CaseRunner.HugeParts;
    }

    internal override long Effort { get; }

    internal override bool IsHuge { get; }

    public NetworkCasesResponse Solve(WorkBudget budget)
    {
        var jobs = ReadCases();
        var solved = cases.Zip(jobs, (one, job) =>
            (
                job,
                NetworkResponse.Solve(() =>
                    new NetworkCase(Given(one.Name), job.Network, job.Site.SystemCurve?.ToQuery(), budget)
                    {
                        HasOwnHours = one.HoursPerYear is not null,
                    }
                )
            )
        );
        return NetworkResponse.Solve(() => new NetworkCasesResponse(site, shutOffRatio, [.. solved], budget));
    }

    private static void SetHours(NetworkCasesRequest variant, CaseInput one)
    {
        if (one.HoursPerYear is { } hours)
            variant.System.Operation = new OperationInput
            {
                HoursPerYear = hours,
                EnergyPrice = variant.System.Operation?.EnergyPrice,
            };
    }

    private void Complete(NetworkCasesRequest variant, CaseInput one)
    {
        SetHours(variant, one);
        foreach (var link in variant.System.Links ?? [])
            link.PostedFlow = postedFlows.GetValueOrDefault(link.Id ?? "");
    }

    /// <summary>All before any is solved, so that the memory of reading is free for solving.</summary>
    private List<NetworkJob> ReadCases()
    {
        using var variants = new VariantReader<NetworkCasesRequest>(posted, "cases", Reader);
        var parts = new Allowance(CaseRunner.MostParts, "links, segments and pieces of equipment", "cases");
        return CaseRunner.Run(cases, variants, Complete, (variant, _) =>
        {
            parts.Spend(variant.System.Parts);
            return new NetworkJob(variant.System);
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
