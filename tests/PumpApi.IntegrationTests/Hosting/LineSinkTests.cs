using System.Text;
using PumpApi.Hosting;
using Serilog;
using Serilog.Core;
using Serilog.Formatting.Compact;

namespace PumpApi.IntegrationTests.Hosting;

public class LineSinkTests
{
    [Fact]
    public void Each_event_is_one_line_whatever_text_it_holds()
    {
        using var stream = new MemoryStream();
        string[] texts = ["a\r\n{\"b\"", "é\u001b"];
        using (var log = LogTo(stream))
            Array.ForEach(texts, text => log.Information("{Text}", text));
        Assert.Equal(texts, LinesOf(stream).Select(line => (string)line["Text"]));
    }

    [Fact]
    public void Lines_that_find_no_room_are_counted_once_the_stream_moves_again()
    {
        const int Lines = 20_000;
        using var stream = new HeldStream();
        using (var log = LogTo(stream))
        {
            for (var line = 0; line < Lines; line++)
                log.Information("{Text}", new string('x', 300));
            stream.Released.Set();
            stream.HasNotice.Wait(TimeSpan.FromMinutes(1));
        }

        var lines = LinesOf(stream);
        var dropped = lines.Sum(line => (int?)line["DroppedLines"] ?? 0);
        Assert.NotEqual(0, dropped);
        Assert.Equal(Lines, lines.Count(line => line["Text"] is not null) + dropped);
    }

    [Fact]
    public void A_full_disk_ends_nothing()
    {
        using var disk = new FullDisk();
        using (var log = LogTo(disk))
            log.Error("lost");
        Assert.True(disk.WasTried);
    }

    private static Logger LogTo(Stream stream) =>
        new LoggerConfiguration().WriteTo.Sink(new LineSink(stream, new CompactJsonFormatter())).CreateLogger();

    private static List<JsonNode> LinesOf(MemoryStream stream) =>
        [
            .. Encoding
                .UTF8.GetString(stream.ToArray())
                .Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Select(line => JsonNode.Parse(line)),
        ];

    private sealed class FullDisk : MemoryStream
    {
        public bool WasTried { get; private set; }

        public override void Flush()
        {
            WasTried = true;
            throw new IOException("No space left on device");
        }
    }

    private sealed class HeldStream : MemoryStream
    {
        public ManualResetEventSlim Released { get; } = new();

        public ManualResetEventSlim HasNotice { get; } = new();

        public override void Write(ReadOnlySpan<byte> buffer)
        {
            Released.Wait();
            base.Write(buffer);
            if (buffer.IndexOf("DroppedLines"u8) >= 0)
                HasNotice.Set();
        }
    }
}
