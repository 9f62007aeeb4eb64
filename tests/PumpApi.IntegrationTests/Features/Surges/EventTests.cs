using static PumpApi.IntegrationTests.Checks.Plant;
using static PumpApi.IntegrationTests.Features.Surges.Mains;

namespace PumpApi.IntegrationTests.Features.Surges;

/// <summary>Starts, openings and several events in one run, against the waves that follow by hand.</summary>
public class EventTests
{
    // A Kv of 360 loses one bar at 0.1 m³/s.
    private const double ValveResistance = Bar / 0.01;

    private static readonly object ValveSegment = new { equipment = new[] { new { name = "V", kv = 360 } } };

    private static readonly Request ShutMain = Network(
            [Source(100), Junction("end"), Vessel("out", 0)],
            [
                Between("source", "end"),
                new
                {
                    id = "tail",
                    from = "end",
                    to = "out",
                    closed = true,
                    segments = new[] { ValveSegment },
                },
            ]
        )
        .To("/network/surge")
        .With("duration", 1.5);

    // Until a wave returns, the pump's 100 − 360 Q meets the pipe's 64 + B Q.
    private static double HeadAfterASuddenStart => 64 + (Impedance * 36 / (Impedance + 360));

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_sudden_start_raises_the_head_to_where_the_curve_meets_the_pipes_impedance(bool isALine)
    {
        var request = isALine ? StationAsALine : Station.With("links[0].closed", true);

        var answer = await request.With("event", new { type = "pumpStart", time = 0 }).With("duration", 1.5).Answered();

        Assert.Equal(
            (64 / Bar, 0),
            (answer["pipes[0].start.initialPressure"], answer["pipes[0].initialFlow"]),
            (one, other) => Math.Abs(one.Item1 - other.Item1) < 1e-6 && one.Item2 == other.Item2
        );
        Assert.Equal(HeadAfterASuddenStart / Bar, answer["maxPressure"], 0.01);
    }

    // The pump makes 64 m at 0.8 of its speed, which it has after 8 of its 10 s.
    [Fact]
    public async Task The_speed_rises_in_a_straight_line()
    {
        var answer = await StationAsALine
            .With(
                "event",
                new
                {
                    type = "pumpStart",
                    time = 10,
                    start = 2,
                }
            )
            .With("duration", 60)
            .Answered();

        Assert.Equal(0, answer.At("points[0].flow", 9.9));
        Assert.True(answer.At("points[0].flow", 10.5) > 0);
        Assert.Equal(360, answer.At("points[0].flow", 60), 1.0);
    }

    [Fact]
    public async Task The_duty_of_a_pump_that_is_closed_in_the_steady_state_is_not_checked() =>
        (await Station.With("links[0].closed", true).With("event", new { type = "pumpStart", time = 5 }).Answered())
            .Check("motor")
            .Lacks(needs: null, made: 0, notMade: 1);

    // The pipe's 100 − B Q meets the valve's R Q².
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_sudden_opening_drops_the_head_to_what_the_stated_kv_takes(bool isALinksValve)
    {
        var flow = (Math.Sqrt((Impedance * Impedance) + (400 * ValveResistance)) - Impedance) / (2 * ValveResistance);
        var request = isALinksValve
            ? ShutMain
                .Without("links[1].segments")
                .With(
                    "links[1].valve",
                    new
                    {
                        type = "flowControl",
                        flow = 1,
                        kv = 360,
                    }
                )
            : ShutMain;

        var answer = await request
            .With(
                "event",
                new
                {
                    type = "valveOpening",
                    valve = isALinksValve ? "tail" : "V",
                    time = 0,
                }
            )
            .Answered();

        Assert.Equal(ValveResistance * flow * flow / Bar, answer["minPressure"], 0.01);
    }

    [Fact]
    public async Task A_line_may_start_against_a_valve_that_opens_later()
    {
        var answer = await StationAsALine
            .With("discharge.segments[1]", ValveSegment)
            .With("duration", 200)
            .WithEvents(
                new
                {
                    type = "valveOpening",
                    valve = "V",
                    start = 100,
                    time = 10,
                },
                new { type = "pumpStart", time = 80 }
            )
            .Answered();

        Assert.Equal(100 / Bar, answer.At("points[0].pressure", 99), 0.3);
        Assert.Equal(0, answer.At("points[0].flow", 99));
        Assert.Equal(
            3600 * (Math.Sqrt((360 * 360) + (4 * 36 * ValveResistance)) - 360) / (2 * ValveResistance),
            answer.At("points[0].flow", 200),
            1.0
        );
    }

    [Fact]
    public async Task An_event_that_starts_later_does_the_same_later()
    {
        var (atOnce, later) = (
            await Station.With("duration", 20).Answered(),
            await Station.With("event.start", 7).With("duration", 27).Answered()
        );

        Assert.Equal(atOnce["minPressure"], later["minPressure"], 1e-3);
        Assert.Equal(atOnce["pumps[0].flowStopsAt"] + 7, later["pumps[0].flowStopsAt"], 0.02);
    }

    // Half shut after 2 of its 4 s, it is shut by the second event from there in 1 s: the same as this schedule.
    [Fact]
    public async Task A_later_event_takes_its_valve_over_from_where_it_is()
    {
        var request = Slam.With("duration", 10).With("timeStep", 0.005);

        var inTurn = await request
            .WithEvents(
                new
                {
                    type = "valveClosure",
                    valve = "end-out",
                    time = 4,
                },
                new
                {
                    type = "valveClosure",
                    valve = "end-out",
                    start = 2,
                    time = 1,
                }
            )
            .Answered();
        var scheduled = await request
            .Without("event.time")
            .With("event.schedule", new[] { new { time = 2, opening = 50 }, new { time = 3, opening = 0 } })
            .Answered();

        Assert.Equal(scheduled["maxPressure"], inTurn["maxPressure"], 0.01);
    }

    [Fact]
    public async Task A_later_event_takes_its_pump_over_from_where_it_is()
    {
        var request = Station.With("duration", 30);

        var inTurn = await request
            .WithEvents(
                new { type = "pumpStop", time = 20 },
                new
                {
                    type = "pumpStop",
                    start = 5,
                    time = 15,
                }
            )
            .Answered();
        var atOnce = await request.With("event", new { type = "pumpStop", time = 20 }).Answered();

        Assert.Equal(atOnce["pumps[0].flowStopsAt"], inTurn["pumps[0].flowStopsAt"], 0.02);
    }

    // At 180 m³/h and 82 m its torque is not that of its rated point, which is half way along its curve.
    [Fact]
    public async Task A_pump_that_trips_after_its_start_runs_down_as_from_that_steady_duty()
    {
        var request = Station
            .With("nodes[2].level", 82)
            .With("links[0].pump.inertia", 30)
            .With(
                "links[0].pump.curve[2]",
                new
                {
                    flow = 360,
                    head = 64,
                    efficiency = 80,
                }
            )
            .With("links[0].pump.curve[1].efficiency", 40)
            .With("links[0].pump.curve[0].efficiency", 0);

        var steady = await request.With("duration", 20).Answered();
        var started = await request
            .With("links[0].closed", true)
            .WithEvents(new { type = "pumpStart", time = 5 }, new { type = "pumpTrip", start = 60 })
            .With("duration", 80)
            .Answered();

        Assert.Equal(steady["pumps[0].flowStopsAt"] + 60, started["pumps[0].flowStopsAt"], 0.03);
        Assert.Equal(steady["pumps[0].deceleration"], started["pumps[0].deceleration"], 0.01);
    }

    [Fact]
    public async Task A_restart_is_of_the_pumps_that_were_stopped_and_not_of_a_standby()
    {
        var answer = await Station
            .With(
                "links[2]",
                new
                {
                    id = "standby",
                    from = "source",
                    to = "out",
                    closed = true,
                    pump = StraightPump,
                }
            )
            .WithEvents(
                new { type = "pumpStop", time = 20 },
                new
                {
                    type = "pumpStart",
                    start = 40,
                    time = 20,
                }
            )
            .With("duration", 120)
            .Answered();

        Assert.Single(answer.Json["pumps"].AsArray());
        Assert.Equal(360, answer.At("points[0].flow", 120), 2.0);
    }

    [Fact]
    public async Task A_search_for_a_time_stretches_a_schedule_and_leaves_the_events_that_have_one()
    {
        var request = Slam.Without("duration").With("limits", new { maxPressure = 22 }).With("find", "time");

        var straight = await request.Without("event.time").Answered();
        var scheduled = await request
            .WithEvents(
                new
                {
                    type = "valveClosure",
                    valve = "end-out",
                    time = 1,
                    start = 500,
                },
                new
                {
                    type = "valveClosure",
                    valve = "end-out",
                    schedule = new[] { new { time = 1, opening = 50 }, new { time = 2, opening = 0 } },
                }
            )
            .Answered();

        Assert.InRange(straight["found"], 4, 20);
        Assert.Equal(straight["found"], scheduled["found"], 0.03 * straight["found"]);
    }

    [Theory]
    [InlineData(0, 0, true)]
    [InlineData(0, 100, false)]
    [InlineData(1, 0, false)]
    public async Task A_schedule_that_leaves_a_hundred_percent_at_time_0_is_doubted(
        double time,
        double opening,
        bool jumps
    )
    {
        var answer = await Slam.Without("event.time")
            .With("event.schedule", new[] { new { time, opening }, new { time = 2.0, opening = 100.0 } })
            .Answered();

        Assert.Equal(jumps, answer.Warnings.Contains("scheduleJumps"));
    }

    [Fact]
    public Task A_sudden_closure_is_no_schedule() => Expect.NoWarning(Slam, "scheduleJumps");

    [Fact]
    public async Task What_cannot_happen_is_refused_by_its_events_path()
    {
        var start = new { type = "pumpStart", time = 1 };
        await Expect.Refusal(Station.With("event", start), "event.pumps", "closed: true");
        await Expect.Refusal(
            Station.WithEvents(
                new
                {
                    type = "pumpStart",
                    time = 1,
                    pumps = (string[])["P"],
                }
            ),
            "events[0].pumps",
            "runs already"
        );
        await Expect.Refusal(Trip.With("event", start), "event.pumps", "no curve");
        await Expect.Refusal(Slam.WithEvents(new { type = "pumpTrip" }), "events[0].pumps", "No pump runs");
        await Expect.Refusal(Station.With("events", new[] { start }), "event", "events");
        await Expect.Refusal(Station.WithEvents(), "events", "one event or more");
        await Expect.Refusal(
            Station.WithEvents(new { type = "pumpStop" }, new { type = "pumpStart", start = 9 }).With("find", "time"),
            "events[1].time",
            "how long"
        );
        await Expect.Refusal(
            StationAsALine.With("event", start).With("discharge.segments[0].rise", 65),
            "event",
            "filling"
        );
        await Expect.Refusal(
            StationAsALine.With("event", start).With("suction.level", 70).With("discharge.segments[1]", ValveSegment),
            "event",
            "by itself"
        );
        await Expect.Refusal(Slam.With("event.type", "valveOpening"), "event.valve", "no Kv to open to");
        await Expect.Refusal(
            ShutMain
                .With("links[1].closed", false)
                .With(
                    "event",
                    new
                    {
                        type = "valveOpening",
                        valve = "V",
                        time = 1,
                    }
                ),
            "event.valve",
            "wide open already"
        );
        await Expect.Refusal(Slam.With("event.valve", "source-end"), "event.valve", "equipment with a name and its kv");
    }
}
