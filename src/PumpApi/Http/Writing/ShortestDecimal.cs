using System.Numerics;

namespace PumpApi.Http.Writing;

/// <summary>The decimal of fewest digits that reads back as a given double: Digits / 10^Decimals.</summary>
/// <remarks>
/// Every number between the halfway points to a double's two neighbors reads back as that double. The value and those
/// two points are scaled to whole numbers of 17 or 18 digits, exactly, and digits are then dropped for as long as a
/// whole number is left between the points. That is the idea of Adams (2018), Ryū: fast float-to-string conversion.
/// </remarks>
internal readonly record struct ShortestDecimal(ulong Digits, int Decimals)
{
    /// <summary>Between these sizes, the scaled value fits in 128 bits.</summary>
    public const double Least = 1.2e-7;
    public const double Most = 1e15;

    private const int FractionBits = 52;
    private const int ExponentBias = 1023;
    private const ulong LeadingBit = 1UL << FractionBits;

    /// <summary>The halfway points are counted in quarters of the last bit.</summary>
    private const int QuarterBits = 2;

    private const int DigitsAfterTheFirst = 16;
    private const double DigitsOfABit = 0.30102999566398120;

    private static readonly ulong[] PowersOfFive =
    [
        .. Enumerable.Range(0, 25).Select(power => (ulong)BigInteger.Pow(5, power)),
    ];

    public static ShortestDecimal Of(double value)
    {
        // value = mantissa × 2^(exponent − 52)
        var bits = BitConverter.DoubleToUInt64Bits(value);
        var mantissa = (bits & (LeadingBit - 1)) | LeadingBit;
        var exponent = (int)(bits >> FractionBits) - ExponentBias;

        // Times 10^decimals is times 5^decimals, and a shift.
        var decimals = DigitsAfterTheFirst - (int)Math.Floor(exponent * DigitsOfABit);
        var quarter = PowersOfFive[decimals];
        var shift = FractionBits + QuarterBits - exponent - decimals;
        var scaled = Math.BigMul(mantissa << QuarterBits, quarter);

        // Under a power of two, the neighbor is half as far away.
        var halfwayUp = scaled + (2 * quarter);
        var halfwayDown = scaled - (mantissa == LeadingBit ? quarter : 2 * quarter);

        var highest = (ulong)((halfwayUp - 1) >> shift);
        var tooLow = (ulong)(halfwayDown >> shift);
        var digits = (ulong)(scaled >> shift);
        var roundsUp = ((ulong)(scaled >> (shift - 1)) & 1) == 1;
        while (highest / 10 > tooLow / 10)
        {
            roundsUp = digits % 10 >= 5;
            digits /= 10;
            highest /= 10;
            tooLow /= 10;
            decimals--;
        }

        var nearest = roundsUp ? digits + 1 : digits;
        return new ShortestDecimal(Math.Clamp(nearest, tooLow + 1, highest), decimals);
    }
}
