using System.Threading.RateLimiting;

namespace PumpApi.Http;

/// <summary>
/// Bounds the work in flight. A heavy request, one with a large body or much to compute, also needs one of a few
/// places, which bounds memory.
/// </summary>
internal sealed class Admission(IServiceProvider services) : IDisposable
{
    private readonly ConcurrencyLimiter requests = Limiter(
        services.Settings().MaxRequests,
        services.Settings().MaxQueuedRequests
    );
    private readonly ConcurrencyLimiter heavy = Limiter(
        services.Settings().MaxHeavyRequests,
        services.Settings().MaxQueuedHeavyRequests
    );

    public async ValueTask<Ticket> EnterAsync(CancellationToken aborted) =>
        new(await AcquireAsync(requests, aborted), heavy);

    public void Dispose()
    {
        requests.Dispose();
        heavy.Dispose();
    }

    private static ConcurrencyLimiter Limiter(int permits, int queue) =>
        new(new() { PermitLimit = permits, QueueLimit = queue });

    private static async ValueTask<RateLimitLease> AcquireAsync(
        ConcurrencyLimiter limiter,
        CancellationToken aborted
    ) => await limiter.AcquireAsync(1, aborted) is { IsAcquired: true } lease ? lease : throw Refusal.Overloaded();

    internal sealed class Ticket(RateLimitLease place, ConcurrencyLimiter heavy) : IDisposable
    {
        private RateLimitLease? heavyPlace;

        public bool IsHeavy => heavyPlace is not null;

        public async ValueTask BecomeHeavyAsync(CancellationToken aborted) =>
            heavyPlace ??= await AcquireAsync(heavy, aborted);

        /// <summary>
        /// Heavy work gets a thread of its own, so that the pool's stay free for small requests and health checks.
        /// </summary>
        public ValueTask<T> RunAsync<T>(Func<T> work, CancellationToken aborted) =>
            IsHeavy
                ? new(Task.Factory.StartNew(work, aborted, TaskCreationOptions.LongRunning, TaskScheduler.Default))
                : new(work());

        public void Dispose()
        {
            heavyPlace?.Dispose();
            place.Dispose();
        }
    }
}
