namespace PumpApi.Domain.Units;

/// <summary>A unit of measure: the SI value is value × <paramref name="Factor"/> + <paramref name="Offset"/>.</summary>
public sealed record Unit(string Symbol, double Factor, double Offset = 0)
{
    public double ToSi(double value) => (value * Factor) + Offset;

    /// <summary>The value in this unit. One that was typed as 24 comes back as 24, not as 24.000000000000004.</summary>
    public double FromSi(double si)
    {
        const double TwoLastBits = 4.5e-16;
        var value = (si - Offset) / Factor;
        var shorter = Math.Round(value, 9);
        // Adding 0 turns −0 into 0.
        return (Math.Abs(ToSi(shorter) - si) <= TwoLastBits * Math.Abs(si) ? shorter : value) + 0.0;
    }
}
