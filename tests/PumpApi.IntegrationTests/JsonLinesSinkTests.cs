using System.Text;
using PumpApi.Hosting;
using Serilog;

namespace PumpApi.IntegrationTests;

public class JsonLinesSinkTests
{
    [Fact]
    public void Each_event_is_one_line_whatever_text_it_holds()
    {
        using var stream = new MemoryStream();
        string[] texts = ["a\r\n{\"b\"", "é\u001b"];
        using (var log = new LoggerConfiguration().WriteTo.Sink(new JsonLinesSink(stream)).CreateLogger())
            Array.ForEach(texts, text => log.Information("{Text}", text));
        Assert.Equal(
            texts,
            Encoding
                .UTF8.GetString(stream.ToArray())
                .Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Select(line => (string)JsonNode.Parse(line)["Text"])
        );
    }

    [Fact]
    public void A_full_disk_throws_nothing()
    {
        using var disk = new FullDisk();
        Assert.Null(Record.Exception(new JsonLinesSink(disk).Dispose));
    }

    private sealed class FullDisk : MemoryStream
    {
        public override void Flush() => throw new IOException("No space left on device");
    }
}
