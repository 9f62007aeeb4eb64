using OpenTelemetry.Exporter;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;

namespace PumpApi.Hosting;

/// <summary>Traces and metrics over OTLP, set by the variables of the OpenTelemetry specification.</summary>
internal static class Telemetry
{
    /// <summary>Why the service cannot start. It never repeats the headers, which may hold a secret.</summary>
    public static string? FindFault(IConfiguration settings)
    {
        if (!new Signal("TRACES", settings).IsOn && !new Signal("METRICS", settings).IsOn)
            return null;

        foreach (var signal in (string[])["", "TRACES_", "METRICS_"])
        {
            var variable = $"OTEL_EXPORTER_OTLP_{signal}HEADERS";
            if (settings[variable] is { } headers && !string.IsNullOrWhiteSpace(headers) && !AreHeaders(headers))
                return $"{variable} must be a list such as name=value,other=value, in which each name is that of an HTTP header.";
        }

        return null;
    }

    public static void AddTelemetry(this WebApplicationBuilder builder)
    {
        var traces = new Signal("TRACES", builder.Configuration);
        var metrics = new Signal("METRICS", builder.Configuration);
        if (!traces.IsOn && !metrics.IsOn)
            return;

        // What the variables say comes second, and so wins over the default name.
        var telemetry = builder
            .Services.AddOpenTelemetry()
            .ConfigureResource(resource => resource.AddService("PumpApi").AddEnvironmentVariableDetector());
        if (traces.IsOn)
            telemetry.WithTracing(tracing =>
                tracing.AddAspNetCoreInstrumentation().AddOtlpExporter("traces", traces.Configure)
            );
        if (metrics.IsOn)
            telemetry.WithMetrics(meters =>
                meters
                    .AddAspNetCoreInstrumentation()
                    .AddMeter("System.Runtime", BackgroundLog.MeterName)
                    .AddOtlpExporter("metrics", metrics.Configure)
            );
    }

    private static bool AreHeaders(string text)
    {
        using var message = new HttpRequestMessage();
        var pairs = Uri.UnescapeDataString(text)
            .TrimEnd(',')
            .Split(',')
            .Select(pair => pair.Split('=', 2, StringSplitOptions.TrimEntries));
        return pairs.All(pair =>
            pair is [var name, var value]
            && !value.Any(char.IsControl)
            && message.Headers.TryAddWithoutValidation(name, value)
        );
    }

    /// <summary>
    /// The exporter reads the variables that all signals share. Those of one signal are laid over them here.
    /// </summary>
    private sealed class Signal(string name, IConfiguration settings)
    {
        public bool IsOn
        {
            get
            {
                var hasEndpoint = (Own("ENDPOINT") ?? Read("OTEL_EXPORTER_OTLP_ENDPOINT")) is not null;
                return hasEndpoint && !"none".Equals(Read($"OTEL_{name}_EXPORTER"), StringComparison.OrdinalIgnoreCase);
            }
        }

        public void Configure(OtlpExporterOptions options)
        {
            if (Own("PROTOCOL") is { } protocol)
                options.Protocol = protocol.StartsWith("http", StringComparison.OrdinalIgnoreCase)
                    ? OtlpExportProtocol.HttpProtobuf
                    : OtlpExportProtocol.Grpc;
            if (Uri.TryCreate(Own("ENDPOINT"), UriKind.Absolute, out var endpoint))
                options.Endpoint = endpoint;
            if (Own("HEADERS") is { } headers)
                options.Headers = headers;
            if (int.TryParse(Own("TIMEOUT"), out var milliseconds))
                options.TimeoutMilliseconds = milliseconds;
        }

        private string? Own(string variable) => Read($"OTEL_EXPORTER_OTLP_{name}_{variable}");

        /// <summary>An empty variable is unset.</summary>
        private string? Read(string variable) =>
            string.IsNullOrWhiteSpace(settings[variable]) ? null : settings[variable];
    }
}
