using System.Buffers;
using Microsoft.Net.Http.Headers;

namespace PumpApi.Http.Reading;

/// <summary>The bytes of a request, within its limit, as UTF-8.</summary>
internal sealed class RequestBody : IDisposable
{
    private const int HeavyBytes = 128 << 10;

    /// <summary>Larger buffers are left to the collector, because the pool would keep several for good.</summary>
    private const int LargestPooled = 2 << 20;

    private byte[] buffer = [];

    public ReadOnlyMemory<byte> Bytes { get; private set; }

    public static async ValueTask<RequestBody> ReadJsonAsync(HttpContext context, int limit, Admission.Ticket ticket)
    {
        var request = context.Request;
        var charset = CharsetOf(request.ContentType);
        if (request.ContentLength > limit)
            throw TooLarge(limit);

        // A body that fails midway leaves its buffer to the collector.
        var body = new RequestBody();
        var length = 0;
        while (length != request.ContentLength)
        {
            if (length == body.buffer.Length)
            {
                var size = (int)(request.ContentLength ?? Math.Min(limit + 1L, Math.Max(4096, 4L * length)));
                if (size > HeavyBytes)
                    await ticket.BecomeHeavyAsync(context.RequestAborted);
                body.Grow(size);
            }

            var read = await request.Body.ReadAsync(body.buffer.AsMemory(length), context.RequestAborted);
            if (read == 0)
                break;
            if ((length += read) > limit)
                throw TooLarge(limit);
        }

        body.Bytes = BodyEncoding.ToUtf8(body.buffer.AsMemory(0, length), charset);
        return body;
    }

    public void Dispose()
    {
        if (buffer.Length is > 0 and <= LargestPooled)
            ArrayPool<byte>.Shared.Return(buffer);
        buffer = [];
    }

    private static string? CharsetOf(string? contentType)
    {
        if (contentType == "application/json")
            return null;
        if (
            !MediaTypeHeaderValue.TryParse(contentType, out var type)
            || !(
                type.SubType.Equals("json", StringComparison.OrdinalIgnoreCase)
                || type.Suffix.Equals("json", StringComparison.OrdinalIgnoreCase)
            )
        )
        {
            throw new Refusal(415, "The body must be JSON. Send the header Content-Type: application/json.");
        }

        return HeaderUtilities.RemoveQuotes(type.Charset) is { Length: > 0 } charset ? charset.Value : null;
    }

    private static Refusal TooLarge(int limit) =>
        new(
            413,
            $"The body is larger than this route's limit of {Figures.Round(limit / 1048576.0)} MB ({limit} "
                + "bytes). Split the request."
        );

    private void Grow(int size)
    {
        var larger =
            size <= LargestPooled ? ArrayPool<byte>.Shared.Rent(size) : GC.AllocateUninitializedArray<byte>(size);
        buffer.CopyTo(larger, 0);
        Dispose();
        buffer = larger;
    }
}
