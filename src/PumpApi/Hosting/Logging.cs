using System.Globalization;
using Serilog;
using Serilog.Events;
using Serilog.Formatting;
using Serilog.Formatting.Compact;
using Serilog.Formatting.Display;

namespace PumpApi.Hosting;

internal static class Logging
{
    private const string Readable = "[{Timestamp:HH:mm:ss} {Level:u3}] {Message:lj} {TraceId}{NewLine}{Exception}";

    public static void AddLogging(this WebApplicationBuilder builder)
    {
        ITextFormatter formatter = builder.Environment.IsDevelopment()
            ? new MessageTemplateTextFormatter(Readable, CultureInfo.InvariantCulture)
            : new CompactJsonFormatter();
        builder.Logging.ClearProviders();
        builder.Services.AddSerilog(
            log =>
                log.ReadFrom.Configuration(builder.Configuration)
                    .WriteTo.Sink(new BackgroundLog(output => output.Console(formatter))),
            preserveStaticLogger: true
        );
    }

    public static void UseRequestLog(this WebApplication app) =>
        app.UseSerilogRequestLogging(options =>
        {
            options.Logger = app.Services.GetRequiredService<Serilog.ILogger>();
            options.GetLevel = (context, _, error) =>
                error is not null || context.Response.StatusCode == 500
                    ? LogEventLevel.Error
                    : LogEventLevel.Information;

            options.GetMessageTemplateProperties = (context, _, elapsed, status) =>
                [
                    new("RequestMethod", new ScalarValue(context.Request.Method)),
                    new("RequestPath", new ScalarValue(PathOf(context.Request))),
                    new("StatusCode", new ScalarValue(status)),
                    new("Elapsed", new ScalarValue(elapsed)),
                ];
        });

    /// <summary>Percent-encoded, so that a caller cannot break a line of the log, and short, since lines wait in memory.</summary>
    private static string PathOf(HttpRequest request) =>
        Spelling.Shorten((request.PathBase + request.Path).ToUriComponent(), LabelReader.Longest);
}
