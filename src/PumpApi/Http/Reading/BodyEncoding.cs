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
            return Transcode(body.Span, name);

        // UTF-16 or UTF-32 without a mark would pass for UTF-8 that is full of NUL.
        return Utf8.IsValid(body.Span) && !body.Span[..Math.Min(4, body.Length)].Contains((byte)0)
            ? body
            : throw Refusal.At(Faults.Root, $"The body's encoding is not UTF-8. {Cure}");
    }

    private static byte[] Transcode(ReadOnlySpan<byte> body, string name)
    {
        try
        {
            return Encoding.UTF8.GetBytes(
                Encoding
                    .GetEncoding(name, EncoderFallback.ExceptionFallback, DecoderFallback.ExceptionFallback)
                    .GetString(body)
            );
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
}
