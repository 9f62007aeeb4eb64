namespace PumpApi.Domain.Hydraulics;

/// <summary>The pressure that a liquid cannot stand under, at a point of a line or at a node of a network.</summary>
internal static class Boiling
{
    /// <summary>Full vacuum, where the vapor pressure is not known.</summary>
    public static AbsolutePressure PressureOf(Liquid liquid) => liquid.VaporPressure.GetValueOrDefault();

    public static FormattableString Describe(AbsolutePressure pressure, Liquid liquid)
    {
        var limit = liquid.VaporPressure is null ? "full vacuum," : "the vapor pressure of";
        return $"""
            The pressure falls to {pressure}, under {limit} {PressureOf(liquid)}: the liquid boils or the column parts,
            and the result does not hold.
            """;
    }
}
