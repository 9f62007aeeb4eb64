using System.Globalization;

namespace PumpApi.Domain.Networks.Epanet;

internal static class PlainNumber
{
    /// <summary>Up to so many digits are exact in a double, and so is their power of ten.</summary>
    private const int ExactDigits = 15;

    private static readonly double[] PowersOfTen =
    [
        .. Enumerable.Range(0, ExactDigits + 1).Select(power => Math.Pow(10, power)),
    ];

    /// <summary>
    /// Most of a file is short decimals, which one division reads exactly. The rest goes to the runtime.
    /// </summary>
    public static bool TryParse(ReadOnlySpan<char> text, out double value)
    {
        var digits = 0L;
        var point = -1;
        var isShortDecimal = text.Length is > 0 and <= ExactDigits && text is not ".";
        for (var index = 0; isShortDecimal && index < text.Length; index++)
        {
            if (char.IsAsciiDigit(text[index]))
                digits = (10 * digits) + (text[index] - '0');
            else if (text[index] == '.' && point < 0)
                point = index;
            else
                isShortDecimal = false;
        }

        if (!isShortDecimal)
            return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value)
                && double.IsFinite(value);
        value = point < 0 ? digits : digits / PowersOfTen[text.Length - 1 - point];
        return true;
    }
}
