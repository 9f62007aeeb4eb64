using PumpApi.Domain.Studies;

namespace PumpApi.Variants;

/// <summary>
/// Answers the cases of a network. It keeps of the posted one only what they borrow, so that a large one can be
/// let go.
/// </summary>
internal sealed class NetworkCases(NetworkInput posted, double? shutOffRatio)
{
    /// <summary>The flows that each link's losses were stated for.</summary>
    private readonly Dictionary<string, VolumeFlow?> postedFlows = Given(posted.Links)
        .Where(link => link.DesignFlow is not null)
        .ToDictionary(link => Given(link.Id), link => link.DesignFlow);

    /// <param name="site">The network that the cases vary, without its parts.</param>
    /// <param name="cases">In their order.</param>
    /// <param name="variants">Reads each of them, and is disposed before they are solved.</param>
    /// <param name="before">An alternative's set.</param>
    /// <param name="budget">Bounds the work of all together.</param>
    public NetworkCasesResponse Answer<TVariant>(
        NetworkInput site,
        List<CaseInput> cases,
        VariantReader<TVariant> variants,
        IReadOnlyList<Assignment>? before,
        WorkBudget budget
    )
        where TVariant : SystemRequest<NetworkInput>, new()
    {
        var jobs = Read(cases, variants, before);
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

    /// <summary>Gives a variant what the posted network lends it, and the hours of its case.</summary>
    public void Complete(NetworkInput variant, double? hoursPerYear)
    {
        if (hoursPerYear is { } hours)
            variant.Operation = new OperationInput
            {
                HoursPerYear = hours,
                EnergyPrice = variant.Operation?.EnergyPrice,
            };

        foreach (var link in variant.Links ?? [])
            link.PostedFlow = postedFlows.GetValueOrDefault(link.Id ?? "");
    }

    private List<NetworkJob> Read<TVariant>(
        List<CaseInput> cases,
        VariantReader<TVariant> variants,
        IReadOnlyList<Assignment>? before
    )
        where TVariant : SystemRequest<NetworkInput>, new()
    {
        var parts = new Allowance(CaseRunner.MostParts, "links, segments and pieces of equipment", "cases");
        NetworkJob JobOf(TVariant variant, CaseInput one)
        {
            parts.Spend(variant.System.Parts);
            return new NetworkJob(variant.System);
        }

        using (variants)
            return CaseRunner.Run(
                cases,
                variants,
                (variant, one) => Complete(variant.System, one.HoursPerYear),
                JobOf,
                before
            );
    }
}
