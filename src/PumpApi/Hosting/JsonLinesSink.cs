using System.Globalization;
using System.Text;
using Serilog.Core;
using Serilog.Debugging;
using Serilog.Events;
using Serilog.Formatting.Compact;

namespace PumpApi.Hosting;

/// <summary>
/// Writes each event as a line of JSON to a stream, which it flushes every 50 ms and at once for an error. A slow
/// reader slows the service, and loses no line.
/// The console sink, even behind the asynchronous one, pays for a system call or a waking thread on every line.
/// </summary>
internal sealed class JsonLinesSink : ILogEventSink, IDisposable
{
    [ThreadStatic]
    private static StringWriter? line;

    private readonly CompactJsonFormatter formatter = new();
    private readonly TextWriter output;
    private readonly Timer timer;

    public JsonLinesSink(Stream stream)
    {
        output = TextWriter.Synchronized(new StreamWriter(stream, new UTF8Encoding(false), 32 << 10));
        timer = new Timer(_ => Flush(), null, 50, 50);
    }

    public void Emit(LogEvent logEvent)
    {
        line ??= new StringWriter(CultureInfo.InvariantCulture);
        line.GetStringBuilder().Clear();
        formatter.Format(logEvent, line);
        output.Write(line.GetStringBuilder());
        if (logEvent.Level >= LogEventLevel.Error)
            Flush();
    }

    public void Dispose()
    {
        timer.Dispose();
        Flush();
    }

    private void Flush()
    {
        try
        {
            output.Flush();
        }
        catch (IOException error)
        {
            // On the timer's thread, a full disk would else end the process.
            SelfLog.WriteLine("The log could not be written: {0}", error);
        }
    }
}
