using System.Buffers;

namespace PumpApi.Http.Reading;

/// <summary>Bytes that grow up to a limit. Past a small size they take a heavy place first.</summary>
internal sealed class BodyBuffer(int limit, Admission.Ticket ticket, CancellationToken aborted) : IDisposable
{
    private const int HeavyBytes = 128 << 10;
    private const int HugeBytes = 6 << 20;

    /// <summary>Larger buffers are left to the collector, because the pool would keep several for good.</summary>
    private const int LargestPooled = 4 << 20;

    /// <summary>
    /// The shared pool keeps a buffer for the thread that returns it, which for a heavy request is soon gone.
    /// </summary>
    private static readonly ArrayPool<byte> HeavyPool = ArrayPool<byte>.Create(LargestPooled, maxArraysPerBucket: 2);

    private byte[] buffer = [];

    public int Length { get; private set; }

    public ArraySegment<byte> Bytes => new(buffer, 0, Length);

    /// <summary>Room for more bytes, and for all that are expected where that is known.</summary>
    public async ValueTask<Memory<byte>> RoomAsync(long? expected = null)
    {
        if (Length == buffer.Length)
        {
            var size = (int)Math.Min(limit + 1L, expected > Length ? expected.Value : Math.Max(4096, 4L * Length));
            if (size > HugeBytes)
                await ticket.BecomeHugeAsync(aborted);
            else if (size > HeavyBytes)
                await ticket.BecomeHeavyAsync(aborted);
            Grow(size);
        }

        return buffer.AsMemory(Length);
    }

    public void Advance(int count)
    {
        Length += count;
        if (Length > limit)
            throw Refusal.TooLarge(limit);
    }

    /// <summary>Takes all that a stream gives, which never waits for a caller.</summary>
    public async ValueTask FillAsync(Stream source, long? expected = null)
    {
        while (source.Read((await RoomAsync(expected)).Span) is > 0 and var count)
            Advance(count);
    }

    public void Dispose()
    {
        if (buffer.Length is > 0 and <= LargestPooled)
            PoolFor(buffer.Length).Return(buffer);
        buffer = [];
    }

    private static ArrayPool<byte> PoolFor(int size) => size > HeavyBytes ? HeavyPool : ArrayPool<byte>.Shared;

    private void Grow(int size)
    {
        var larger = size <= LargestPooled ? PoolFor(size).Rent(size) : GC.AllocateUninitializedArray<byte>(size);
        buffer.CopyTo(larger, 0);
        Dispose();
        buffer = larger;
    }
}
