namespace PumpApi.Features.Studies;

/// <summary>A system, perhaps with real pumps, and the cases that its pump is bought for.</summary>
[Needs("suction", "discharge")]
internal sealed class CasesRequest : StudyRequest, ICasesRequest
{
    /// <summary>Each is the request as posted, with some fields set.</summary>
    [Required, MaxLength(CaseInput.MostCases)]
    public List<CaseInput>? Cases { get; set; }

    internal override long Effort => EffortOfOne * (Cases?.Count ?? 0);

    internal override bool IsHuge => Parts * Cases?.Count > CaseRunner.HugeParts;
}

internal sealed class CasesValidator : StudyValidator<CasesRequest>
{
    public CasesValidator() => this.AddCaseRules();
}
