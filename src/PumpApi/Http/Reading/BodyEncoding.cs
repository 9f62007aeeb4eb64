using System.Text;
using System.Text.Unicode;

namespace PumpApi.Http.Reading;

/// <summary>
/// Turns a body into UTF-8. A byte-order mark wins over the declared charset, and nothing is guessed.
/// </summary>
internal static class BodyEncoding
{
    private const string Cure =
        "Save it as UTF-8, or name its encoding, as in Content-Type: application/json; charset=windows-1252.";

    static BodyEncoding() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static ReadOnlyMemory<byte> ToUtf8(ReadOnlyMemory<byte> body, string? charset)
    {
        RefuseGzip(body.Span);

        var (name, markLength) = body.Span switch
        {
            [0xEF, 0xBB, 0xBF, ..] => ("utf-8", 3),
            [0xFF, 0xFE, 0, 0, ..] => (charset, 4),
            [0xFF, 0xFE, ..] => ("utf-16le", 2),
            [0xFE, 0xFF, ..] => ("utf-16be", 2),
            [0, not 0, ..] when "utf-16".Equals(charset, StringComparison.OrdinalIgnoreCase) => ("utf-16be", 0),
            _ => (charset, 0),
        };
        body = body[markLength..];
        if (name is not null && name.ToUpperInvariant() is not ("UTF-8" or "UTF8"))
            return Transcode(body, name);

        // UTF-16 or UTF-32 without a mark would pass for UTF-8 that is full of NUL.
        return Utf8.IsValid(body.Span) && !body.Span[..Math.Min(4, body.Length)].Contains((byte)0)
            ? body
            : throw Refusal.At(Faults.Root, $"The body's encoding is not UTF-8. {Cure}");
    }

    public static void RefuseGzip(ReadOnlySpan<byte> body)
    {
        if (body is [0x1F, 0x8B, ..])
            throw Refusal.At(Faults.Root, "The body is packed with gzip. Send the header Content-Encoding: gzip.");
    }

    private static ReadOnlyMemory<byte> Transcode(ReadOnlyMemory<byte> body, string name)
    {
        try
        {
            var encoding = Encoding.GetEncoding(
                name,
                EncoderFallback.ExceptionFallback,
                DecoderFallback.ExceptionFallback
            );
            var utf8 = GC.AllocateUninitializedArray<byte>(Convert(body.Span, encoding, null));
            Convert(body.Span, encoding, utf8);
            return utf8;
        }
        catch (DecoderFallbackException)
        {
            throw Refusal.At(Faults.Root, $"The body's encoding is not {name}. {Cure}");
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new Refusal(
                415,
                $"The encoding {Spelling.Quote(name)} is not known. Save the body as UTF-8, and send "
                    + "Content-Type: application/json; charset=utf-8."
            );
        }
    }

    /// <summary>
    /// A piece at a time, because the whole body as a string would take twice its size. With no target it only counts.
    /// </summary>
    private static int Convert(ReadOnlySpan<byte> body, Encoding encoding, byte[]? target)
    {
        var decoder = encoding.GetDecoder();
        Span<char> text = stackalloc char[4096];
        var length = 0;
        for (var isDone = false; !isDone; )
        {
            decoder.Convert(body, text, flush: true, out var bytesUsed, out var charsUsed, out isDone);
            body = body[bytesUsed..];
            length += target is null
                ? Encoding.UTF8.GetByteCount(text[..charsUsed])
                : Encoding.UTF8.GetBytes(text[..charsUsed], target.AsSpan(length));
        }

        return length;
    }
}
