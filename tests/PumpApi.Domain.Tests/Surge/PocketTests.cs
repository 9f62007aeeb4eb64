using PumpApi.Domain.Surge.Settling;

namespace PumpApi.Domain.Tests.Surge;

public class PocketTests
{
    // A volume of t − t² / 2T turns at T. It is waited for if that lies within 8 times the run so far.
    [Theory]
    [InlineData(1000, 200)]
    [InlineData(100_000, 100)]
    public void A_growing_pocket_is_waited_for_only_if_it_will_turn_soon(double turnsAt, double lastBusy)
    {
        var time = 0.0;
        var pocket = new Pocket(() => time - (time * time / (2 * turnsAt)), noticeable: 0);

        for (time = 100; time <= 200; time += 100)
            pocket.Look(time);

        Assert.Equal(lastBusy, pocket.LastBusy);
    }
}
