using System.Buffers.Text;
using System.Text.Json;

namespace PumpApi.Http.Writing;

/// <summary>
/// Writes a double in the fewest digits that read back as that double. The runtime does the same for any size, but a
/// curve or a network then takes a fifth longer, so it is left the sizes that results seldom have.
/// </summary>
internal static class JsonNumber
{
    /// <summary>The most bytes that a number takes.</summary>
    public const int Room = 32;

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
        else if (value > 0)
            length = Format(ShortestDecimal.Of(size), text);
        else
            length = FormatNegative(ShortestDecimal.Of(size), text);
        return length;
    }

    private static int FormatNegative(ShortestDecimal size, Span<byte> text)
    {
        text[0] = (byte)'-';
        return 1 + Format(size, text[1..]);
    }

    /// <summary>The digits are written one place to the right, so that mostly only the few before the point need move.</summary>
    private static int Format(ShortestDecimal number, Span<byte> text)
    {
        Utf8Formatter.TryFormat(number.Digits, text[1..], out var digitCount);
        var wholeDigits = digitCount - number.Decimals;
        if (wholeDigits > 0)
        {
            for (var place = 0; place < wholeDigits; place++)
                text[place] = text[place + 1];
            text[wholeDigits] = (byte)'.';
            return digitCount + 1;
        }

        var length = "0.".Length + number.Decimals;
        var firstDigit = length - digitCount;
        text.Slice(1, digitCount).CopyTo(text[firstDigit..]);
        text[..firstDigit].Fill((byte)'0');
        text[1] = (byte)'.';
        return length;
    }
}
