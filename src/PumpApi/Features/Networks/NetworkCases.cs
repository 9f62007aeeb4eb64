namespace PumpApi.Features.Networks;

/// <summary>A network, and the cases that it is run in.</summary>
internal sealed class NetworkCasesRequest : NetworkRequest, ICasesRequest
{
    /// <summary>Each is the network as posted, with some fields set, such as links[P-2].closed.</summary>
    [Required, MaxLength(CaseInput.MostCases)]
    public List<CaseInput>? Cases { get; set; }

    /// <summary>The price. Each case has its own hours.</summary>
    public new NetworkTariffInput? Operation
    {
        get;
        set
        {
            field = value;
            base.Operation = value?.HoursPerYear is { } hours
                ? new OperationInput { HoursPerYear = hours, EnergyPrice = value.EnergyPrice }
                : null;
        }
    }

    /// <summary>For a pump without a curve: the shut-off head over the greatest total head. Default: 1.25.</summary>
    [Within(1, 5, Hint = "It is a multiplier: for 25% more write 1.25.")]
    public double? ShutOffRatio { get; set; }
}

/// <summary>What energy costs.</summary>
internal sealed class NetworkTariffInput
{
    /// <summary>Gives an energy to each case that has no hours of its own. Those do not count in the year's sum.</summary>
    [Within(0, OperationInput.HoursOfAYear)]
    public double? HoursPerYear { get; set; }

    /// <summary>For each kWh, in any currency.</summary>
    [Within(0, 1e9)]
    public double? EnergyPrice { get; set; }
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
