namespace PumpApi.Domain.Tests.Surge;

public class SurgeStudyTests
{
    private static readonly SurgeSystem Main = SurgeSystem.Of(
        new Network(
            new Conditions(new Water().At(Temperature.FromCelsius(20))),
            [new Vessel("top", Length.FromMeters(200)) { Elevation = default(Length) }, new Vessel("out", default)],
            [
                new PipeLink("main", "top", "out")
                {
                    Segments =
                    [
                        new Segment
                        {
                            Bore = Bore.OfInnerDiameter(Diameter.FromMeters(0.3)),
                            Length = Length.FromMeters(1000),
                            WaveSpeed = Velocity.FromMetersPerSecond(1000),
                        },
                    ],
                    Valve = new FlowControlValve(VolumeFlow.FromCubicMetersPerSecond(0.05)),
                },
            ]
        ).Solve()
    );

    [Fact]
    public void Memory_does_not_grow_with_the_steps()
    {
        static long BytesOf(double seconds)
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            StudyOf(seconds).Run(Main);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        var ofFew = BytesOf(20);
        Assert.InRange(BytesOf(200), 0, 1.2 * ofFew);
    }

    [Fact]
    public void Work_stops_when_the_caller_has_gone()
    {
        using var caller = new CancellationTokenSource(TimeSpan.FromMilliseconds(50));

        Assert.Throws<OperationCanceledException>(() => StudyOf(80_000).Run(Main, caller.Token));
    }

    private static SurgeStudy StudyOf(double seconds) =>
        new(new ValveClosure("main", Time.FromSeconds(5))) { Duration = Time.FromSeconds(seconds) };
}
