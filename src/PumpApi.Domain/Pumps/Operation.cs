namespace PumpApi.Domain.Pumps;

/// <summary>A year's energy, and its cost in the currency of the price.</summary>
public sealed record EnergyUse(double KilowattHours, double? Cost);

/// <summary>How long a pump runs in a year, and what its energy costs.</summary>
public sealed record Operation(double HoursPerYear, double? PricePerKilowattHour = null)
{
    public double HoursPerYear { get; } = Guard.NotNegative(HoursPerYear, nameof(HoursPerYear));

    internal EnergyUse? EnergyFor(Power? input) =>
        input?.Kilowatts * HoursPerYear is { } energy ? new(energy, energy * PricePerKilowattHour) : null;
}
