using System.Buffers;
using System.Collections;
using System.Text.Json;

namespace PumpApi.Http.Writing;

/// <summary>Gives the serializer its items, or their JSON.</summary>
internal interface IRows
{
    IEnumerable<object> ForWriting(JsonSerializerOptions options);
}

/// <summary>
/// Small results that are made one by one, on any thread. Their JSON is a quarter of the time of a large network, so
/// two cores write it, a block each at a time.
/// </summary>
internal sealed class Rows<T>(int count, Func<int, T> rowAt) : IEnumerable<T>, IRows
    where T : class
{
    /// <summary>Fewer are written before a second core has woken.</summary>
    private const int LeastForTwoCores = 1000;
    private const int MostInABlock = 2000;
    private const int UsualBytesOfARow = 160;

    public IEnumerator<T> GetEnumerator() => Between(0, count).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    public IEnumerable<object> ForWriting(JsonSerializerOptions options) =>
        count < LeastForTwoCores ? this : InBlocks(options);

    private IEnumerable<T> Between(int start, int end) => Enumerable.Range(start, end - start).Select(rowAt);

    private IEnumerable<WrittenItems> InBlocks(JsonSerializerOptions options)
    {
        var room = Math.Min(MostInABlock, count / 2) * UsualBytesOfARow;
        var first = new ArrayBufferWriter<byte>(room);
        var second = new ArrayBufferWriter<byte>(room);
        for (var start = 0; start < count; start += 2 * MostInABlock)
        {
            var end = Math.Min(count, start + (2 * MostInABlock));
            var middle = (start + end) / 2;
            var firstHalf = Between(start, middle);
            var secondHalf = Between(middle, end);
            Parallel.Invoke(() => Write(firstHalf, first, options), () => Write(secondHalf, second, options));

            // Without the brackets of their own lists. The first half of one last row is empty.
            if (middle > start)
                yield return new WrittenItems(first.WrittenMemory[1..^1]);
            yield return new WrittenItems(second.WrittenMemory[1..^1]);
        }
    }

    private static void Write(IEnumerable<T> rows, ArrayBufferWriter<byte> buffer, JsonSerializerOptions options)
    {
        buffer.ResetWrittenCount();
        using var writer = ResponseJson.WriterTo(buffer);
        JsonSerializer.Serialize(writer, rows, options);
    }
}
