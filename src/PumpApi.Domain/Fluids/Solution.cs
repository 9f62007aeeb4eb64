using PumpApi.Domain.Data;

namespace PumpApi.Domain.Fluids;

/// <summary>
/// A glycol, a brine or sea water. All but sea water have properties only <see cref="With"/> a concentration.
/// </summary>
public sealed class Solution : Substance
{
    private const double NearFreezing = 5;
    private const double DensityOfWater = 998.2;

    /// <summary>
    /// Sea water's fit has no freezing point. It lies so many kelvins under 0 °C for each unit of mass fraction.
    /// </summary>
    private const double SeaWaterDepression = 55;

    private static readonly Water Solvent = new();

    private readonly Fit fit;

    private Solution(Fit fit, double? fraction)
        : base(fit.Key, fit.FreezingAt(fraction ?? fit.MaxFraction) ?? Solvent.Coldest, fit.Hottest)
    {
        this.fit = fit;
        Concentration = fraction is { } known ? Percentage.FromFraction(known) : null;
    }

    /// <summary>By mass. Without it, <see cref="Substance.Coldest"/> is that of the strongest solution.</summary>
    public Percentage? Concentration { get; }

    public Percentage MaxConcentration => Percentage.FromFraction(fit.MaxFraction);

    /// <summary>At a concentration by mass.</summary>
    public Solution With(Percentage concentration) =>
        new(fit, Guard.Within(concentration, 0, fit.MaxFraction, nameof(concentration)).Fraction);

    /// <summary>The concentration by mass. Null for one by volume of anything but a glycol.</summary>
    public Percentage? ByMass(StatedConcentration stated)
    {
        if (!stated.IsByVolume)
            return stated.Share;
        var glycol = stated.Share.Fraction * fit.PureDensity;
        var water = (1 - stated.Share.Fraction) * DensityOfWater;
        return glycol is { } mass ? Percentage.FromFraction(mass / (mass + water)) : null;
    }

    internal static IEnumerable<Substance> ReadAll()
    {
        var terms = DataTable.Read("solution-terms.csv").ToLookup(row => row.Text("substance"));
        return DataTable
            .Read("solutions.csv")
            .Select(row => new Solution(
                new Fit(row, terms[row.Text("substance")]),
                row.OptionalNumber("usualFraction")
            ));
    }

    private protected override Liquid Saturated(Temperature temperature)
    {
        var fraction = Concentration?.Fraction
            ?? throw new InvalidOperationException($"{Key} needs a concentration: call With first.");
        var freezing = fit.FreezingAt(fraction);
        var vapor =
            fit.LnVaporPressure.Length > 0
                ? AbsolutePressure.FromPascals(Math.Exp(fit.Sum(fit.LnVaporPressure, temperature, fraction)))
                : Solvent.At(Solvent.Covers(temperature) ? temperature : Solvent.Coldest).VaporPressure;

        return new Liquid
        {
            Density = Density.FromKilogramsPerCubicMeter(fit.Sum(fit.Densities, temperature, fraction)),
            Viscosity = DynamicViscosity.FromPascalSeconds(Math.Exp(fit.Sum(fit.LnViscosity, temperature, fraction))),
            VaporPressure = vapor,
            Concentration = Concentration,
            FreezingPoint = freezing,
            Caution = CheckFreezing(temperature, freezing ?? Temperature.FromCelsius(-SeaWaterDepression * fraction)),
        };
    }

    private static Warning? CheckFreezing(Temperature temperature, Temperature freezing) =>
        temperature.Kelvins.Exceeds(freezing.Kelvins + NearFreezing)
            ? null
            : new Warning(
                WarningCode.NearFreezing,
                "fluid.temperature",
                $"At {temperature} it is within 5 K of freezing, at about {freezing}: ice may form at a cold wall."
            );

    /// <summary>Each property is Σ c (T − T₀)ⁱ (x − x₀)ʲ, in kelvins and the mass fraction x.</summary>
    private sealed class Fit(DataTable.Row row, IEnumerable<DataTable.Row> terms)
    {
        private readonly double baseKelvins = row.Number("baseTemperatureK");
        private readonly double baseFraction = row.Number("baseFraction");
        private readonly Term[] freezing = TermsOf(terms, "freezingK");

        public string Key { get; } = row.Text("substance");

        public Temperature Hottest { get; } = Temperature.FromKelvins(row.Number("maxTemperatureK"));

        public double MaxFraction { get; } = row.Number("maxFraction");

        public double? PureDensity { get; } = row.OptionalNumber("pureDensityKgM3");

        public Term[] Densities { get; } = TermsOf(terms, "densityKgM3");

        public Term[] LnViscosity { get; } = TermsOf(terms, "lnViscosityPaS");

        public Term[] LnVaporPressure { get; } = TermsOf(terms, "lnVaporPressurePa");

        public Temperature? FreezingAt(double fraction) =>
            freezing.Length > 0 ? Temperature.FromKelvins(Sum(freezing, default, fraction)) : null;

        public double Sum(Term[] property, Temperature temperature, double fraction)
        {
            var sum = 0.0;
            foreach (var (i, j, c) in property)
                sum += c * Math.Pow(temperature.Kelvins - baseKelvins, i) * Math.Pow(fraction - baseFraction, j);
            return sum;
        }

        private static Term[] TermsOf(IEnumerable<DataTable.Row> terms, string property) =>
            [
                .. terms
                    .Where(term => term.Text("property") == property)
                    .Select(term => new Term(term.Number("i"), term.Number("j"), term.Number("c"))),
            ];
    }

    private readonly record struct Term(double I, double J, double C);
}
