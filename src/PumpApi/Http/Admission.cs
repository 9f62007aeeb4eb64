using System.Threading.RateLimiting;

namespace PumpApi.Http;

/// <summary>
/// Bounds the work in flight. A heavy request, one with a large body or much to compute, also needs one of a few
/// places, which bounds memory. A huge one can take most of that, so only one runs at a time.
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
    private readonly ConcurrencyLimiter huge = Limiter(1, services.Settings().MaxHeavyRequests);

    private readonly TimeSpan longestWait = TimeSpan.FromSeconds(services.Settings().QueueSeconds);

    public async ValueTask<Ticket> EnterAsync(CancellationToken aborted)
    {
        var ticket = new Ticket(this);
        await ticket.EnterAsync(aborted);
        return ticket;
    }

    public void Dispose()
    {
        requests.Dispose();
        heavy.Dispose();
        huge.Dispose();
    }

    private static ConcurrencyLimiter Limiter(int permits, int queue) =>
        new(new() { PermitLimit = permits, QueueLimit = queue });

    internal sealed class Ticket(Admission admission) : IDisposable
    {
        private RateLimitLease? place;
        private RateLimitLease? heavyPlace;
        private RateLimitLease? hugePlace;
        private Thread? ownThread;
        private TimeSpan waited;

        public bool IsHeavy => heavyPlace is not null;

        public async ValueTask EnterAsync(CancellationToken aborted) =>
            place ??= await AcquireAsync(admission.requests, aborted);

        public async ValueTask BecomeHeavyAsync(CancellationToken aborted) =>
            heavyPlace ??= await AcquireAsync(admission.heavy, aborted);

        /// <summary>Always after a heavy place, so that no two requests wait for each other.</summary>
        public async ValueTask BecomeHugeAsync(CancellationToken aborted)
        {
            await BecomeHeavyAsync(aborted);
            hugePlace ??= await AcquireAsync(admission.huge, aborted);
        }

        /// <summary>
        /// Heavy work gets a thread of its own, so that the pool's stay free for small requests and health checks.
        /// </summary>
        public ValueTask<T> RunAsync<T>(Func<T> work, CancellationToken aborted)
        {
            // After its last piece of work the request is still on that thread, and needs no second one.
            var hasItsThread = ownThread == Thread.CurrentThread;
            if (!IsHeavy || hasItsThread)
                return new(work());

            T Work()
            {
                ownThread = Thread.CurrentThread;
                return work();
            }

            return new(Task.Factory.StartNew(Work, aborted, TaskCreationOptions.LongRunning, TaskScheduler.Default));
        }

        public void Dispose()
        {
            hugePlace?.Dispose();
            heavyPlace?.Dispose();
            place?.Dispose();
        }

        private ValueTask<RateLimitLease> AcquireAsync(ConcurrencyLimiter limiter, CancellationToken aborted) =>
            limiter.AttemptAcquire() is { IsAcquired: true } lease ? new(lease) : WaitAsync(limiter, aborted);

        private async ValueTask<RateLimitLease> WaitAsync(ConcurrencyLimiter limiter, CancellationToken aborted)
        {
            var start = TimeProvider.System.GetTimestamp();
            using var patience = CancellationTokenSource.CreateLinkedTokenSource(aborted);
            patience.CancelAfter(waited < admission.longestWait ? admission.longestWait - waited : TimeSpan.Zero);
            try
            {
                var lease = await limiter.AcquireAsync(1, patience.Token);
                waited += TimeProvider.System.GetElapsedTime(start);
                return lease.IsAcquired ? lease : throw Refusal.Overloaded();
            }
            catch (OperationCanceledException) when (!aborted.IsCancellationRequested)
            {
                throw Refusal.Overloaded();
            }
        }
    }
}
