using System.Globalization;

namespace PumpApi.Domain.Units;

/// <summary>Writes numbers for people to read.</summary>
public static class Figures
{
    /// <summary>
    /// A number to so many significant digits, with no whole digit lost and no exponent at ordinary sizes.
    /// </summary>
    public static string Round(double value, int digits = 5)
    {
        if (value == 0)
            return "0";
        if (Math.Abs(value) is not (>= 1e-6 and < 1e12))
            return value.ToString($"0.{new string('#', digits - 1)}e0", CultureInfo.InvariantCulture);
        var decimals = Math.Max(0, digits - 1 - (int)Math.Floor(Math.Log10(Math.Abs(value))));
        var text = value.ToString($"F{decimals}", CultureInfo.InvariantCulture);
        return decimals > 0 ? text.TrimEnd('0').TrimEnd('.') : text;
    }

    /// <summary>Four significant digits, with zeros for any further whole ones.</summary>
    public static string Brief(double value)
    {
        const int Digits = 4;
        var isLong = Math.Abs(value) is >= 1e4 and < 1e12;
        var step = isLong ? Math.Pow(10, Math.Floor(Math.Log10(Math.Abs(value))) + 1 - Digits) : 0;
        return Round(isLong ? step * Math.Round(value / step) : value, Digits);
    }

    /// <summary>Fills in a message, on one line, with each quantity in these units and each number rounded.</summary>
    public static string Describe(FormattableString message, UnitSystem system) =>
        ResultUnits.Of(system).Describe(message);
}
