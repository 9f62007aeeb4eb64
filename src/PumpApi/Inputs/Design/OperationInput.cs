namespace PumpApi.Inputs;

/// <summary>How the pump is used.</summary>
internal sealed class OperationInput
{
    public const double HoursOfAYear = 8784;

    /// <summary>Running hours.</summary>
    [Required, Within(0, HoursOfAYear)]
    public double? HoursPerYear { get; set; }

    /// <summary>For each kWh, in any currency.</summary>
    [Within(0, 1e9)]
    public double? EnergyPrice { get; set; }

    internal Operation ToOperation() => new(Given(HoursPerYear), EnergyPrice);
}

internal sealed class OperationValidator : AbstractValidator<OperationInput>
{
    public OperationValidator() =>
        RuleFor(operation => operation.HoursPerYear).Needed("the hours that the pump runs in a year");
}
