namespace PumpApi.Features.Networks;

/// <summary>A network, and the cases that it is run in.</summary>
internal sealed class NetworkCasesRequest : NetworkRequest, ICasesRequest
{
    /// <summary>Each is the network as posted, with some fields set, such as links[P-2].closed.</summary>
    [Required, MaxLength(CaseInput.MostCases)]
    public List<CaseInput>? Cases { get; set; }

    /// <summary>For a pump without a curve: the shut-off head over the greatest total head. Default: 1.25.</summary>
    [Within(1, 5, Hint = "It is a multiplier: for 25% more write 1.25.")]
    public double? ShutOffRatio { get; set; }

    internal override bool NeedsHoursOfOperation => false;
}

internal sealed class NetworkCasesValidator : NetworkValidator<NetworkCasesRequest>
{
    public NetworkCasesValidator()
    {
        this.AddCaseRules();
        RuleFor(request => request.Cases)
            .RefusedIf(request => request.Parts * request.Cases?.Count > CaseRunner.MostParts)
            .WithFault(request =>
                $"""
                    With {request.Parts} links, segments and pieces of equipment each, they come to more than
                    {CaseRunner.MostParts}. Split the request.
                    """
            );
    }
}
