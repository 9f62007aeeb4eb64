using PumpApi.Domain.Data;

namespace PumpApi.Domain.Fluids;

/// <summary>
/// A saturated pure liquid or a heat-transfer oil. Between two rows its density is linear in T, and the logarithms of
/// its viscosity and vapor pressure are linear in 1/T.
/// </summary>
internal sealed class TabulatedLiquid : Substance
{
    private readonly double[] kelvins;
    private readonly double[] densities;
    private readonly double[] centipoises;
    private readonly double[] kilopascals;
    private readonly AbsolutePressure? criticalPressure;

    private TabulatedLiquid(string key, DataTable.Row[] rows)
        : base(key, TemperatureOf(rows[0]), TemperatureOf(rows[^1]))
    {
        kelvins = Array.ConvertAll(rows, row => TemperatureOf(row).Kelvins);
        densities = Array.ConvertAll(rows, row => row.Number("densityKgM3"));
        centipoises = Array.ConvertAll(rows, row => row.Number("viscosityCp"));
        criticalPressure = CriticalPressureOf(key);

        // An oil too cold to have a vapor pressure takes its lowest one, which errs on the safe side.
        var stated = Array.ConvertAll(rows, row => row.OptionalNumber("vaporPressureKpa"));
        var lowest = stated.OfType<double>().First();
        kilopascals = Array.ConvertAll(stated, pressure => pressure ?? lowest);
    }

    public static IEnumerable<Substance> ReadAll() =>
        DataTable
            .Read("liquids.csv")
            .GroupBy(row => row.Text("substance"))
            .Select(rows => new TabulatedLiquid(rows.Key, [.. rows]));

    private protected override Liquid Saturated(Temperature temperature)
    {
        var found = Array.BinarySearch(kelvins, temperature.Kelvins);
        var above = Math.Clamp(found < 0 ? ~found : found, 1, kelvins.Length - 1);
        var below = above - 1;
        var share = (temperature.Kelvins - kelvins[below]) / (kelvins[above] - kelvins[below]);
        var shareOfInverse = share * kelvins[above] / temperature.Kelvins;
        double Logarithmic(double[] values) => values[below] * Math.Pow(values[above] / values[below], shareOfInverse);

        return new Liquid
        {
            Density = Density.FromKilogramsPerCubicMeter(double.Lerp(densities[below], densities[above], share)),
            Viscosity = DynamicViscosity.FromCentipoise(Logarithmic(centipoises)),
            VaporPressure = AbsolutePressure.FromPascals(1000 * Logarithmic(kilopascals)),
            CriticalPressure = criticalPressure,
        };
    }

    private static Temperature TemperatureOf(DataTable.Row row) => Temperature.FromCelsius(row.Number("temperatureC"));
}
