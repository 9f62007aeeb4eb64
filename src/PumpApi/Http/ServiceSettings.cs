namespace PumpApi.Http;

/// <summary>The section <c>PumpApi</c> of the configuration. docs/operation.md explains each setting.</summary>
internal sealed class ServiceSettings
{
    public const string PlainPath = "^(/[A-Za-z0-9._~-]+)+$";

    [Range(1024, 1 << 30)]
    public int MaxBodyBytes { get; set; } = 2 << 20;

    [Range(1024, 1 << 30)]
    public int MaxBatchBodyBytes { get; set; } = 32 << 20;

    [Range(1024, 1 << 30)]
    public int MaxNetworkBodyBytes { get; set; } = 32 << 20;

    [Range(1, 100_000)]
    public int MaxRequests { get; set; } = 128;

    [Range(0, 100_000)]
    public int MaxQueuedRequests { get; set; } = 128;

    [Range(1, 1000)]
    public int MaxHeavyRequests { get; set; } = 2;

    [Range(0, 1000)]
    public int MaxQueuedHeavyRequests { get; set; } = 16;

    [Range(0.1, 3600)]
    public double StallSeconds { get; set; } = 10;

    [Range(0.1, 3600)]
    public double QueueSeconds { get; set; } = 15;

    [Range(0, 20)]
    public int DrainSeconds { get; set; } = 2;

    [RegularExpression(PlainPath, ErrorMessage = "PathBase must be like /pumps, with no slash at its end.")]
    public string? PathBase { get; set; }

    public string[] AllowedOrigins { get; set; } = [];

    public string[] TrustedProxies { get; set; } = [];

    public bool SwaggerUi { get; set; } = true;
}

internal static class ServiceSettingsAccess
{
    public static ServiceSettings Settings(this IServiceProvider services) =>
        services.GetRequiredService<Microsoft.Extensions.Options.IOptions<ServiceSettings>>().Value;
}
