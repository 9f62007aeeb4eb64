using System.Diagnostics.Metrics;
using Serilog;
using Serilog.Configuration;
using Serilog.Core;
using Serilog.Events;

namespace PumpApi.Hosting;

/// <summary>
/// Serilog's async sink, such that neither a request nor the shutdown ever waits for the output. Lines that find no
/// room, or cannot be written, are dropped and counted.
/// </summary>
internal sealed class BackgroundLog : ILogEventSink, ILoggingFailureListener, IDisposable
{
    public const string MeterName = "PumpApi";

    private static readonly Counter<long> Dropped = new Meter(MeterName).CreateCounter<long>(
        "pumpapi.log.dropped",
        "{line}"
    );

    private readonly ILogEventSink sink;

    public BackgroundLog(Action<LoggerSinkConfiguration> output) =>
        sink = LoggerSinkConfiguration.CreateSink(log =>
            log.Fallible(fallible => fallible.Async(output, blockWhenFull: false), this)
        );

    public void Emit(LogEvent logEvent) => sink.Emit(logEvent);

    public void OnLoggingFailed(
        object sender,
        LoggingFailureKind kind,
        string message,
        IReadOnlyCollection<LogEvent>? events,
        Exception? exception
    ) => Dropped.Add(events?.Count ?? 0);

    /// <summary>The async sink would wait for its last lines for ever, where nobody reads them.</summary>
    public void Dispose()
    {
        var closing = new Thread(() => (sink as IDisposable)?.Dispose()) { IsBackground = true };
        closing.Start();
        closing.Join(TimeSpan.FromSeconds(1));
    }
}
