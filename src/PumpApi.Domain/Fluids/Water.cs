using PumpApi.Domain.Data;

namespace PumpApi.Domain.Fluids;

/// <summary>Saturated liquid water from 0 to 350 °C, by the IAPWS formulations.</summary>
public sealed class Water() : Substance("water", Temperature.FromCelsius(0), Temperature.FromCelsius(350))
{
    internal static AbsolutePressure CriticalPoint { get; } = AbsolutePressure.FromPascals(CriticalPressure);

    private const double CriticalTemperature = 647.096;
    private const double CriticalPressure = 22.064e6;
    private const double CriticalDensity = 322;

    private static readonly (double Factor, double Power)[] PressureTerms =
    [
        (-7.85951783, 1),
        (1.84408259, 1.5),
        (-11.7866497, 3),
        (22.6807411, 3.5),
        (-15.9618719, 4),
        (1.80122502, 7.5),
    ];

    private static readonly (double Factor, double Power)[] DensityTerms =
    [
        (1, 0),
        (1.99274064, 1 / 3.0),
        (1.09965342, 2 / 3.0),
        (-0.510839303, 5 / 3.0),
        (-1.75493479, 16 / 3.0),
        (-45.5170352, 43 / 3.0),
        (-674694.45, 110 / 3.0),
    ];

    private static readonly (double I, double J, double H)[] ViscosityTerms =
    [
        .. DataTable.Read("water-viscosity.csv").Select(row => (row.Number("i"), row.Number("j"), row.Number("h"))),
    ];

    /// <summary>Vapor pressure and density by IAPWS SR1-86 (1992), as series in τ = 1 − T/Tc.</summary>
    private protected override Liquid Saturated(Temperature temperature)
    {
        var reducedTemperature = temperature.Kelvins / CriticalTemperature;
        var reducedDensity = Series(DensityTerms, 1 - reducedTemperature);
        return new Liquid
        {
            Density = Density.FromKilogramsPerCubicMeter(CriticalDensity * reducedDensity),
            Viscosity = ViscosityAt(reducedTemperature, reducedDensity),
            VaporPressure = AbsolutePressure.FromPascals(
                CriticalPressure * Math.Exp(Series(PressureTerms, 1 - reducedTemperature) / reducedTemperature)
            ),
        };
    }

    private static double Series((double Factor, double Power)[] terms, double tau) =>
        terms.Sum(term => term.Factor * Math.Pow(tau, term.Power));

    /// <summary>IAPWS R12-08 without its critical term, in the reduced temperature t and density r.</summary>
    private static DynamicViscosity ViscosityAt(double t, double r)
    {
        var diluteGas =
            100 * Math.Sqrt(t) / (1.67752 + (2.20462 / t) + (0.6366564 / (t * t)) - (0.241605 / (t * t * t)));
        var densityFactor = Math.Exp(
            r * ViscosityTerms.Sum(term => term.H * Math.Pow((1 / t) - 1, term.I) * Math.Pow(r - 1, term.J))
        );
        return DynamicViscosity.FromPascalSeconds(1e-6 * diluteGas * densityFactor);
    }
}
