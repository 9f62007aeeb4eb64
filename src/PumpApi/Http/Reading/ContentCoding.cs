using System.IO.Compression;

namespace PumpApi.Http.Reading;

/// <summary>Unpacks a body that came with a Content-Encoding.</summary>
internal static class ContentCoding
{
    /// <summary>Null for a body that is sent as it is.</summary>
    public static string? Of(HttpRequest request)
    {
        if (request.Headers.ContentEncoding.Count == 0)
            return null;

        var coding = request.Headers.ContentEncoding.ToString().Trim().ToLowerInvariant();
        if (coding is "" or "identity")
            return null;
        if (coding is "gzip" or "x-gzip" or "br" or "deflate")
            return coding;

        request.HttpContext.Response.Headers.AcceptEncoding = "gzip, br, deflate";
        throw new Refusal(
            415,
            $"The Content-Encoding {Spelling.Quote(coding)} is not known. Send one of gzip, br and deflate, or none."
        );
    }

    public static async ValueTask UnpackAsync(string coding, ArraySegment<byte> packed, BodyBuffer unpacked)
    {
        await using var stream = Open(coding, packed);
        try
        {
            await unpacked.FillAsync(stream);
        }
        catch (Exception error) when (error is InvalidDataException or InvalidOperationException or IOException)
        {
            throw Refusal.At(
                Faults.Root,
                $"The body is not whole {coding}, as its Content-Encoding says. Send it again, or drop that header."
            );
        }
    }

    private static Stream Open(string coding, ArraySegment<byte> packed)
    {
        var source = new MemoryStream(packed.Array ?? [], packed.Offset, packed.Count, writable: false);
        return coding switch
        {
            "br" => new BrotliStream(source, CompressionMode.Decompress),
            "deflate" when HasZlibHeader(packed) => new ZLibStream(source, CompressionMode.Decompress),
            "deflate" => new DeflateStream(source, CompressionMode.Decompress),
            _ => new GZipStream(source, CompressionMode.Decompress),
        };
    }

    /// <summary>HTTP's deflate has this header (RFC 1950), but some clients leave it out.</summary>
    private static bool HasZlibHeader(ReadOnlySpan<byte> body) =>
        body is [var method, var flags, ..] && (method & 0x0F) == 8 && ((method << 8) | flags) % 31 == 0;
}
