using System.Buffers;

namespace PumpApi.Http.Writing;

/// <summary>
/// Holds an answer back while it is of a moderate size, so that it can leave with its length. Callers read that much
/// faster than chunks. A larger one is sent as it is written.
/// </summary>
internal sealed class HeldOutput(HttpContext context) : WatchedOutput(context)
{
    private const int MostHeld = 8 << 20;

    private static readonly ArrayPool<byte> Pool = ArrayPool<byte>.Create(MostHeld, maxArraysPerBucket: 2);

    private byte[]? held = Pool.Rent(MostHeld);
    private int length;

    public override async ValueTask WriteAsync(
        ReadOnlyMemory<byte> buffer,
        CancellationToken cancellationToken = default
    )
    {
        if (held is not null && buffer.TryCopyTo(held.AsMemory(length)))
        {
            length += buffer.Length;
            return;
        }

        await SendHeldAsync();
        await base.WriteAsync(buffer, cancellationToken);
    }

    public ValueTask CompleteAsync()
    {
        if (held is not null)
            context.Response.ContentLength = length;
        return SendHeldAsync();
    }

    protected override void Dispose(bool disposing)
    {
        Release();
        base.Dispose(disposing);
    }

    private async ValueTask SendHeldAsync()
    {
        await StallWatch.WriteAsync(context, held.AsMemory(0, length));
        Release();
    }

    private void Release()
    {
        if (held is not null)
            Pool.Return(held);
        held = null;
        length = 0;
    }
}
