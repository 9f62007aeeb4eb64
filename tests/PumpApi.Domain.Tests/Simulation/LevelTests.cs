namespace PumpApi.Domain.Tests.Simulation;

/// <summary>A tank of 10 m² drains to a level of 0 through a loss of 1 m for each 10 m³/h, so its level falls as exp(−t / 1 h).</summary>
public class LevelTests
{
    private static readonly Segment Straight = new()
    {
        Equipment = [new Equipment { Loss = new RatedHeadLoss(M(1), Q(10), 1) }],
    };

    private static readonly Network Draining = new(
        new Conditions(PlainWater),
        [new Vessel("tank", M(4)), new Junction("foot", M(-2)), new Vessel("sea", M(0))],
        [
            new PipeLink("out", "tank", "foot") { Segments = [Straight] },
            new PipeLink("on", "foot", "sea") { Segments = [new Segment { Bore = Mm(1000), Length = M(1) }] },
        ]
    );

    private static readonly Tank Plain = new("tank", Area.FromSquareMeters(10), M(-1), M(5));

    [Fact]
    public void Reported_levels_and_flows_between_the_steps_are_on_the_curve()
    {
        var record = new RunPlan { Tanks = [Plain] }.Run(Draining, Options(3, 0.05) with { Watch = ["out", "foot"] });

        Assert.Equal(61, record.Times.Count);
        foreach (var (index, time) in record.Times.Index())
        {
            var level = 4 * Math.Exp(-time.Hours);
            Assert.Equal(level, record.Tanks[0].Levels[index].Meters, 1e-3);
            Assert.Equal(10 * level, record.Watched[0].Flows[index].CubicMetersPerHour, 0.02);
            Assert.Equal(2 * 9806.65, record.Watched[1].Pressures[index].Value.Pascals, 1.0);
        }
    }

    [Fact]
    public void A_link_sums_its_volume_and_a_junction_keeps_its_extremes()
    {
        var reversed = new Network(
            Draining.Conditions,
            Draining.Nodes,
            [
                new PipeLink("out", "foot", "sea") { Segments = [Straight] },
                new PipeLink("on", "foot", "tank") { Segments = [new Segment { Bore = Mm(1000), Length = M(1) }] },
            ]
        );
        var (end, area) = (4 * Math.Exp(-2), Math.PI / 4);

        var record = new RunPlan { Tanks = [Plain] }.Run(reversed, Options(2, 1));

        var (junction, link) = (record.Junctions[0], record.Links[1]);
        Near(10 * (4 - end), link.Volume.CubicMeters, 1e-3);
        Near(40 / 3600.0 / area, link.GreatestVelocity?.MetersPerSecond, 1e-5);
        Near(area / (10 * (4 - end) / 2), link.Retention?.Hours, 1e-3);
        Assert.Null(record.Links[0].Retention);
        Assert.Equal(
            new(
                junction.Id,
                M(end),
                M(4),
                GaugePressure.FromPascals(9806.65 * (end + 2)),
                GaugePressure.FromPascals(9806.65 * 6),
                Period.FromHours(2)
            ),
            junction,
            AreAlike
        );
        Assert.Equal((null, null), (record.PeakPower, record.Energy.Absorbed));
    }

    [Theory]
    [InlineData(1, 1.3862943611)]
    [InlineData(3.9, 0.025317808)]
    public void It_is_empty_when_the_curve_reaches_its_least_level(double least, double hours)
    {
        var record = new RunPlan { Tanks = [new Tank("tank", Plain.Area, M(least), M(5))] }.Run(
            Draining,
            Options(3, 1)
        );

        Assert.Equal(RunStatus.TankEmpty, record.Status);
        Near(hours, record.EndsAt.Hours, 1e-3);
        Assert.Equal(least, record.Tanks[0].EndLevel.Meters, 1e-9);
        Assert.DoesNotContain(record.Warnings, warning => warning.Code == WarningCode.TankNotRecovered);
    }

    /// <summary>An inflow of 60 m³/h would take it to 6 m, and reaches its top after ln 2 hours. Then 10 m³/h spill.</summary>
    [Fact]
    public void It_spills_what_it_cannot_hold_until_its_inflow_falls()
    {
        var plan = new RunPlan
        {
            Tanks = [Plain with { Inflow = Q(60) }],
            NodePatterns = new Dictionary<string, Pattern> { ["tank"] = new(Period.FromHours(2), [1, 0]) },
        };

        var record = plan.Run(Draining, Options(3, 1));

        var tank = record.Tanks[0];
        Near(10 * (2 - Math.Log(2)), tank.Spilled.CubicMeters, 1e-3);
        Assert.Equal([4, 5, 5, 5 / Math.E], tank.Levels.Select(level => level.Meters), (one, other) =>
            Math.Abs(one - other) < 1e-3
        );
        Assert.Matches(@"first at 0\.69\d* h", record.Warnings[0].Describe(UnitSystem.Metric));
    }

    /// <summary>Its range is 6 m, and 5% of that is 0.3 m.</summary>
    [Theory]
    [InlineData(0.29, false)]
    [InlineData(0.32, true)]
    public void A_tank_without_switches_may_end_a_twentieth_of_its_range_lower(double fall, bool warns)
    {
        var record = new RunPlan { Tanks = [Plain] }.Run(Draining, Options(Math.Log(4 / (4 - fall)), 1));

        Assert.Equal(warns, record.Warnings.Any(warning => warning.Code == WarningCode.TankNotRecovered));
    }

    /// <summary>With 5 m³/h coming in, it drains toward 0.5 m, and fills by 0.5 m an hour while it is shut.</summary>
    [Fact]
    public void A_switch_acts_where_the_curve_meets_its_marks()
    {
        var plan = new RunPlan
        {
            Tanks = [Plain with { Inflow = Q(5) }],
            Switches = [new LevelSwitch("out", "tank", On: M(3), Off: M(1))],
        };

        var events = plan.Run(Draining, Options(8, 1)).Events;

        Assert.Equal([LinkStatus.Closed, LinkStatus.Open, LinkStatus.Closed], events.Select(one => one.Status));
        Assert.Equal(
            [Math.Log(7), Math.Log(7) + 4, Math.Log(35) + 4],
            events.Select(one => one.Time.Hours),
            (one, other) => Math.Abs(one - other) < 3e-3
        );
    }

    /// <summary>A pump of 2 × 18 m³/h lifts 10 m at 50%, so it takes 1.961 kW at the shaft, and 2.452 kW from the mains.</summary>
    [Fact]
    public void The_traces_step_where_the_price_and_the_pump_do()
    {
        var network = new Network(
            new Conditions(PlainWater),
            [new Vessel("low", M(0)), new Vessel("high", M(10))],
            [
                new SizedPumpLink("P", "low", "high")
                {
                    Flow = Q(36),
                    Count = 2,
                    Efficiency = Percentage.FromPercent(50),
                },
            ]
        )
        {
            Drive = new Drive { MotorEfficiency = Percentage.FromPercent(80) },
        };
        var plan = new RunPlan
        {
            EnergyPrice = 2,
            PricePattern = new Pattern(Period.FromHours(1), [1, 3]),
            LinkPatterns = new Dictionary<string, Pattern> { ["P"] = new(Period.FromHours(1.5), [1, 0]) },
        };

        var record = plan.Run(network, Options(2, 1) with { KeepsTraces = true });

        static IEnumerable<(double, double)> Corners(IEnumerable<TracePoint> trace) =>
            trace.Select(point => (Math.Round(point.Time.Hours, 6), Math.Round(point.Value, 2)));
        Assert.Equal([(0, 2), (1, 2), (1, 6), (2, 6)], Corners(record.PriceTrace).Take(4));
        Assert.Equal([(0, 2451.66), (1.5, 2451.66), (1.5, 0), (2, 0)], Corners(record.PowerTrace));
        Assert.Equal([(0, 0.01), (1.5, 0.01), (1.5, 0), (2, 0)], Corners(record.Pumps[0].Trace));
        Near(2.45166 * (2 + (0.5 * 6)), record.Energy.Cost, 1e-5);
        Near(2451.66, record.PeakPower?.Watts, 1e-5);
    }

    [Fact]
    public void A_trace_of_a_level_has_a_point_at_least_400_times_in_a_run()
    {
        var trace = new RunPlan { Tanks = [Plain] }
            .Run(Draining, Options(2, 1) with { KeepsTraces = true })
            .Tanks[0]
            .Trace;

        Assert.All(trace.Zip(trace.Skip(1)), pair =>
            Assert.InRange(pair.Second.Time.Seconds - pair.First.Time.Seconds, 0, 18.001)
        );
        Assert.All(trace, point => Assert.Equal(4 * Math.Exp(-point.Time.Hours), point.Value, 1e-3));
    }

    private static RunOptions Options(double hours, double step) =>
        new(Period.FromHours(hours), Period.FromHours(step));

    private static bool AreAlike(JunctionRecord one, JunctionRecord other) =>
        Math.Abs(one.LeastHead.Value.Meters - other.LeastHead.Value.Meters) < 1e-3
        && Math.Abs(one.GreatestHead.Value.Meters - other.GreatestHead.Value.Meters) < 1e-3
        && Math.Abs(one.LeastPressure.Value.Pascals - other.LeastPressure.Value.Pascals) < 10
        && Math.Abs(one.GreatestPressure.Value.Pascals - other.GreatestPressure.Value.Pascals) < 10
        && one.LeastAt == other.LeastAt;
}
