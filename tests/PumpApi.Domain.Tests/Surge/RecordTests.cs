using PumpApi.Domain.Surge.Engine;
using static PumpApi.Domain.Tests.Surge.Mains;

namespace PumpApi.Domain.Tests.Surge;

/// <summary>What a run keeps, and when it ends.</summary>
public class RecordTests
{
    private static readonly SurgeSystem Main = Sized(100, [Pipe(name: "main") with { Equipment = [Valve("v", 5)] }]);

    [Fact]
    public void A_long_history_keeps_its_ends_each_probes_extremes_and_the_first_ones_swings()
    {
        var time = 0.0;
        var history = new History([
            new("wave", 0, () => Math.Sin(time / 100), () => time),
            new(
                "spike",
                0,
                () =>
                    time == 777 ? 9
                    : time == 4321 ? -9
                    : 0,
                () => -time
            ),
        ]);

        for (time = 1; time <= 20_000; time++)
            history.Observe(time);

        var rows = history.Rows();
        double[] times = [.. rows.Select(row => row[0])];
        Assert.InRange(rows.Count, 256, 2 * 256 + 6);
        Assert.Equal(times.Order().Distinct(), times);
        Assert.Subset(times.ToHashSet(), new HashSet<double> { 0, 777, 4321, 20_000 });
        Assert.Equal((777, 4321), (history.TimeOf(1, highest: true), history.TimeOf(1, highest: false)));
        Assert.All(rows, row =>
            Assert.Equal(
                (Math.Sin(row[0] / 100), row[0], -row[0]),
                (row[History.ColumnOf(0)], row[2], row[History.ColumnOf(1) + 1])
            )
        );
        Assert.All(Enumerable.Range(0, 63), swing => Assert.Contains(Math.Round((swing + 0.5) * Math.PI * 100), times));
    }

    [Theory]
    [InlineData(0, 10)]
    [InlineData(7, 17)]
    public void A_closure_lasts_its_own_time_and_five_return_times(double closingTime, double duration)
    {
        var record = new SurgeStudy(new ValveClosure("v", S(closingTime))).Run(Main);

        Assert.Equal(duration, record.Duration.Seconds, 0.011);
        Assert.Equal(record.Duration, record.Times[^1]);
        Near(2, record.ReturnTime.Seconds);
        Near(1000 * 1000 * 1, record.JoukowskyPressure.Pascals);
        Assert.Equal(1 + Math.Round(1 / record.TimeStep.Seconds), record.GridPoints);
    }

    [Fact]
    public void A_trip_lasts_until_its_flow_has_stopped_and_five_return_times()
    {
        var record = new SurgeStudy(new PumpTrip()).Run(Main);

        Assert.Equal(record.Pumps[0].FlowStopsAt.Value.Seconds + 10, record.Duration.Seconds, 0.011);
    }

    /// <summary>Downhill the flow never stops. The pump's own time is I ω / T.</summary>
    [Fact]
    public void A_flow_that_never_stops_is_waited_for_50_return_times_and_10_of_the_pumps_own()
    {
        var system = Sized(-2, [Pipe(rise: -20) with { FrictionFactor = 0.2 }]);
        var study = new SurgeStudy(new PumpTrip());
        var ownTime = new Scenario(system, study).Characteristics[system.Pumps[0]].RunDownTime(inertia: 2);

        var record = study.Run(system);

        Assert.Null(record.Pumps[0].FlowStopsAt);
        Assert.Equal(100 + (10 * ownTime) + 10, record.Duration.Seconds, 0.02);
    }

    /// <summary>A rigid column on a cushion swings in 2π √(L V / (g A n H)), and has its least gas after three quarters of that.</summary>
    [Fact]
    public void A_run_with_a_vessel_lasts_twice_as_long_as_it_takes_to_its_least_gas()
    {
        var system = Sized(100, [Pipe() with { FrictionFactor = 1e-6 }], inertia: 1e-3);
        var study = new SurgeStudy(new PumpTrip()) { Protection = [new AirVessel(Volume.FromCubicMeters(20))] };
        var threeQuarters = 0.75 * Math.Tau * Math.Sqrt(1000 * 20 / (Gravity * Section * 1.2 * 110.33));
        bool IsTooShort(double seconds) =>
            (study with { Duration = S(seconds) })
                .Run(system)
                .Warnings.Any(warning => warning.Code == WarningCode.DurationTooShort);

        var run = new SurgeRun(new Scenario(system, study), study, new SurgeWork(default));
        run.Complete();

        Near(threeQuarters, run.SettledAt, 0.03);
        Assert.InRange(run.Transient.Time, 1.8 * threeQuarters, 2.1 * threeQuarters);
        Assert.Equal((true, false), (IsTooShort(0.9 * threeQuarters), IsTooShort(1.05 * threeQuarters)));
    }

    [Fact]
    public void An_envelope_has_about_200_points_with_each_pipes_ends_and_extremes()
    {
        var system = Sized(100, [Pipe(250, rise: 50), Pipe(750, rise: -30) with { Equipment = [Valve("v", 5)] }]);

        var record = new SurgeStudy(new ValveClosure("v", S(0.05))) { Duration = S(0.6) }.Run(system);

        var (first, second) = (record.Pipes[0], record.Pipes[1]);
        Assert.InRange(first.Envelope.Count, 51, 55);
        Assert.InRange(second.Envelope.Count, 151, 155);
        Assert.Equal((0, 750), (second.Envelope[0].Distance.Meters, second.Envelope[^1].Distance.Meters));
        Assert.All(second.Envelope, point => Near(50 - (0.04 * point.Distance.Meters), point.Elevation.Meters));
        Assert.Equal((1, 750), (record.Highest.Pipe, record.Highest.Distance.Meters));
        Assert.Equal(0.6, record.Highest.Time.Seconds, 0.011);
        Assert.Equal(250, record.Lowest.Distance.Meters + (250 * record.Lowest.Pipe));
        Near(1000 * Gravity * (105 + (ResistanceOf(750) / 100) - 50), record.Lowest.Pressure.Pascals, 1e-6);
    }

    /// <summary>Nothing has reached them yet, so they still have the steady flow and head.</summary>
    [Fact]
    public void Points_ahead_of_the_wave_stand_still_with_friction_of_both_kinds()
    {
        var oil = new Conditions(LiquidOf(1000, 500) with { VaporPressure = AbsolutePressure.FromBars(0.02) });
        var valve = Between("b", "c", Pipe()) with { Valve = new FlowControlValve(Flow(0.02)) };
        var system = SurgeSystem.Of(
            new Network(
                oil,
                [Tank("a", 90), new Junction("b", M(0)), Tank("c", 0)],
                [Between("a", "b", Pipe() with { FrictionFactor = null }), valve]
            ).Solve()
        );
        var study = new SurgeStudy(new ValveClosure("b-c", S(0)));
        var run = new Transient(new Scenario(system, study), study);

        while (run.Time < 0.3)
            Assert.True(run.Advance());

        foreach (var pipe in run.Pipes)
        {
            foreach (var point in (int[])[0, 1, pipe.Last / 2])
            {
                Assert.Equal(0.02, pipe.FlowAt(point), 1e-8);
                Assert.Equal(pipe.InitialHeadAt(point), pipe.HeadAt(point), 1e-5);
            }
        }

        Assert.Equal(0, run.Pipes[1].FlowAt(run.Pipes[1].Last), 1e-6);
        Assert.Equal(0.02, run.Pipes[0].FlowAt(run.Pipes[0].Last), 1e-8);
    }

    [Fact]
    public void The_history_names_the_valve_each_pump_and_each_device()
    {
        var system = SurgeSystem.Of(
            Run(
                Lift(40, OnWater, Pipe(name: "hill"), Pipe(name: "dale"), Pipe() with { Equipment = [Valve("v", 2)] }),
                [Offer, Offer with { Tag = "B" }]
            )
        );
        var study = new SurgeStudy(new ValveClosure("v", S(1)))
        {
            Duration = S(3),
            Protection =
            [
                new AirVessel(Volume.FromCubicMeters(1)),
                new AirValve(Diameter.FromMeters(0.1), Diameter.FromMeters(0.1)) { At = "hill" },
                new ReliefValve(GaugePressure.FromBars(7), new FlowCoefficient(900)) { At = "dale" },
            ],
        };

        var record = study.Run(system);

        Assert.Equal(
            ["v", "pump 1", "B", "air vessel", "air valve at hill", "relief valve at dale"],
            record.History.Take(6).Select(point => point.Name)
        );
        Assert.True(
            record.History[0].Pressures.Max(pressure => pressure.Pascals) > 1.2 * record.History[0].Pressures[0].Pascals
        );
        Assert.Equal(7e5, record.History[5].Pressures.Max(pressure => pressure.Pascals), 1);
    }

    [Fact]
    public void A_run_that_would_take_too_much_work_is_refused_before_it_starts() =>
        Assert.Throws<SurgeInputException>(() =>
            new SurgeStudy(new ValveClosure("v", S(0))) { Duration = S(5000) }.Run(Main)
        );

    [Theory]
    [InlineData(SurgeUnknown.GasVolume, 100)]
    [InlineData(SurgeUnknown.Inertia, 2000)]
    [InlineData(SurgeUnknown.Time, 200)]
    public void A_search_starts_from_the_pipes_volume_1000_inertias_or_100_return_times(
        SurgeUnknown unknown,
        double largest
    )
    {
        var study = new SurgeStudy(unknown == SurgeUnknown.Time ? new PumpStop(S(1)) : new PumpTrip())
        {
            Find = unknown,
            Protection = [new AirVessel(Volume.FromCubicMeters(1))],
        };

        Near(
            largest,
            Unknown.Of(new Scenario(Main, study), study) is var sought ? sought.QuantityOf(sought.Largest).Si : 0
        );
    }
}
