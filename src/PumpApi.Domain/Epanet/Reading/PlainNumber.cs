using System.Globalization;

namespace PumpApi.Domain.Epanet.Reading;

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
        var isNegative = text is ['-', ..];
        if (SizeOfShortDecimal(isNegative ? text[1..] : text) is { } size)
        {
            value = isNegative ? -size : size;
            return true;
        }

        return double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value)
            && double.IsFinite(value);
    }

    private static double? SizeOfShortDecimal(ReadOnlySpan<char> text)
    {
        if (text is "" or "." or { Length: > ExactDigits })
            return null;

        var digits = 0L;
        var point = -1;
        for (var index = 0; index < text.Length; index++)
        {
            if (char.IsAsciiDigit(text[index]))
                digits = (10 * digits) + (text[index] - '0');
            else if (text[index] == '.' && point < 0)
                point = index;
            else
                return null;
        }

        return point < 0 ? digits : digits / PowersOfTen[text.Length - 1 - point];
    }
}
