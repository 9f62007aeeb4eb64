namespace PumpApi.Http;

/// <summary>What every result has.</summary>
internal abstract class UnitsResponse(UnitSystem units)
{
    /// <summary>The units of every number here.</summary>
    public UnitSystem Units => units;

    /// <summary>The unit of each kind of quantity.</summary>
    public UnitSymbols UnitSymbols => UnitSymbols.Of(units);
}
