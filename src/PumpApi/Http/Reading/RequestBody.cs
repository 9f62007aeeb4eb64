using Microsoft.Net.Http.Headers;

namespace PumpApi.Http.Reading;

/// <summary>
/// The bytes of a request, unpacked and within its limit. A body that fails midway leaves its buffer to the collector.
/// </summary>
internal sealed class RequestBody(BodyBuffer buffer, ReadOnlyMemory<byte> bytes, string? charset = null) : IDisposable
{
    /// <summary>Empty once it is disposed.</summary>
    public ReadOnlyMemory<byte> Bytes { get; private set; } = bytes;

    /// <summary>Of a file, where its Content-Type names one.</summary>
    public string? Charset => charset;

    /// <summary>As UTF-8.</summary>
    public static async ValueTask<RequestBody> ReadJsonAsync(HttpContext context, int limit, Admission.Ticket ticket)
    {
        var charset = CharsetOfJson(context.Request.ContentType);
        var buffer = await ReceiveAsync(context, limit, ticket);
        return new RequestBody(buffer, BodyEncoding.ToUtf8(buffer.Bytes, charset));
    }

    /// <summary>The body itself, whatever its Content-Type says, or the one file of a form.</summary>
    public static async ValueTask<RequestBody> ReadFileAsync(HttpContext context, int limit, Admission.Ticket ticket)
    {
        var sent = await ReceiveAsync(context, limit, ticket);
        if (!UploadedFile.IsForm(context.Request.ContentType))
            return new RequestBody(sent, sent.Bytes, CharsetOf(context.Request.ContentType));

        var file = new BodyBuffer(limit, ticket, context.RequestAborted);
        var typeOfFile = await UploadedFile.ExtractAsync(context.Request.ContentType, sent.Bytes, file);
        sent.Dispose();
        return new RequestBody(file, file.Bytes, CharsetOf(typeOfFile));
    }

    public void Dispose()
    {
        Bytes = default;
        buffer.Dispose();
    }

    private static string? CharsetOf(string? contentType) =>
        MediaTypeHeaderValue.TryParse(contentType, out var type)
        && HeaderUtilities.RemoveQuotes(type.Charset) is { Length: > 0 } charset
            ? charset.Value
            : null;

    private static async ValueTask<BodyBuffer> ReceiveAsync(HttpContext context, int limit, Admission.Ticket ticket)
    {
        var coding = ContentCoding.Of(context.Request);
        if (context.Request.ContentLength > limit)
            throw Refusal.TooLarge(limit);

        var sent = new BodyBuffer(limit, ticket, context.RequestAborted);
        await FillAsync(sent, context);
        if (coding is null)
            return sent;

        var unpacked = new BodyBuffer(limit, ticket, context.RequestAborted);
        await ContentCoding.UnpackAsync(coding, sent.Bytes, unpacked);
        sent.Dispose();
        return unpacked;
    }

    private static async ValueTask FillAsync(BodyBuffer buffer, HttpContext context)
    {
        var expected = context.Request.ContentLength;
        var silence = TimeSpan.Zero;
        var lengthAtProgress = 0;
        while (buffer.Length != expected)
        {
            var reading = context.Request.Body.ReadAsync(await buffer.RoomAsync(expected), context.RequestAborted);
            int count;
            if (reading.IsCompleted)
            {
                count = await reading;
            }
            else
            {
                var start = TimeProvider.System.GetTimestamp();
                count = await WaitAsync(reading.AsTask(), StallWatch.PatienceOf(context) - silence, context);
                silence += TimeProvider.System.GetElapsedTime(start);
            }

            if (count == 0)
                return;

            buffer.Advance(count);
            if (buffer.Length - lengthAtProgress >= StallWatch.LeastBytes)
            {
                lengthAtProgress = buffer.Length;
                silence = TimeSpan.Zero;
            }
        }
    }

    private static async Task<int> WaitAsync(Task<int> reading, TimeSpan patience, HttpContext context)
    {
        try
        {
            return await reading.WaitAsync(patience > TimeSpan.Zero ? patience : TimeSpan.Zero);
        }
        catch (TimeoutException)
        {
            context.Request.BodyReader.CancelPendingRead();
            await ((Task)reading).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            context.Response.Headers.Connection = "close";
            throw new Refusal(
                408,
                $"The body stopped arriving for {StallWatch.PatienceOf(context).TotalSeconds} s. Send it again."
            );
        }
    }

    private static string? CharsetOfJson(string? contentType)
    {
        if (contentType == "application/json")
            return null;
        if (!MediaTypeHeaderValue.TryParse(contentType, out var type) || !IsJson(type))
            throw new Refusal(415, "The body must be JSON. Send the header Content-Type: application/json.");
        return CharsetOf(contentType);
    }

    private static bool IsJson(MediaTypeHeaderValue type) =>
        type.SubType.Equals("json", StringComparison.OrdinalIgnoreCase)
        || type.Suffix.Equals("json", StringComparison.OrdinalIgnoreCase);
}
