using System.Buffers.Text;
using System.Text.Json;

namespace PumpApi.Http;

/// <summary>
/// Writes a double in the fewest digits that read back as that double. The runtime's general method was the largest cost of a curve.
/// At the sizes that results have, exact 128-bit arithmetic does the same, and any other size goes to the runtime.
/// </summary>
internal static class JsonNumber
{
    private const ulong HiddenBit = 1UL << 52;

    private static readonly ulong[] PowersOfFive = [.. Enumerable.Range(0, 22).Select(power => (ulong)Math.Pow(5, power))];

    public static void Write(Utf8JsonWriter writer, double value)
    {
        if (Math.Abs(value) is not (0 or (>= 1e-4 and < 1e15)))
        {
            writer.WriteNumberValue(value);
            return;
        }

        if (double.IsInteger(value))
        {
            writer.WriteNumberValue((long)value);
            return;
        }

        // Zeros stand ready for a number under 1. The whole part then moves left, to make room for the point.
        const int Start = 8;
        Span<byte> text = stackalloc byte[32];
        text[..Start].Fill((byte)'0');
        var (digits, decimals) = Shortest(Math.Abs(value));
        Utf8Formatter.TryFormat(digits, text[Start..], out var count);
        var point = Start + count - decimals - 1;
        var first = Math.Min(Start, point) - 1;
        for (var index = first; index < point; index++)
            text[index] = text[index + 1];
        text[point] = (byte)'.';
        if (value < 0)
            text[--first] = (byte)'-';
        writer.WriteRawValue(text[first..(Start + count)], skipInputValidation: true);
    }

    /// <summary>Scales the value, and the halfway points to its neighbors, to 17 digits or more. Then drops digits while a number is left between those points.</summary>
    private static (ulong Digits, int Decimals) Shortest(double value)
    {
        var bits = BitConverter.DoubleToUInt64Bits(value);
        var (mantissa, exponent) = ((bits & (HiddenBit - 1)) | HiddenBit, (int)(bits >> 52) - 1023);
        var decimals = 16 - (int)Math.Floor(exponent * 0.3010299956639812);
        var (five, shift) = (PowersOfFive[decimals], 54 - exponent - decimals);

        // In quarters of the last bit. Below a power of two the neighbor is half as far.
        var scaled = Math.BigMul(4 * mantissa, five);
        var above = (ulong)((scaled + (2 * five) - 1) >> shift);
        var below = (ulong)((scaled - (mantissa == HiddenBit ? five : 2 * five)) >> shift);
        var digits = (ulong)(scaled >> shift);
        var roundsUp = ((ulong)(scaled >> (shift - 1)) & 1) == 1;
        for (; above / 10 > below / 10; decimals--)
            (above, below, digits, roundsUp) = (above / 10, below / 10, digits / 10, digits % 10 >= 5);
        return (Math.Clamp(roundsUp ? digits + 1 : digits, below + 1, above), decimals);
    }
}
