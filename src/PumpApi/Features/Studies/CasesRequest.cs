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
        return LineCases.Answer<LineVariant, VariedLineInput>(
            System,
            System.StatedFlow(),
            Given(Study.Cases),
            variants,
            before: null,
            aborted
        );
    }
}

internal sealed class CasesValidator : VariedRequestValidator<CasesRequest>
{
    public CasesValidator() => RuleFor(request => request.Study).CheckedInPlace(new CasesInputValidator());
}
