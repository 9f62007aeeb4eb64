namespace PumpApi.Inputs.Design;

/// <summary>How the pump is used.</summary>
internal sealed class OperationInput
{
    public const double HoursOfAYear = 8784;

    /// <summary>Running hours. Needed, except in a network with cases or with a run through time.</summary>
    [Within(0, HoursOfAYear)]
    public double? HoursPerYear { get; set; }

    /// <summary>For each kWh, in any currency.</summary>
    [Within(0, 1e9)]
    public double? EnergyPrice { get; set; }

    /// <summary>In a network: the id of a pattern that multiplies the price through a run.</summary>
    public string? PricePattern { get; set; }

    internal Operation? ToOperation() => HoursPerYear is { } hours ? new(hours, EnergyPrice) : null;
}
