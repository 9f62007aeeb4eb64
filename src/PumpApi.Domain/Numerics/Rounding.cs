namespace PumpApi.Domain.Units;

/// <summary>Comparison with a limit, such that the last bits lost in a unit conversion do not decide it.</summary>
public static class Rounding
{
    private const double Allowance = 1e-9;

    /// <summary>Whether the value is above the limit by more than rounding. False where either is NaN.</summary>
    public static bool Exceeds(this double value, double limit) =>
        value - limit > Allowance * Math.Min(Math.Abs(value), Math.Abs(limit));

    public static bool IsUnder(this double value, double limit) => limit.Exceeds(value);
}
