namespace PumpApi.Domain.Hydraulics;

/// <summary>The pressure that a liquid cannot stand under, at a point of a line or at a node of a network.</summary>
internal static class Boiling
{
    /// <summary>Full vacuum, where the vapor pressure is not known.</summary>
    public static AbsolutePressure PressureOf(Liquid liquid) => liquid.VaporPressure.GetValueOrDefault();

    /// <summary>Whether a vessel at this pressure is at its boiling point, to within a tolerance in pascals.</summary>
    public static bool IsSaturated(AbsolutePressure pressure, Liquid liquid, double tolerance) =>
        Math.Abs(pressure.Pascals - liquid.VaporPressure?.Pascals ?? double.NaN) <= tolerance;

    /// <summary>Without a vapor pressure, only a pressure under full vacuum tells anything. The tolerance is in pascals.</summary>
    public static Check Compare(FieldPath place, AbsolutePressure pressure, Liquid liquid, double tolerance)
    {
        var check = Check.AtLeast(CheckKind.Boiling, place, pressure, PressureOf(liquid), tolerance);
        return check.IsMissed || liquid.VaporPressure is not null
            ? check
            : Check.Lacking(CheckKind.Boiling, place, "vaporPressure");
    }

    public static FormattableString Describe(AbsolutePressure pressure, Liquid liquid)
    {
        var limit = liquid.VaporPressure is null ? "full vacuum," : "the vapor pressure of";
        return $"""
            The pressure falls to {pressure}, under {limit} {PressureOf(liquid)}: the liquid boils or the column parts,
            and the result does not hold.
            """;
    }

    /// <summary>The comparison, with its warning where the liquid boils.</summary>
    public static Check CheckOf(FieldPath place, AbsolutePressure pressure, Liquid liquid, double tolerance)
    {
        var check = Compare(place, pressure, liquid, tolerance);
        return check.IsMissed ? check.With(WarningCode.BelowVaporPressure, Describe(pressure, liquid)) : check;
    }
}
