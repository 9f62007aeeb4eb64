using System.Buffers.Binary;
using System.Buffers.Text;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text.Json;

namespace PumpApi.Http.Writing;

/// <summary>
/// Writes a double in the fewest digits that read back as that double. The runtime's general method was the largest
/// cost of a curve.
/// At the sizes that results have, exact 128-bit arithmetic does the same, and any other size goes to the runtime.
/// </summary>
internal static class JsonNumber
{
    /// <summary>The bytes that <see cref="Format"/> may write to.</summary>
    public const int Room = 40;

    private const ulong HiddenBit = 1UL << 52;

    private static readonly ulong[] PowersOfFive =
    [
        .. Enumerable.Range(0, 25).Select(power => (ulong)BigInteger.Pow(5, power)),
    ];

    public static void Write(Utf8JsonWriter writer, double value)
    {
        Span<byte> text = stackalloc byte[Room];
        writer.WriteRawValue(text[..Format(value, text)], skipInputValidation: true);
    }

    /// <summary>Returns the length of the number. Bytes after it may be overwritten.</summary>
    public static int Format(double value, Span<byte> text)
    {
        var size = Math.Abs(value);
        if (size is not (0 or (>= 1.2e-7 and < 1e15)))
            return double.IsFinite(value) && Utf8Formatter.TryFormat(value, text, out var written)
                ? written
                : throw new ArgumentException($"{value} is no JSON number.", nameof(value));

        var length = 0;
        if (value < 0)
            text[length++] = (byte)'-';
        var whole = (long)size;
        Utf8Formatter.TryFormat((ulong)whole, text[length..], out var wholeDigits);
        length += wholeDigits;
        if (whole == size)
            return length;

        text[length++] = (byte)'.';
        var (digits, decimals) = Shortest(size);
        WriteDecimals(whole == 0 ? digits : digits - ((ulong)whole * PowerOfTen(decimals)), decimals, text[length..]);
        return length + decimals;
    }

    private static ulong PowerOfTen(int power) => PowersOfFive[power] << power;

    /// <summary>Writes whole words of eight digits, so zeros may follow the last decimal.</summary>
    private static void WriteDecimals(ulong digits, int count, Span<byte> text)
    {
        if (count > 16)
        {
            (var first, digits) = Math.DivRem(digits, 10_000_000_000_000_000);
            BinaryPrimitives.WriteUInt64LittleEndian(text, EightDigits((uint)first) >> (8 * (24 - count)));
            text = text[(count - 16)..];
        }
        else
        {
            digits *= PowerOfTen(16 - count);
        }

        var (upper, lower) = Math.DivRem(digits, 100_000_000);
        BinaryPrimitives.WriteUInt64LittleEndian(text, EightDigits((uint)upper));
        BinaryPrimitives.WriteUInt64LittleEndian(text[8..], EightDigits((uint)lower));
    }

    /// <summary>
    /// The ASCII of a number under 10⁸, first digit lowest. It is split in 2, 4 and 8 parts, each time with all parts
    /// side by side in one word.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong EightDigits(uint number)
    {
        var fours = (number / 10_000) | ((ulong)(number % 10_000) << 32);
        var hundreds = ((fours * 10_486) >> 20) & 0x0000_007F_0000_007F;
        var twos = hundreds | ((fours - (100 * hundreds)) << 16);
        var tens = ((twos * 103) >> 10) & 0x000F_000F_000F_000F;
        return (tens | ((twos - (10 * tens)) << 8)) + 0x3030_3030_3030_3030;
    }

    /// <summary>
    /// Scales the value, and the halfway points to its neighbors, to 17 or 18 digits. Then drops digits while a number
    /// is left between those points.
    /// </summary>
    private static (ulong Digits, int Decimals) Shortest(double value)
    {
        var bits = BitConverter.DoubleToUInt64Bits(value);
        var mantissa = (bits & (HiddenBit - 1)) | HiddenBit;
        var exponent = (int)(bits >> 52) - 1023;
        // 1233 / 2¹² stands for log₁₀ 2.
        var decimals = 16 - ((exponent * 1233) >> 12);
        var five = PowersOfFive[decimals];
        var shift = 54 - exponent - decimals;

        // In quarters of the last bit. Below a power of two the neighbor is half as far. The shift is from 3 to 54.
        var high = Math.BigMul(4 * mantissa, five, out var low);
        var digits = (high << (64 - shift)) | (low >> shift);
        var rest = (long)(low & ((1UL << shift) - 1));
        var above = digits + (ulong)((rest + (2 * (long)five) - 1) >> shift);
        var below = digits + (ulong)((rest - (long)(mantissa == HiddenBit ? five : 2 * five)) >> shift);
        var roundsUp = rest >> (shift - 1) == 1;
        for (; above / 10 > below / 10; decimals--)
        {
            above /= 10;
            below /= 10;
            roundsUp = digits % 10 >= 5;
            digits /= 10;
        }

        return (Math.Min(Math.Max(roundsUp ? digits + 1 : digits, below + 1), above), decimals);
    }
}
