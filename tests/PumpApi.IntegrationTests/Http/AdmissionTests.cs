using Microsoft.Extensions.DependencyInjection;
using PumpApi.Http;

namespace PumpApi.IntegrationTests.Http;

public class AdmissionTests
{
    [Fact]
    public async Task Heavy_work_leaves_the_pool_and_stays_on_its_own_thread()
    {
        await using var services = new ServiceCollection().AddOptions().BuildServiceProvider();
        using var admission = new Admission(services);
        using var ticket = await admission.EnterAsync(CancellationToken.None);
        Task<Thread> ThreadOfWork() => ticket.RunAsync(() => Thread.CurrentThread, CancellationToken.None).AsTask();

        Assert.True((await Task.Run(ThreadOfWork)).IsThreadPoolThread);

        await ticket.BecomeHeavyAsync(CancellationToken.None);
        var (first, next, firstIsOfThePool) = await Task.Run(() =>
            ticket
                .RunAsync(
                    () => (Thread.CurrentThread, ThreadOfWork(), Thread.CurrentThread.IsThreadPoolThread),
                    CancellationToken.None
                )
                .AsTask()
        );

        Assert.False(firstIsOfThePool);
        Assert.Same(first, await next);
    }
}
