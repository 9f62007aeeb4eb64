using PumpApi.Domain.Studies;

namespace PumpApi.Features.Networks;

/// <summary>What is kept of a request for a network's cases: its bytes, from which each case is read in turn.</summary>
internal sealed class NetworkCasesJob : UnitsRequest
{
    private static readonly RequestReader<NetworkCasesRequest> Reader = new(new NetworkValidator());

    private readonly NetworkCasesRequest site;
    private readonly List<CaseInput> cases;
    private readonly ReadOnlyMemory<byte> posted;

    public NetworkCasesJob(NetworkCasesRequest request, ReadOnlyMemory<byte> posted)
    {
        this.posted = posted;
        Units = request.Units;
        site = (NetworkCasesRequest)request.WithoutParts();
        cases = Given(request.Cases);
        Effort = request.Effort * cases.Count;
        IsHuge = request.Parts * cases.Count > CaseRunner.HugeParts;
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
        return new NetworkCasesResponse(site, [.. solved]);
    }

    private static void SetHours(NetworkCasesRequest variant, CaseInput one)
    {
        if (one.HoursPerYear is { } hours)
            variant.Operation = new OperationInput
            {
                HoursPerYear = hours,
                EnergyPrice = variant.Operation?.EnergyPrice,
            };
    }

    /// <summary>All before any is solved, so that the memory of reading is free for solving.</summary>
    private List<NetworkJob> ReadCases()
    {
        using var variants = new VariantReader<NetworkCasesRequest>(posted, "cases", Reader);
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
