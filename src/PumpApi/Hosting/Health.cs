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
