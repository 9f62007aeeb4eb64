using System.Buffers;
using System.Diagnostics.Metrics;
using System.Globalization;
using System.Text;
using Serilog.Core;
using Serilog.Events;
using Serilog.Formatting;
using Serilog.Parsing;

namespace PumpApi.Hosting;

/// <summary>
/// Gathers lines in a bounded buffer, which a thread of its own writes out every 50 ms and at once for an error. No
/// request ever waits for the stream: lines that find no room, or cannot be written, are dropped and counted.
/// </summary>
internal sealed class LineSink : ILogEventSink, IDisposable
{
    public const string MeterName = "PumpApi";

    private const int Room = 2 << 20;

    private static readonly Counter<long> Dropped = new Meter(MeterName).CreateCounter<long>(
        "pumpapi.log.dropped",
        "{line}"
    );
    private static readonly MessageTemplate LossNotice = new MessageTemplateParser().Parse(
        "{DroppedLines} log lines were dropped, because the log could not be written."
    );

    [ThreadStatic]
    private static StringWriter? line;

    private readonly Stream stream;
    private readonly ITextFormatter formatter;
    private readonly Lock gate = new();
    private readonly SemaphoreSlim wake = new(0);
    private readonly Thread writer;
    private ArrayBufferWriter<byte> gathering = new();
    private ArrayBufferWriter<byte> writing = new();
    private long unreported;
    private volatile bool isClosing;

    public LineSink(Stream stream, ITextFormatter formatter)
    {
        this.stream = stream;
        this.formatter = formatter;
        writer = new Thread(WriteUntilClosed) { IsBackground = true, Name = "Log" };
        writer.Start();
    }

    public void Emit(LogEvent logEvent)
    {
        if (!TryGather(logEvent))
            CountDropped(1);
        else if (logEvent.Level >= LogEventLevel.Error)
            wake.Release();
    }

    /// <summary>
    /// Waits a moment for the last lines, and no longer: a stream that nobody reads must not keep the process alive.
    /// </summary>
    public void Dispose()
    {
        isClosing = true;
        wake.Release();
        writer.Join(TimeSpan.FromSeconds(1));
    }

    private bool TryGather(LogEvent logEvent)
    {
        line ??= new StringWriter(CultureInfo.InvariantCulture);
        var text = line.GetStringBuilder().Clear();
        formatter.Format(logEvent, line);
        var whole = text.ToString();
        lock (gate)
        {
            if (gathering.WrittenCount + whole.Length > Room)
                return false;
            Encoding.UTF8.GetBytes(whole, gathering);
            return true;
        }
    }

    private void CountDropped(long lines)
    {
        Interlocked.Add(ref unreported, lines);
        Dropped.Add(lines);
    }

    private void WriteUntilClosed()
    {
        while (!isClosing)
        {
            wake.Wait(50);
            if (TryWrite())
                ReportLoss();
        }

        TryWrite();
    }

    private bool TryWrite()
    {
        lock (gate)
            (gathering, writing) = (writing, gathering);
        if (writing.WrittenCount == 0)
            return false;

        try
        {
            stream.Write(writing.WrittenSpan);
            stream.Flush();
            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ObjectDisposedException)
        {
            CountDropped(writing.WrittenSpan.Count((byte)'\n'));
            return false;
        }
        finally
        {
            writing.ResetWrittenCount();
        }
    }

    private void ReportLoss()
    {
        var lines = Interlocked.Exchange(ref unreported, 0);
        if (lines == 0)
            return;

        var notice = new LogEvent(
            DateTimeOffset.Now,
            LogEventLevel.Warning,
            null,
            LossNotice,
            [new("DroppedLines", new ScalarValue(lines))]
        );
        if (!TryGather(notice))
            Interlocked.Add(ref unreported, lines);
    }
}
