using Microsoft.AspNetCore.Connections;

namespace PumpApi.Http;

/// <summary>Cuts off a caller who stops sending or reading, so that the place it holds comes free.</summary>
internal static class StallWatch
{
    /// <summary>
    /// What counts as progress in one spell: Kestrel's own least rate, of 240 bytes a second. Kestrel averages that
    /// over
    /// the whole body, so that megabytes sent at once would buy hours of silence.
    /// </summary>
    public const int LeastBytes = 2400;

    /// <summary>A write returns only when all of it has left, so a long one is sent in pieces.</summary>
    public const int Piece = 64 << 10;

    public static async ValueTask WriteAsync(HttpContext context, ReadOnlyMemory<byte> bytes)
    {
        for (var start = 0; start < bytes.Length; start += Piece)
        {
            context.RequestAborted.ThrowIfCancellationRequested();
            var piece = bytes.Slice(start, Math.Min(Piece, bytes.Length - start));
            var sending = context.Response.BodyWriter.WriteAsync(piece);
            if (sending.IsCompleted)
                await sending;
            else
                await WaitAsync(context, sending.AsTask());
        }
    }

    public static TimeSpan PatienceOf(HttpContext context) =>
        TimeSpan.FromSeconds(context.RequestServices.Settings().StallSeconds);

    private static async Task WaitAsync(HttpContext context, Task sending)
    {
        try
        {
            await sending.WaitAsync(PatienceOf(context));
        }
        catch (TimeoutException)
        {
            context.Abort();
            await sending.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            throw new ConnectionAbortedException("The caller stopped reading.");
        }
    }
}

/// <summary>A response's body for writers that take a stream, with each write watched.</summary>
internal class WatchedOutput(HttpContext context) : Stream
{
    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default) =>
        StallWatch.WriteAsync(context, buffer);

    /// <summary>Every write has been flushed.</summary>
    public override void Flush() { }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
