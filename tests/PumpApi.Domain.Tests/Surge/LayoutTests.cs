using PumpApi.Domain.Surge.Engine;
using PumpApi.Domain.Surge.Layout;
using static PumpApi.Domain.Tests.Surge.Mains;

namespace PumpApi.Domain.Tests.Surge;

/// <summary>How a steady system becomes pipes, points and a grid.</summary>
public class LayoutTests
{
    private static readonly SurgeStudy Trip = new(new PumpTrip());

    private static readonly Segment Checked = Pipe() with { Fittings = [new(Fitting.Named("swingCheckValve"), 1)] };

    [Fact]
    public void A_pipe_loses_by_the_square_of_its_flow_at_the_steady_factor()
    {
        var pipe = Assert.Single(Sized(30, [Pipe(500, rise: 12)]).Pipes);

        Near(ResistanceOf(500), pipe.Resistance);
        Assert.Equal(0, pipe.Slope, 1e-9);
        Assert.Equal((0, 12, 0.5), (pipe.From.Elevation, pipe.To.Elevation, pipe.TravelTime));
        Near(Impedance, pipe.Impedance);
        Near(30, pipe.To.Head);
    }

    /// <summary>Poiseuille: h = 32 ν L Q / (g d² A).</summary>
    [Theory]
    [InlineData(0)]
    [InlineData(0.01)]
    public void A_laminar_pipe_loses_in_proportion_to_its_flow(double demand)
    {
        var oil = new Conditions(LiquidOf(1000, 500) with { VaporPressure = AbsolutePressure.FromBars(0.02) });
        Node[] nodes = [Tank("a", 50), new Junction("b", M(0)) { Demand = Flow(demand) }];

        var pipe = Assert.Single(
            SurgeSystem
                .Of(new Network(oil, nodes, [Between("a", "b", Pipe() with { FrictionFactor = null })]).Solve())
                .Pipes
        );

        Assert.Equal(0, pipe.Resistance);
        Near(32 * 5e-4 * 1000 / (Gravity * BoreInMeters * BoreInMeters * Section), pipe.Slope, 1e-6);
    }

    [Fact]
    public void What_stands_still_takes_its_loss_from_its_own_law()
    {
        var fittings = Pipe(0) with { ExtraK = 3, Equipment = [Valve("strainer", 2)] };

        var system = Networked(
            [Tank("a", 50), new Junction("b", M(0))],
            Between("a", "b", Pipe(), fittings, new Segment { Equipment = [Valve("meter", 4)] })
        );

        Near(ResistanceOf(1000), system.Pipes[0].Resistance);
        Assert.Equal(0, system.Pipes[0].Slope);
        Assert.Equal(
            [3 / (2 * Gravity * Section * Section), 200, 0, 400],
            system.Passages.OfType<Throttle>().Select(one => one.Resistance),
            (one, other) => Math.Abs(one - other) < 1e-6
        );
    }

    [Fact]
    public void Equipment_keeps_what_it_throttles_to_hold_a_pressure()
    {
        var holding = Valve("cleaner", 2) with { MinInletPressure = GaugePressure.FromPascals(40 * 1000 * Gravity) };

        var system = Sized(10, [Pipe() with { Equipment = [holding] }]);

        // Its inlet has 40 m of pressure, and the velocity head of 1 m/s.
        Near(40 + (1 / (2 * Gravity)) - 10, system.Passages.OfType<Throttle>().Single().HeadLoss);
        Near(10, system.Places[^1].Head);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_valve_that_adjusts_the_flow_takes_what_the_pump_has_to_spare(bool hasControlValve)
    {
        var valve = Valve("v", 2) with { Control = hasControlValve ? new ControlValve() : null };
        var point = Run(
            Lift(20, OnWater, Pipe() with { Equipment = [valve] }),
            [Offer],
            adjustment: new Adjustment(AdjustBy.Valve, Flow(0.1))
        );

        var throttles = SurgeSystem.Of(point).Passages.OfType<Throttle>().ToList();

        Assert.Equal(hasControlValve ? 1 : 2, throttles.Count);
        Near(50 - 20 - (ResistanceOf(1000) / 100), throttles.Sum(one => one.Resistance / 100));
    }

    [Fact]
    public void Pumps_in_series_each_have_their_own_head_and_those_in_parallel_their_own_flow()
    {
        var inSeries = Pumped([Offer with { Count = 2 }, Offer], head: 150, arrangement: Arrangement.Series).Pumps;
        var inParallel = Pumped([Offer with { Count = 2 }, Offer], flow: 0.3).Pumps;

        Assert.Equal(
            [(2, 1, -100), (1, 1, -50)],
            inSeries.Select(pump => (pump.InARow, pump.SideBySide, Math.Round(pump.HeadLoss, 6)))
        );
        Assert.Same(inSeries[0].To, inSeries[1].From);
        Assert.Equal(
            [(1, 2, 0.2), (1, 1, 0.1)],
            inParallel.Select(pump => (pump.InARow, pump.SideBySide, Math.Round(pump.Flow, 6)))
        );
        Assert.Same(inParallel[0].To, inParallel[1].To);
    }

    [Fact]
    public void In_a_line_only_the_first_discharge_segments_check_valve_is_the_pumps_own()
    {
        var system = Sized(30, [Checked, Checked], suction: [Checked with { Length = M(5), Rise = M(2) }]);

        Assert.Equal(["check", "pipe", "pump", "pipe", "check", "pipe"], system.Passages.Select(KindOf));
        Assert.Equal(-2, system.Places[0].Elevation);
    }

    [Theory]
    [InlineData(true, false, "check pipe")]
    [InlineData(false, true, "check pipe")]
    [InlineData(false, false, "pipe")]
    public void In_a_network_a_check_valve_stands_at_the_start_of_its_link_or_segment(
        bool ofLink,
        bool ofSegment,
        string kinds
    )
    {
        var system = Networked(
            [Tank("a", 50), Tank("b", 40)],
            Between("a", "b", ofSegment ? Checked : Pipe()) with
            {
                CheckValve = ofLink,
            }
        );

        Assert.Equal(kinds, string.Join(' ', system.Passages.Select(KindOf)));
    }

    [Fact]
    public void Behind_a_check_valve_that_holds_the_pipe_has_the_head_beyond()
    {
        var system = Networked(
            [Tank("a", 40), Tank("b", 50)],
            Between("a", "b", Pipe(), Pipe()) with
            {
                CheckValve = true,
            }
        );

        Assert.Equal([-10, 0, 0], system.Passages.Select(passage => passage.HeadLoss));
    }

    [Fact]
    public void A_closed_link_a_dry_outlet_and_a_shut_valve_are_dead_ends()
    {
        var system = Networked(
            [Tank("a", 50), Tank("b", 40), Tank("dry", 60) with { IsOutlet = true }, new Junction("c", M(0))],
            Between("a", "b", Pipe()) with
            {
                IsClosed = true,
            },
            Between("a", "dry", Pipe()),
            Between("c", "b", Pipe()),
            new PipeLink("shut", "a", "c")
            {
                Segments = [Pipe()],
                Valve = new PressureReducingValve(GaugePressure.FromBars(1)),
            }
        );

        Assert.Equal(
            ["a-b", "a-dry", "c-b", "shut"],
            system.Passages.Select(passage => ((Conduit)passage).Identity.Link)
        );
        Assert.Equal(50, system.Pipes[1].To.Head);
    }

    [Fact]
    public void A_link_rises_evenly_and_its_heads_fall_with_its_flow()
    {
        var system = Networked(
            [Tank("a", 40), new Vessel("b", M(50)) { Elevation = M(20) }],
            Between("a", "b", Pipe(250), Pipe(750))
        );

        Assert.Equal(5, system.Pipes[0].To.Elevation);
        Assert.Equal(42.5, system.Pipes[0].To.Head, 1e-6);
        Assert.Equal(
            [new(1, IsForward: false), new(0, IsForward: false)],
            new LongSections(system, system.Pipes[0]).ThroughTheEvent()
        );
    }

    [Fact]
    public void The_section_follows_the_greatest_flow_through_the_pump()
    {
        var system = Networked(
            [
                Tank("well", 5),
                new Junction("in", M(0)),
                new Junction("out", M(0)),
                new Junction("tee", M(0)),
                Tank("near", 55),
                Tank("far", 55),
            ],
            Between("in", "well", Pipe(10)),
            new CurvePumpLink("P", "in", "out", Offer),
            Between("out", "tee", Pipe(100)),
            Between("tee", "far", Pipe(3000)),
            Between("near", "tee", Pipe(200))
        );

        Assert.Equal(
            [new(0, false), new(1, true), new(3, false)],
            new LongSections(system, system.Pumps[0]).ThroughTheEvent()
        );
        Near(2 * 3.1, new Scenario(system, Trip).ReturnTime);
    }

    [Fact]
    public void A_lines_return_time_is_that_of_its_discharge_pipes()
    {
        var scenario = new Scenario(Sized(30, [Pipe(600), Pipe(900)], suction: [Pipe(20)]), Trip);

        Near(3, scenario.ReturnTime);
        Near(1.5, scenario.TravelTime);
    }

    [Theory]
    [InlineData(30, 30, "discharge.level")]
    [InlineData(30, 29, null)]
    public void A_pipe_that_ends_at_the_level_is_an_open_end(double level, double rise, string openEnd) =>
        Assert.Equal(openEnd, Sized(level, [Pipe(rise: rise)]).Places[^1].OpenEnd);

    public static TheoryData<Device[], string, string> Misplaced =>
        new()
        {
            { [Cushion with { At = "crets" }], "protection[0].at", "The nearest is 'crest'" },
            { [Cushion with { At = "twin" }], "protection[0].at", "Several segments" },
            { [Cushion with { At = "end" }], "protection[0].at", "no surge changes its head" },
            { [Cushion with { At = "vent" }], "protection[0].at", "An air valve stands there" },
            { [Cushion, Cushion with { At = "crest" }, Cushion], "protection[2].at", "An earlier device" },
            { [Cushion with { At = "crest", Elevation = M(42) }], "protection[0].elevation", "full vacuum" },
            {
                [new AirValve(Diameter.FromMeters(0.1), Diameter.FromMeters(0.01)) { At = "crest" }],
                "protection[0].at",
                "before the event"
            },
            {
                [new ReliefValve(GaugePressure.FromBars(3), new FlowCoefficient(50))],
                "protection[0].pressure",
                "above the steady pressure"
            },
        };

    private static AirVessel Cushion => new(Volume.FromCubicMeters(1));

    /// <summary>The crest is 34 m up, and its head is 30.3 m.</summary>
    [Theory]
    [MemberData(nameof(Misplaced), DisableDiscoveryEnumeration = true)]
    public void A_device_that_cannot_stand_there_is_refused(Device[] devices, string path, string words)
    {
        var system = Sized(
            30,
            [
                Pipe(100, name: "vent") with
                {
                    AirValve = true,
                },
                Pipe(100, name: "twin"),
                Pipe(100, name: "twin"),
                Pipe(100, 34, "crest"),
                Pipe(100, -10, "end"),
            ]
        );

        var fault = Assert.Single(
            Assert.Throws<SurgeInputException>(() => new Scenario(system, Trip with { Protection = devices })).Faults
        );

        Assert.Equal(path, fault.Path);
        Assert.Contains(words, fault.Message.ToString(System.Globalization.CultureInfo.InvariantCulture));
    }

    [Theory]
    [InlineData(0.9e-4, true)]
    [InlineData(1.1e-4, false)]
    public void A_valve_must_lose_some_head_to_be_closed(double head, bool isRefused)
    {
        var system = Sized(30, [Pipe() with { Equipment = [Valve("v", head)] }]);

        Assert.Equal(
            isRefused,
            Record.Exception(() => new Scenario(system, new SurgeStudy(new ValveClosure("v", S(1)))))
                is SurgeInputException
        );
    }

    /// <summary>A change takes 20 steps, and a wave from 100 to 1000 along the main, which takes it 1 s.</summary>
    [Theory]
    [InlineData(0, null, 0.001)]
    [InlineData(0.1, null, 0.005)]
    [InlineData(60, null, 0.01)]
    [InlineData(60, 0.002, 0.002)]
    [InlineData(0.1, 0.5, 0.005)]
    public void The_step_follows_the_event_within_bounds(double closingTime, double? greatestStep, double step) =>
        Near(step, StepOf([new(S(closingTime), default)], greatestStep));

    /// <summary>From 80% to 30% in 0.05 s is as quick as a whole closure in 0.1 s.</summary>
    [Fact]
    public void The_quickest_leg_of_a_schedule_sets_the_step() =>
        Near(0.005, StepOf([Open(0, 100), Open(5, 80), Open(5.05, 30), Open(9, 30), Open(20, 0)], null), 1e-6);

    [Theory]
    [InlineData(0.4, 0, 0)]
    [InlineData(0.6, 0, 1)]
    [InlineData(4, 1, 0)]
    [InlineData(6, 1, 1)]
    [InlineData(9, 60, 0)]
    [InlineData(13, 60, 1)]
    public void A_short_pipe_is_rigid_or_else_fits_the_grid(double length, double changeTime, int leastReaches)
    {
        var scenario = new Scenario(Sized(30, [Pipe(length), Pipe(1000 - length)]), Trip);

        var grid = new SurgeGrid(scenario, changeTime, null);

        Assert.Equal(leastReaches, Math.Min(1, grid.ReachesOf(scenario.System.Pipes[0])));
        foreach (var pipe in scenario.System.Pipes.Where(pipe => grid.ReachesOf(pipe) > 0))
            Near(pipe.TravelTime, grid.ReachesOf(pipe) * grid.Step, 0.1);
    }

    /// <summary>A reach's friction, 2 R Q / n, is at most a fiftieth of the impedance.</summary>
    [Fact]
    public void Much_friction_takes_a_finer_grid()
    {
        var scenario = new Scenario(Sized(30, [Pipe() with { FrictionFactor = 2 }]), Trip);

        Near(0.02 * Impedance / (2 * 100 * ResistanceOf(1000) * 0.1), new SurgeGrid(scenario, 60, null).Step);
    }

    private static Opening Open(double seconds, double percent) => new(S(seconds), Percentage.FromPercent(percent));

    private static double StepOf(Opening[] openings, double? greatestStep)
    {
        var study = new SurgeStudy(new ValveClosure("v", openings))
        {
            TimeStep = greatestStep is { } step ? S(step) : null,
        };
        return new Transient(new Scenario(Sized(30, [Pipe() with { Equipment = [Valve("v", 2)] }]), study), study).Step;
    }

    private static string KindOf(Passage passage) =>
        passage switch
        {
            Throttle { IsACheckValve: true } => "check",
            Conduit => "pipe",
            Machine => "pump",
            _ => "throttle",
        };
}
