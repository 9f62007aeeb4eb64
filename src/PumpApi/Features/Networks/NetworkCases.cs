namespace PumpApi.Features.Networks;

/// <summary>A network, and the cases that it is run in.</summary>
internal sealed class NetworkCasesRequest : NetworkRequest, ICasesRequest
{
    /// <summary>Each is the network as posted, with some fields set, such as links[P-2].closed.</summary>
    [Required, MaxLength(CaseInput.MostCases)]
    public List<CaseInput>? Cases { get; set; }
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

/// <summary>One case of a network.</summary>
/// <param name="Name">As given.</param>
/// <param name="Result">What /network gives.</param>
internal sealed record NetworkCaseResult(string Name, NetworkResponse Result);

/// <summary>Each case of a network.</summary>
internal sealed class NetworkCasesResponse(NetworkRequest request, List<NetworkCaseResult> cases)
    : UnitsResponse(request)
{
    /// <summary>Each case's, with its name in the message.</summary>
    public IEnumerable<WarningResult> Warnings =>
        cases.SelectMany((one, index) => WarningsOf(one.Result, index).Select(warning => warning.InCase(one.Name)));

    /// <summary>In the request's order.</summary>
    public List<NetworkCaseResult> Cases => cases;

    private static IEnumerable<WarningResult> WarningsOf(NetworkResponse result, int index) =>
        NetworkDrawing.WhyNoNumbers(result.Status) is { } cause
            ? result.Warnings.Prepend(WarningResult.Of(WarningCode.CaseWithoutDuty, $"cases[{index}]", $"{cause}."))
            : result.Warnings;
}
