namespace PumpApi.Features.Studies;

/// <summary>A system, perhaps with real pumps, and the cases that its pump is bought for.</summary>
[Needs("suction", "discharge")]
internal sealed class CasesRequest : VariedLineRequest
{
    [Part]
    public CasesInput Study { get; } = new();

    internal override long Effort => EffortOfOne * Study.Count;

    internal override bool IsHuge => System.Parts * Study.Count > CaseRunner.HugeParts;
}

internal sealed class CasesValidator : VariedRequestValidator<CasesRequest>
{
    public CasesValidator() => RuleFor(request => request.Study).CheckedInPlace(new CasesInputValidator());
}
