namespace PumpApi.Features.Networks;

/// <summary>A network, and the cases that it is run in.</summary>
internal sealed class NetworkCasesRequest : SystemRequest<NetworkInput>
{
    [Part]
    public CasesInput Study { get; } = new();

    /// <summary>For a pump without a curve: the shut-off head over the greatest total head. Default: 1.25.</summary>
    [Within(1, 5, Hint = "It is a multiplier: for 25% more write 1.25.")]
    public double? ShutOffRatio { get; set; }

    /// <summary>It is not used here. One file may serve for a run and for its cases.</summary>
    [Part]
    public RunInput Run { get; } = new();

    internal override bool NeedsHoursOfOperation => false;
}

internal sealed class NetworkCasesValidator : AbstractValidator<NetworkCasesRequest>
{
    public NetworkCasesValidator()
    {
        Include(OfOneCase());
        RuleFor(request => request.Study).CheckedInPlace(new CasesInputValidator());
        RuleFor(request => request.Study.Cases)
            .RefusedIf(request => request.System.Parts * request.Study.Count > CaseRunner.MostParts)
            .WithFault(request =>
                $"""
                    With {request.System.Parts} links, segments and pieces of equipment each, they come to more than
                    {CaseRunner.MostParts}. Split the request.
                    """
            )
            .OverridePropertyName("Cases");
    }

    /// <summary>The rules of the request without its list of cases.</summary>
    public static IValidator<NetworkCasesRequest> OfOneCase()
    {
        InlineValidator<NetworkCasesRequest> rules = [];
        rules.RuleFor(request => request.System).CheckedInPlace(new NetworkInputValidator());
        rules.RuleFor(request => request.Run.Reporting).CheckedInPlace(new ReportingValidator());
        return rules;
    }
}
