using System.Globalization;
using System.Text;
using Serilog.Core;
using Serilog.Events;
using Serilog.Formatting.Compact;

namespace PumpApi.Hosting;

/// <summary>
/// Writes each event as a line of JSON to standard output, which it flushes every 50 ms and at once for an error. No line is dropped.
/// The console sink, even behind the asynchronous one, pays for a system call or a waking thread on every line.
/// </summary>
internal sealed class JsonLinesSink : ILogEventSink, IDisposable
{
    [ThreadStatic]
    private static StringWriter? line;

    private readonly CompactJsonFormatter formatter = new();
    private readonly TextWriter output = TextWriter.Synchronized(new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(false), 32 << 10));
    private readonly Timer timer;

    public JsonLinesSink() => timer = new Timer(_ => output.Flush(), null, 50, 50);

    public void Emit(LogEvent logEvent)
    {
        line ??= new StringWriter(CultureInfo.InvariantCulture);
        line.GetStringBuilder().Clear();
        formatter.Format(logEvent, line);
        output.Write(line.GetStringBuilder());
        if (logEvent.Level >= LogEventLevel.Error)
            output.Flush();
    }

    public void Dispose()
    {
        timer.Dispose();
        output.Flush();
    }
}
