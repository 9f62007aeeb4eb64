using OpenTelemetry.Exporter;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;

namespace PumpApi.Hosting;

/// <summary>Traces and metrics over OTLP, set by the variables of the OpenTelemetry specification.</summary>
internal static class Telemetry
{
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
