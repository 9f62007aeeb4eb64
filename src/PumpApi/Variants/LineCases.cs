using PumpApi.Domain.Studies;

namespace PumpApi.Variants;

/// <summary>Answers the cases of a line.</summary>
internal static class LineCases
{
    /// <param name="posted">The system that the cases vary.</param>
    /// <param name="statedFlow">The one that its equipment's losses were stated for.</param>
    /// <param name="cases">In their order.</param>
    /// <param name="variants">Reads each of them.</param>
    /// <param name="before">An alternative's set.</param>
    /// <param name="aborted">Ends the work.</param>
    public static CasesResponse Answer<TVariant, TSystem>(
        VariedLineInput posted,
        VolumeFlow? statedFlow,
        List<CaseInput> cases,
        VariantReader<TVariant> variants,
        IReadOnlyList<Assignment>? before,
        CancellationToken aborted
    )
        where TVariant : LineRequest<TSystem>, new()
        where TSystem : VariedLineInput, new()
    {
        var work = VariedLineRequest.AllowanceOfWork("cases");
        var parts = new Allowance(CaseRunner.MostParts, "segments and pieces of equipment", "cases");

        void Complete(TVariant variant, CaseInput one)
        {
            variant.System.PostedFlow = statedFlow;
            variant.System.RunFor(one.HoursPerYear);
        }

        (VariedLineInput, OperatingCase) Compute(TVariant variant, CaseInput one)
        {
            aborted.ThrowIfCancellationRequested();
            work.Spend(variant.Work);
            parts.Spend(variant.System.Parts);
            return (variant.System, variant.System.ToCase(Given(one.Name)));
        }

        return new CasesResponse(posted, CaseRunner.Run(cases, variants, Complete, Compute, before));
    }
}
