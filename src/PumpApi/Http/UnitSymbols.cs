namespace PumpApi.Http;

/// <summary>The symbol of each kind of quantity, written as an object with a key for each kind.</summary>
internal readonly record struct UnitSymbols(ResultUnits Units)
{
    public Dictionary<string, string> ByKind()
    {
        var units = Units;
        return QuantityKind.All.ToDictionary(kind => kind.Name, kind => units[kind].Symbol);
    }
}
