using System.Numerics;

namespace PumpApi.Http.Writing;

/// <summary>
/// The decimal of fewest digits that reads back as a given double: Digits / 10^Decimals. Zeros fill it up to 16 or 17
/// digits.
/// </summary>
/// <remarks>
/// Every number between the halfway points to a double's two neighbors reads back as that double. The value and those
/// two points are scaled exactly, by the power of ten that puts the points from 1 to 10 apart. A multiple of ten between
/// them is then the only one, and so the shortest. Without one, the nearest whole number is. That is the idea of
/// Giulietti (2020), The Schubfach way to render doubles.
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

    /// <summary><see cref="Least"/> is just over 2⁻²³.</summary>
    private const int MostBitsAfterThePoint = FractionBits + 23;

    /// <summary>For each number of bits after the point: the fewest decimals that are at least as fine.</summary>
    private static readonly int[] DecimalsForBits =
    [
        .. Enumerable.Range(0, MostBitsAfterThePoint + 1).Select(bits => (int)Math.Ceiling(bits * Math.Log10(2))),
    ];

    private static readonly ulong[] PowersOfFive =
    [
        .. Enumerable.Range(0, DecimalsForBits[^1] + 1).Select(power => (ulong)BigInteger.Pow(5, power)),
    ];

    public static ShortestDecimal Of(double value)
    {
        // value = mantissa / 2^bitsAfterThePoint
        var bits = BitConverter.DoubleToUInt64Bits(value);
        var mantissa = (bits & (LeadingBit - 1)) | LeadingBit;
        var bitsAfterThePoint = FractionBits + ExponentBias - (int)(bits >> FractionBits);

        // Times 10^decimals is times 5^decimals, and a shift.
        var decimals = DecimalsForBits[bitsAfterThePoint];
        var quarter = PowersOfFive[decimals];
        var shift = bitsAfterThePoint + QuarterBits - decimals;
        var scaled = Math.BigMul(mantissa << QuarterBits, quarter);

        // Under a power of two, the neighbor is half as far away.
        var halfwayUp = scaled + (2 * quarter);
        var halfwayDown = scaled - (mantissa == LeadingBit ? quarter : 2 * quarter);

        var highest = (ulong)((halfwayUp - 1) >> shift);
        var tooLow = (ulong)(halfwayDown >> shift);
        var highestTen = highest / 10 * 10;
        var halves = (ulong)(scaled >> (shift - 1));
        var nearest = (halves + 1) / 2;
        return new ShortestDecimal(highestTen > tooLow ? highestTen : nearest, decimals);
    }
}
