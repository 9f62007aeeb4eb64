using System.Diagnostics.Metrics;
using PumpApi.Hosting;
using Serilog;
using Serilog.Core;
using Serilog.Events;

namespace PumpApi.IntegrationTests.Hosting;

public sealed class BackgroundLogTests : IDisposable
{
    private readonly MeterListener listener = new();
    private long dropped;

    public BackgroundLogTests()
    {
        listener.InstrumentPublished = (instrument, _) =>
        {
            if (instrument.Name == "pumpapi.log.dropped")
                listener.EnableMeasurementEvents(instrument);
        };
        listener.SetMeasurementEventCallback<long>((_, lines, _, _) => Interlocked.Add(ref dropped, lines));
        listener.Start();
    }

    [Fact]
    public void An_output_that_never_moves_holds_up_neither_a_line_nor_the_end_and_the_loss_is_counted()
    {
        const int Room = 10_000;
        var never = new TaskCompletionSource();

        using (var log = LogTo(_ => never.Task.Wait()))
        {
            for (var line = 0; line < Room + 500; line++)
                log.Information("line");
        }

        // One line may have left the buffer for the output.
        Assert.InRange(dropped, 499, 500);
        never.SetResult();
    }

    [Fact]
    public void A_full_disk_ends_nothing_and_its_lines_are_counted()
    {
        using (var log = LogTo(_ => throw new IOException("No space left on device")))
            log.Error("lost");

        SpinWait.SpinUntil(() => Interlocked.Read(ref dropped) > 0, TimeSpan.FromMinutes(1));
        Assert.Equal(1, dropped);
    }

    public void Dispose() => listener.Dispose();

    private static Logger LogTo(Action<LogEvent> write) =>
        new LoggerConfiguration()
            .WriteTo.Sink(new BackgroundLog(output => output.Sink(new Output(write))))
            .CreateLogger();

    private sealed class Output(Action<LogEvent> write) : ILogEventSink
    {
        public void Emit(LogEvent logEvent) => write(logEvent);
    }
}
