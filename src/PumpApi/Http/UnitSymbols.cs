using System.Collections.ObjectModel;

namespace PumpApi.Http;

/// <summary>The symbol of each kind of quantity in one system of units.</summary>
internal sealed class UnitSymbols(UnitSystem units)
    : ReadOnlyDictionary<string, string>(
        QuantityKind.All.ToDictionary(kind => kind.Name, kind => kind.UnitIn(units).Symbol)
    )
{
    private static readonly UnitSymbols[] All = Array.ConvertAll(Enum.GetValues<UnitSystem>(), units => new UnitSymbols(
        units
    ));

    public static UnitSymbols Of(UnitSystem units) => All[(int)units];
}
