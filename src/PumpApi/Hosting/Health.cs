using Microsoft.AspNetCore.Diagnostics.HealthChecks;
using Microsoft.Extensions.Diagnostics.HealthChecks;

namespace PumpApi.Hosting;

internal static class Health
{
    public static void AddHealth(this IServiceCollection services)
    {
        services.AddHealthChecks().AddCheck<Drain>("takingWork");
        services.AddHostedService<Drain>();
    }

    public static void MapHealth(this WebApplication app)
    {
        app.MapHealthChecks("/health/live", new HealthCheckOptions { Predicate = _ => false });
        app.MapHealthChecks("/health/ready");
    }

    /// <summary>
    /// The container's health check, which has no shell and no curl: 0 where the service beside this process is ready.
    /// </summary>
    public static async Task<int> ProbeAsync()
    {
        var port = Environment.GetEnvironmentVariable("ASPNETCORE_HTTP_PORTS")?.Split(';')[0] ?? "8080";
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false })
        {
            Timeout = TimeSpan.FromSeconds(3),
        };
        try
        {
            using var response = await client.GetAsync($"http://127.0.0.1:{port}/health/ready");
            return response.IsSuccessStatusCode ? 0 : 1;
        }
        catch (Exception error) when (error is HttpRequestException or TaskCanceledException)
        {
            return 1;
        }
    }

    /// <summary>
    /// After SIGTERM, says "not ready" but serves on for a while, so that a balancer can look away first.
    /// </summary>
    private sealed class Drain(IHostApplicationLifetime lifetime, IServiceProvider services)
        : IHealthCheck,
            IHostedService
    {
        public Task<HealthCheckResult> CheckHealthAsync(
            HealthCheckContext context,
            CancellationToken cancellationToken = default
        ) =>
            Task.FromResult(
                lifetime.ApplicationStopping.IsCancellationRequested
                    ? HealthCheckResult.Unhealthy()
                    : HealthCheckResult.Healthy()
            );

        public Task StartAsync(CancellationToken cancellationToken)
        {
            // The server stops only after these callbacks return.
            var delay = TimeSpan.FromSeconds(services.Settings().DrainSeconds);
            lifetime.ApplicationStopping.Register(() => Thread.Sleep(delay));
            return Task.CompletedTask;
        }

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
