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

    private static int Format(ShortestDecimal number, Span<byte> text)
    {
        Span<byte> digits = stackalloc byte[Room];
        Utf8Formatter.TryFormat(number.Digits, digits, out var digitCount);

        var wholeDigits = Math.Max(0, digitCount - number.Decimals);
        var point = Math.Max(1, wholeDigits);
        var length = point + 1 + number.Decimals;
        var afterThePoint = digits[wholeDigits..digitCount];

        text[..length].Fill((byte)'0');
        digits[..wholeDigits].CopyTo(text);
        text[point] = (byte)'.';
        afterThePoint.CopyTo(text[(length - afterThePoint.Length)..]);
        return length;
    }
}
