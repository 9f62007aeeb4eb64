namespace PumpApi.Domain.Fluids;

/// <summary>A liquid whose properties follow from its temperature. <see cref="All"/> lists them.</summary>
public abstract class Substance
{
    private protected Substance(string key, Temperature coldest, Temperature hottest)
    {
        Key = key;
        Coldest = coldest;
        Hottest = hottest;
    }

    public static IReadOnlyList<Substance> All { get; } = [new Water()];

    public string Key { get; }

    public Temperature Coldest { get; }

    public Temperature Hottest { get; }

    public bool Covers(Temperature temperature) =>
        !temperature.Kelvins.IsUnder(Coldest.Kelvins) && !temperature.Kelvins.Exceeds(Hottest.Kelvins);

    /// <summary>The saturated liquid at this temperature.</summary>
    public Liquid At(Temperature temperature) =>
        Saturated(Guard.Within(temperature, Coldest.Kelvins, Hottest.Kelvins, nameof(temperature)));

    private protected abstract Liquid Saturated(Temperature temperature);
}
