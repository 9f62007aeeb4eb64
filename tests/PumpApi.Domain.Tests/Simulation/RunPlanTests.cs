namespace PumpApi.Domain.Tests.Simulation;

public class RunPlanTests
{
    private static readonly Network Well = new(
        new Conditions(new Water().At(Temperature.FromCelsius(20))),
        [new Vessel("well", Length.FromMeters(1)), new Vessel("top", Length.FromMeters(11))],
        [
            new SizedPumpLink("P", "well", "top")
            {
                Flow = VolumeFlow.FromCubicMetersPerHour(60),
                Efficiency = Percentage.FromFraction(0.5),
            },
        ]
    );

    private static readonly RunOptions Year = new(Period.FromHours(8760), Period.FromHours(24)) { KeepsTraces = true };

    [Fact]
    public void A_run_that_chatters_ends_as_too_long_with_what_it_has()
    {
        var record = PlanOf(band: 1e-4)
            .Run(Well, Year, new WorkBudget(CancellationToken.None) { MostOperations = 200_000_000 });

        // A cycle takes 4 V / Q.
        Assert.Equal(RunStatus.TooLong, record.Status);
        Assert.Equal(record.EndsAt.Hours / (4 * 4e-4 / 60), record.Pumps[0].Starts, 2.0);
        Assert.InRange(record.Pumps[0].Starts, 1000, int.MaxValue);
        Assert.Equal(1000, record.Events.Count);
    }

    [Fact]
    public void A_trace_stays_small_and_keeps_its_extremes()
    {
        var trace = PlanOf(band: 1)
            .Run(Well, new RunOptions(Period.FromHours(1500), Period.FromHours(24)) { KeepsTraces = true })
            .Tanks[0]
            .Trace;

        Assert.InRange(trace.Count, 2000, 8000);
        Assert.All(trace.GroupBy(point => (int)(point.Time.Hours / 10)).SkipLast(1), slice =>
            Assert.Equal(1, slice.Max(point => point.Value) - slice.Min(point => point.Value), 1e-6)
        );
    }

    [Fact]
    public void Work_stops_when_the_caller_has_gone()
    {
        using var caller = new CancellationTokenSource(TimeSpan.FromMilliseconds(50));

        Assert.Throws<OperationCanceledException>(() =>
            PlanOf(band: 1e-4).Run(Well, Year, new WorkBudget(caller.Token))
        );
    }

    [Fact]
    public void A_plan_names_only_what_the_network_has()
    {
        Assert.Throws<ArgumentException>(() => (PlanOf(1) with { Tanks = [] }).Run(Well, Year));
        Assert.Throws<ArgumentException>(() => (PlanOf(1) with { Alternate = ["Q"] }).Run(Well, Year));
        Assert.Throws<ArgumentException>(() => PlanOf(1).Run(Well, Year with { Watch = ["Q"] }));
        Assert.Throws<ArgumentException>(() =>
            PlanOf(1).Run(Well, new RunOptions(Year.Duration, Period.FromHours(0.5)))
        );
    }

    [Theory]
    [InlineData(198, true)]
    [InlineData(199, false)]
    public void An_answer_has_2_million_numbers_at_most(int tanksAndPumps, bool fits) =>
        Assert.Equal(
            fits,
            new RunOptions(Period.FromSeconds(9999), Period.FromSeconds(1)) { Watch = ["a"] }.Fits(tanksAndPumps)
        );

    [Theory]
    [InlineData("90 min", 1.5)]
    [InlineData("1800 s", 0.5)]
    [InlineData("2 days", 48)]
    public void A_period_has_its_units(string text, double hours) =>
        Assert.Equal(hours * 3600, SiOf(text, QuantityKind.Period), 1e-9);

    [Theory]
    [InlineData("1 L", 0.001)]
    [InlineData("1 ML", 1000)]
    [InlineData("1 gal", 0.003785411784)]
    [InlineData("1 Mgal", 3785.411784)]
    [InlineData("1 ft3", 0.028316846592)]
    public void A_volume_has_its_units(string text, double cubicMeters) =>
        Assert.Equal(cubicMeters, SiOf(text, QuantityKind.Volume), 1e-9);

    private static double SiOf(string text, QuantityKind kind) =>
        QuantityParser
            .FindUnit(text.Split(' ')[1], kind, UnitSystem.Metric, out _)
            .ToSi(double.Parse(text.Split(' ')[0], System.Globalization.CultureInfo.InvariantCulture));

    private static RunPlan PlanOf(double band) =>
        new()
        {
            Tanks =
            [
                new Tank("well", Area.FromSquareMeters(4), default, Length.FromMeters(3))
                {
                    Inflow = VolumeFlow.FromCubicMetersPerHour(30),
                },
            ],
            Switches = [new LevelSwitch("P", "well", On: Length.FromMeters(1 + band), Off: Length.FromMeters(1))],
        };
}
