using PumpApi.Domain.Data;
using PumpApi.Domain.Numerics;

namespace PumpApi.Domain.Fluids;

/// <summary>A liquid whose properties follow from its temperature. <see cref="Known"/> lists them.</summary>
public abstract class Substance
{
    private static readonly Dictionary<string, DataTable.Row> Facts = DataTable
        .Read("substances.csv")
        .ToDictionary(row => row.Text("key"));

    private protected Substance(string key, Temperature coldest, Temperature hottest)
    {
        Key = key;
        Coldest = coldest;
        Hottest = hottest;
    }

    /// <summary>Those whose properties follow from a temperature alone.</summary>
    public static IReadOnlyList<Substance> All => Catalogue.All;

    /// <summary>Those, and the solutions that need a concentration first.</summary>
    public static IReadOnlyList<Substance> Known => Catalogue.Known;

    public string Key { get; }

    public string Description => Facts[Key].Text("description");

    /// <summary>Where its properties come from.</summary>
    public string Source => Facts[Key].Text("source");

    /// <summary>How they compare with other published values.</summary>
    public string Accuracy => Facts[Key].Text("accuracy");

    /// <summary>Besides its key and its description.</summary>
    public IReadOnlyList<string> OtherNames =>
        Facts[Key].Text("otherNames").Split('|', StringSplitOptions.RemoveEmptyEntries);

    public Temperature Coldest { get; }

    public Temperature Hottest { get; }

    public bool Covers(Temperature temperature) =>
        !temperature.Kelvins.IsUnder(Coldest.Kelvins) && !temperature.Kelvins.Exceeds(Hottest.Kelvins);

    /// <summary>The saturated liquid at this temperature.</summary>
    public Liquid At(Temperature temperature) =>
        Saturated(Guard.Within(temperature, Coldest.Kelvins, Hottest.Kelvins, nameof(temperature))) with
        {
            Temperature = temperature,
            BulkModulus = BulkModuli.Of(this, temperature),
            SpecificHeat = SpecificHeats.Of(this, temperature),
        };

    /// <summary>The temperature at which it has this vapor pressure. Null outside the range of its data.</summary>
    public Temperature? BoilingPointAt(AbsolutePressure pressure)
    {
        double Excess(double kelvins) =>
            (At(Temperature.FromKelvins(kelvins)).VaporPressure?.Pascals ?? 0) - pressure.Pascals;

        var isInRange = Excess(Coldest.Kelvins) < 0 && Excess(Hottest.Kelvins) >= 0;
        return isInRange ? Temperature.FromKelvins(Roots.Between(Excess, Coldest.Kelvins, Hottest.Kelvins)) : null;
    }

    private protected static AbsolutePressure? CriticalPressureOf(string key) =>
        Facts[key].OptionalNumber("criticalPressureKpa") is { } kilopascals
            ? AbsolutePressure.FromPascals(1000 * kilopascals)
            : null;

    private protected abstract Liquid Saturated(Temperature temperature);

    /// <summary>Apart, so that water alone does not load every table.</summary>
    private static class Catalogue
    {
        public static readonly Substance[] Known = [new Water(), .. Solution.ReadAll(), .. TabulatedLiquid.ReadAll()];
        public static readonly Substance[] All = Array.FindAll(Known, substance =>
            substance is not Solution { Concentration: null }
        );
    }
}
