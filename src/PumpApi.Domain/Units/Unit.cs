namespace PumpApi.Domain.Units;

/// <summary>A unit of measure: the SI value is value × <paramref name="Factor"/> + <paramref name="Offset"/>.</summary>
public sealed record Unit(string Symbol, double Factor, double Offset = 0)
{
    /// <summary>An SI value in this unit, rounded for reading and with its symbol.</summary>
    public string Describe(double si) => $"{Figures.Round(FromSi(si))} {Symbol}";

    public double ToSi(double value) => (value * Factor) + Offset;

    /// <summary>The value in this unit. One that was typed as 24 comes back as 24, not as 24.000000000000004.</summary>
    public double FromSi(double si)
    {
        const double TwoLastBits = 4.5e-16;
        var value = (si - Offset) / Factor;
        var shorter = Math.Round(value, 9);
        var shorterIsAsTrue = Math.Abs(ToSi(shorter) - si) <= TwoLastBits * Math.Abs(si);
        // Adding 0 turns −0 into 0.
        return (shorterIsAsTrue ? shorter : value) + 0.0;
    }
}
