using System.Buffers.Text;
using System.Text;
using System.Text.Json;

namespace PumpApi.Http.Writing;

/// <summary>
/// Writes a double in the fewest digits that read back as that double. The runtime does the same for any size, but a
/// curve or a network then takes a fifth longer, so it is left the sizes that results seldom have.
/// </summary>
internal static class JsonNumber
{
    /// <summary>The most bytes that it takes to write a number.</summary>
    public const int Room = 40;

    /// <summary>So many decimals are always written, and the zeros at their end are then left off.</summary>
    private const int Places = 17;

    private static readonly ulong[] PowersOfTen =
    [
        .. Enumerable.Range(0, Places + 1).Select(power => (ulong)Math.Pow(10, power)),
    ];

    /// <summary>"0000" to "9999", one after the other.</summary>
    private static readonly byte[] FourDigits = Encoding.ASCII.GetBytes(
        string.Concat(Enumerable.Range(0, 10_000).Select(number => $"{number:0000}"))
    );

    public static void Write(Utf8JsonWriter writer, double value)
    {
        Span<byte> text = stackalloc byte[Room];
        writer.WriteRawValue(text[..Format(value, text)], skipInputValidation: true);
    }

    /// <summary>Returns the length of the number.</summary>
    public static int Format(double value, Span<byte> text)
    {
        if (!double.IsFinite(value))
            throw new ArgumentException($"{value} is no JSON number.", nameof(value));

        int length;
        var size = Math.Abs(value);
        if (size is not (0 or (>= ShortestDecimal.Least and < ShortestDecimal.Most)))
            Utf8Formatter.TryFormat(value, text, out length);
        else if (double.IsInteger(value))
            Utf8Formatter.TryFormat((long)value, text, out length);
        else
            length = FormatFraction(value, text);
        return length;
    }

    private static int FormatFraction(double value, Span<byte> text)
    {
        // The first digit of a positive number overwrites the sign.
        text[0] = (byte)'-';
        var signLength = value < 0 ? 1 : 0;

        var size = Math.Abs(value);
        var whole = (ulong)size;
        Utf8Formatter.TryFormat(whole, text[signLength..], out var wholeLength);
        var point = signLength + wholeLength;

        // A small number has more decimals than places, and the first of them are zeros.
        var (digits, decimals) = ShortestDecimal.Of(size);
        var placed = Math.Min(decimals, Places);
        var firstPlace = point + 1 + decimals - placed;
        ".0000000"u8.CopyTo(text[point..]);

        var fraction = digits - (whole * PowersOfTen[placed]);
        var places = text.Slice(firstPlace, Places);
        WritePlaces(fraction * PowersOfTen[Places - placed], places);
        return firstPlace + places.TrimEnd((byte)'0').Length;
    }

    private static void WritePlaces(ulong digits, Span<byte> places)
    {
        var (firstNine, lastEight) = Math.DivRem(digits, 100_000_000);
        var (first, middleEight) = Math.DivRem(firstNine, 100_000_000);
        places[0] = (byte)('0' + first);
        WriteEight((uint)middleEight, places[1..]);
        WriteEight((uint)lastEight, places[9..]);
    }

    private static void WriteEight(uint digits, Span<byte> text)
    {
        var (firstFour, lastFour) = Math.DivRem(digits, 10_000);
        FourDigits.AsSpan(4 * (int)firstFour, 4).CopyTo(text);
        FourDigits.AsSpan(4 * (int)lastFour, 4).CopyTo(text[4..]);
    }
}
