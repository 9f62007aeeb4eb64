using PumpApi.Domain.Studies;

namespace PumpApi.Features.Studies;

/// <summary>A system, perhaps with real pumps, and the cases that its pump is bought for.</summary>
[Needs("suction", "discharge")]
internal sealed class CasesRequest : VariedLineRequest
{
    [Part]
    public CasesInput Study { get; } = new();

    internal override long Effort => EffortOfOne * Study.Count;

    internal override bool IsHuge => System.Parts * Study.Count > CaseRunner.HugeParts;

    internal CasesResponse Answer(CancellationToken aborted)
    {
        using var variants = ToVariants("cases");
        var statedFlow = System.StatedFlow();
        var work = VariedLineRequest.AllowanceOfWork("cases");
        var parts = new Allowance(CaseRunner.MostParts, "segments and pieces of equipment", "cases");

        void Complete(LineVariant variant, CaseInput one)
        {
            variant.System.PostedFlow = statedFlow;
            variant.System.RunFor(one.HoursPerYear);
        }

        (VariedLineInput, OperatingCase) Compute(LineVariant variant, CaseInput one)
        {
            aborted.ThrowIfCancellationRequested();
            work.Spend(variant.Work);
            parts.Spend(variant.System.Parts);
            return (variant.System, variant.System.ToCase(Given(one.Name)));
        }

        return new CasesResponse(System, CaseRunner.Run(Given(Study.Cases), variants, Complete, Compute));
    }
}

internal sealed class CasesValidator : VariedRequestValidator<CasesRequest>
{
    public CasesValidator() => RuleFor(request => request.Study).CheckedInPlace(new CasesInputValidator());
}
