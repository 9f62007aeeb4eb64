using System.Text;
using PumpApi.IntegrationTests.Systems;
using static PumpApi.IntegrationTests.Checks.Plant;

namespace PumpApi.IntegrationTests.Checks;

public class DisplacementPumpTests
{
    /// <summary>Its slip is 1, 3 and 7 m³/h at 2, 4 and 6 bar.</summary>
    private static readonly object Screw = new
    {
        type = "progressingCavity",
        curveSpeed = 300,
        curveViscosity = 1,
        curve = new[]
        {
            new
            {
                flow = 48,
                head = "0 bar",
                power = 2.5,
                npshr = 1,
            },
            new
            {
                flow = 47,
                head = "2 bar",
                power = 5.0,
                npshr = 3,
            },
            new
            {
                flow = 45,
                head = "4 bar",
                power = 7.6,
                npshr = 2,
            },
            new
            {
                flow = 41,
                head = "6 bar",
                power = 10.2,
                npshr = 2,
            },
        },
    };

    /// <summary>6 m³/h against 8 bar, in a pipe that stands 16.</summary>
    private static Request Gear =>
        Line(6, 8 * Bar, new { equipment = new[] { new { headLoss = 0, atFlow = 6 } }, pressureRating = 16 })
            .With(
                "pump",
                new
                {
                    type = "gear",
                    efficiency = 50,
                    npshr = 2,
                }
            );

    /// <summary>120 L/h of 80 cP through 40 m of 12 mm, against 2 bar.</summary>
    private static Request Dosing =>
        Line(
                0.12,
                2 * Bar,
                new
                {
                    innerDiameter = 12,
                    length = 40,
                    rise = 0,
                    pressureRating = 9,
                }
            )
            .With("fluid.viscosity", 80)
            .With(
                "pump",
                new { speed = 120, reciprocating = new { type = "simplexSingleActing", liquidFactor = 1.4 } }
            );

    public static TheoryData<Request, string, string> Refused =>
        new()
        {
            { Against(3).With("flow", 20).With("adjust", "valve"), "adjust", "Only its speed" },
            { Against(3).With("pumps[0].count", 2).With("arrangement", "series"), "arrangement", "parallel only" },
            { Against(3).With("pumps", new[] { Screw, MakersPump }), "pumps", "no mix" },
            { Against(3).With("pumps[0].curve[2].flow", 49), "pumps[0].curve", "cannot rise" },
            { Against(3).With("pumps[0].curve[2].head", "2 bar"), "pumps[0].curve", "given twice" },
            { Against(3).With("pumps[0].curveImpeller", 200), "pumps[0].curveImpeller", "centrifugal" },
            { Against(3).With("pumps[0].interpolation", "pchip"), "pumps[0].interpolation", "straight lines" },
            { Against(3).Without("pumps[0].type"), "pumps[0].curveViscosity", "displacement pump" },
            { Against(3).With("pumps[0].type", "reciprocating"), "pumps[0].reciprocating", "cylinders" },
            {
                Against(3).With("pump", new { reliefPressure = 5, type = "gear" }).Without("pump.reliefPressure"),
                "pump.type",
                "each real pump"
            },
            { Plunger.Without("pumps[0].curveSpeed"), "pumps[0].curveSpeed", "in rpm" },
            { Dosing.With("pump.type", "gear"), "pump.type", "has that type" },
            { Gear.Without("pump.type").With("pump.reliefPressure", 9), "pump.reliefPressure", "displacement pump" },
            { Gear.To("/surge").With("event", new { type = "pumpTrip" }), "pump.type", "centrifugal pumps only" },
            {
                Against(3).To("/surge").With("event", new { type = "pumpTrip" }),
                "pumps[0].type",
                "centrifugal pumps only"
            },
            {
                OnePath.AsANetwork(Against(3)).To("/network/surge").With("event", new { type = "pumpTrip" }),
                "links[0].pump.type",
                "centrifugal pumps only"
            },
        };

    private static Request Plunger =>
        Against(3).Without("pumps[0].type").With("pumps[0].reciprocating", new { type = "triplex" });

    [Theory]
    [MemberData(nameof(Refused))]
    public Task What_it_cannot_do_is_refused(Request request, string path, string words) =>
        Expect.Refusal(request, path, words);

    [Theory]
    [InlineData(3, 300, 1, 46, 2, 6.3)]
    [InlineData(3, 150, 1, 22, 2, 3.15)]
    [InlineData(3, 300, 0.25, 44, 4, 6.3)]
    [InlineData(5, 300, 4, 45.5, 2.5, 8.9)]
    [InlineData(-1, 300, 1, 48, 0, 2.5)]
    public async Task Its_flow_is_what_it_displaces_less_its_slip(
        double bar,
        double speed,
        double viscosity,
        double flow,
        double slip,
        double power
    )
    {
        var line = Against(bar).With("pumps[0].speed", speed).With("fluid.viscosity", viscosity);
        foreach (var (answer, pump) in await InALineAndANetwork(line))
        {
            Assert.Equal(flow, answer[$"{pump}.flow"], 1e-4);
            Assert.Equal(slip, answer[$"{pump}.slip"], 1e-4);
            Assert.Equal(power, answer[$"{pump}.absorbedPower"], 1e-4);
            Assert.Equal(3, answer[$"{pump}.npshr"], 1e-9);
            Assert.Equal(viscosity > 2, answer.Warnings.Contains("viscosityNotCorrected"));
        }
    }

    [Fact]
    public async Task Its_pressures_hold_whatever_is_pumped()
    {
        var answer = await Against(3).With("fluid.density", 1998).With("discharge.level", 1.5 * Bar).Answered();

        Assert.Equal(46, answer["flow"], 1e-4);
        Assert.Equal(100 * 46 * 3 / 36.0 / 6.3, answer["pumps[0].efficiency"], 1e-3);
    }

    [Fact]
    public Task A_plunger_slips_at_each_stroke() =>
        Expect.Figure(Plunger.With("pumps[0].speed", 30).With("fluid.viscosity", 0.25), "flow", 4.6, 1e-4);

    [Fact]
    public Task An_efficiency_stands_in_for_a_power() =>
        Expect.Figure(
            Against(1)
                .With(
                    "pumps[0].curve",
                    new[]
                    {
                        new
                        {
                            flow = 36,
                            head = "2 bar",
                            efficiency = 50,
                        },
                        new
                        {
                            flow = 36,
                            head = "4 bar",
                            efficiency = 80,
                        },
                    }
                ),
            "absorbedPower",
            3.5,
            1e-4
        );

    [Fact]
    public async Task A_flow_that_the_pressure_does_not_move_is_exact()
    {
        var line = Against(2)
            .With("discharge.segments", Loss(250))
            .With("pumps[0].curve", new[] { new { flow = 20, head = "0 bar" }, new { flow = 20, head = "8 bar" } });
        foreach (var (answer, pump) in await InALineAndANetwork(line))
        {
            Assert.Equal(20, answer[$"{pump}.flow"], 1e-7);
            Assert.Equal((2 * Bar) + 10, answer[$"{pump}.head"], 1e-4);
        }
    }

    [Fact]
    public async Task Past_its_last_pressure_there_is_no_duty()
    {
        foreach (var (answer, _) in await InALineAndANetwork(Against(6.1)))
            Assert.Equal("beyondCurve", (string)answer.Json["status"]);
    }

    [Fact]
    public async Task Where_the_slip_takes_all_it_is_dead_headed()
    {
        var slow = Against(5).With("pumps[0].speed", 30);

        Assert.Equal("belowSystem", (string)(await slow.Answered()).Json["status"]);
        await Expect.Warning(OnePath.AsANetwork(slow), "pumpDeadHeaded");
    }

    [Fact]
    public async Task A_drive_finds_the_speed_for_a_flow()
    {
        foreach (var (answer, pump) in await InALineAndANetwork(Against(3).With("flow", 22).With("adjust", "speed")))
            Assert.Equal(150, answer[$"{pump}.speed"], 1e-2);
    }

    /// <summary>
    /// The line takes 30 m³/h at 5 bar, of the 43 that the pump gives there. At 5.5 bar it absorbs 9.55 kW.
    /// </summary>
    [Theory]
    [InlineData("reliefPressure", 3, 30)]
    [InlineData("reliefDifferential", 3, 30)]
    [InlineData("reliefPressure", 8, 0)]
    [InlineData("reliefDifferential", 8, 0)]
    public async Task The_relief_valve_holds_the_pressure(string field, double staticBar, double flow)
    {
        var line = Against(staticBar).With("discharge.segments", Loss(2 * Bar / 0.09)).With($"pumps[0].{field}", 5);
        foreach (var (answer, pump) in await InALineAndANetwork(line))
        {
            Assert.Equal(flow, answer[$"{pump}.flow"], 1e-3);
            Assert.Equal(43 - flow, answer[$"{pump}.relievedFlow"], 1e-3);
            Assert.Equal(8.9, answer[$"{pump}.absorbedPower"], 1e-3);
            Assert.Equal(9.55, answer[$"{pump}.relief.absorbedPower"], 1e-3);
            Assert.Equal("critical", answer.SeverityOf("reliefValveOpen"));
            Assert.DoesNotContain("pumpDeadHeaded", answer.Warnings);
        }
    }

    [Fact]
    public async Task Of_two_pumps_the_lower_set_point_opens_first()
    {
        var answer = await Against(3)
            .With("discharge.segments", Loss(Bar / 0.36))
            .With("pumps", new[] { Screw, Screw })
            .With("pumps[0].reliefPressure", 4)
            .With("pumps[1].reliefPressure", 6)
            .Answered();

        Assert.Equal(15, answer["pumps[0].flow"], 1e-3);
        Assert.Equal(45, answer["pumps[1].flow"], 1e-3);
        Assert.Equal(0, answer["pumps[1].relievedFlow"]);
    }

    [Fact]
    public async Task Without_a_set_point_it_has_no_shut_off_and_the_check_is_not_made()
    {
        var answer = await Gear.To("/cases").With("cases", new[] { new { name = "one" } }).Answered();

        Assert.Null(answer.Json["shutOff"]);
        Assert.Equal(9.75, answer["cases[0].result.relief.leastSetPressure"], 1e-9);
        answer.Check("relief").Lacks("reliefPressure", made: 0, notMade: 1);
    }

    [Fact]
    public Task A_high_pressure_needs_a_tenth_more() =>
        Expect.Figure(Gear.With("discharge.level", 30 * Bar), "relief.leastSetPressure", 33, 1e-9);

    [Theory]
    [InlineData(12, 13.2, null)]
    [InlineData(15, 16.5, "pressureAboveRating")]
    [InlineData(9, 9.9, "reliefPressureLow")]
    [InlineData(5, 8, "reliefValveOpen")]
    public async Task The_relief_valve_sizes_the_motor_and_the_pipes(double set, double shutOff, string warning)
    {
        var line = Gear.With("pump.reliefPressure", set);
        var cases = new[] { new { name = "one" } };
        var inALine = await line.To("/cases").With("cases", cases).Answered();
        var inANetwork = await OnePath.AsANetwork(line).To("/network/cases").With("cases", cases).Answered();

        Assert.Equal(shutOff, inALine["shutOff.pressure"], 1e-6);
        Assert.Equal(shutOff, inANetwork["pumps[0].shutOff.pressure"], 1e-6);
        Assert.Equal(1.25 * shutOff * 6 / 36 / 0.5, inALine["motor.requiredPower"], 1e-6);
        foreach (
            var answer in new[]
            {
                inALine,
                inANetwork,
                await line.Answered(),
                await OnePath.AsANetwork(line).Answered(),
                await OnePath.AsANetwork(line).To("/network/simulation").Answered(),
            }
        )
            Assert.Equal(warning is null ? [] : [warning], answer.Warnings);
    }

    [Fact]
    public async Task A_built_in_valve_opens_on_a_difference()
    {
        var answer = await Gear.With("suction.pressure", 3).With("pump.reliefDifferential", 12).Answered();

        Assert.Equal(15, answer["relief.setPressure"], 1e-9);
        Assert.Equal(16.2, answer["relief.fullFlowPressure"], 1e-9);
        Assert.Equal(13.2 * 6 / 36 / 0.5, answer["relief.absorbedPower"], 1e-9);
    }

    /// <summary>The start takes 4 × 100 Pa × 300 m / 0.15 m = 8 bar.</summary>
    [Theory]
    [InlineData(7.9, true)]
    [InlineData(8.1, false)]
    public async Task Its_relief_valve_must_let_it_start_a_sludge(double set, bool cannotStart)
    {
        var line = Line(6, 0, new { innerDiameter = 150, length = 300 })
            .With("fluid.yieldStress", 10)
            .With("fluid.staticYieldStress", 100)
            .With("pump", new { type = "lobe", reliefPressure = set });

        await Expect.Figure(line, "relief.leastSetPressure", 9.75, 1e-9);
        await Expect.Figure(OnePath.AsANetwork(line), "links[0].pump.relief.leastSetPressure", 9.75, 1e-3);
        Assert.Equal(cannotStart, (await line.Answered()).Warnings.Contains("cannotStart"));
        Assert.Equal(cannotStart, (await OnePath.AsANetwork(line).Answered()).Warnings.Contains("cannotStart"));
    }

    /// <summary>The laminar loss is 32 μ L v / d², and the acceleration ρ L v N C / K.</summary>
    [Theory]
    [InlineData("simplexSingleActing", 1, 0.4, 3.2, 0, 0.55)]
    [InlineData("simplexDoubleActing", 2, 0.2, 1.6, 0, 0.26)]
    [InlineData("duplexSingleActing", 2, 0.2, 1.6, 0, 0.22)]
    [InlineData("duplexDoubleActing", 4, 0.115, 1.27, 0.78, 0.14)]
    [InlineData("triplex", 3, 0.066, 1.07, 0.81, 0.1)]
    [InlineData("quintuplex", 5, 0.04, 1.02, 0.94, 0.1)]
    [InlineData("septuplex", 7, 0.028, 1.01, 0.97, 0.1)]
    public async Task Friction_and_acceleration_add_as_squares(
        string type,
        int strokes,
        double c,
        double peak,
        double least,
        double stored
    )
    {
        var velocity = 0.12 / 3600 / (Math.PI * 0.012 * 0.012 / 4);
        var friction = 32 * 0.08 * 40 * velocity / (0.012 * 0.012) / 1e5;
        var acceleration = 999 * velocity * Math.Min(40 * 120 * c / 1.4, 1400 * (peak - least)) / 1e5;

        var answer = await Dosing.With("pump.reciprocating.type", type).Answered();

        Assert.Equal(
            2 + friction + double.Hypot((peak - 1) * friction, acceleration),
            answer["pulsation.peakPressure"],
            1e-9
        );
        Assert.Equal(stored * 0.12 / 60 / 120 / strokes / 0.06103, answer["pulsation.dampenerVolume"], 2e-8);
        Assert.Equal(answer["pulsation.peakPressure"] + 1.75, answer["relief.leastSetPressure"], 1e-9);
        Assert.Equal(strokes == 1, (string)answer.Json["verdict"] == "fails");
    }

    [Fact]
    public async Task Dampeners_take_the_peak_and_the_acceleration_away()
    {
        var line = Dosing.With("suction.segments", new[] { new { innerDiameter = 20, length = 2 } });
        var plain = await line.Answered();
        var damped = await line.With("pump.reciprocating.dampeners", "suction discharge".Split()).Answered();

        Assert.Equal((1.05 * damped["dischargeAbsolutePressure"]) - Barometric, damped["pulsation.peakPressure"], 1e-9);
        Assert.Equal(plain["npsha"] + plain["accelerationHead"], damped["npsha"], 1e-9);
    }

    [Fact]
    public async Task A_real_plunger_accelerates_its_suction_line()
    {
        var suction = new[] { new { innerDiameter = 200, length = 5 } };
        var rotary = await Against(3).With("suction.segments", suction).Answered();
        var plunger = await Plunger.With("suction.segments", suction).Answered();

        Assert.Equal(
            5 * rotary["flow"] / 3600 / (Math.PI * 0.01) * 300 * 0.066 / (1.4 * 9.80665),
            rotary["npsha"] - plunger["npsha"],
            1e-6
        );
        Assert.Equal(3, plunger["pumps[0].pulsation.peakPressure"], 1e-3);
    }

    [Fact]
    public async Task A_network_does_not_compute_pulsation()
    {
        var network = OnePath.AsANetwork(Plunger);
        var plain = await network.Answered();
        var damped = await network
            .With("links[0].pump.reciprocating.dampeners", "suction discharge".Split())
            .Answered();

        plain.Check("pulsation").Lacks("dampeners", made: 0, notMade: 1);
        Assert.Equal("dampeners", (string)plain.Check("npsh")["needs"]);
        Assert.Equal("passed", (string)damped.Check("pulsation")["result"]);
    }

    [Fact]
    public async Task A_steep_curve_without_a_type_is_doubted()
    {
        var untyped = Against(3).Without("pumps[0].type").Without("pumps[0].curveViscosity");

        await Expect.Warning(untyped, "looksLikeDisplacement");
        await Expect.NoWarning(untyped.With("pumps[0].type", "centrifugal"), "looksLikeDisplacement");
        await Expect.NoWarning(untyped.With("pumps[0].curve[3].flow", 30), "looksLikeDisplacement");
    }

    [Fact]
    public async Task A_makers_table_is_read_by_its_pressures()
    {
        static Task<Answer> Read(string query, int secondFlow) =>
            Post(
                $"/pump-curves{query}",
                Encoding.UTF8.GetBytes(
                    $"Pressure (bar),Flow (m3/h),Power (kW)\n0,48,2.5\n2,{secondFlow},5\n4,45,7.6\n6,41,10.2"
                ),
                "text/csv"
            );

        var typed = await Read("?type=rotary", secondFlow: 48);

        Assert.Contains("looksLikeDisplacement", (await Read("", secondFlow: 47)).Warnings);
        await Expect.Figure(Against(3).With("pumps", typed.Json["pumps"]), "flow", 46.5, 1e-4);
        await Expect.Figure(Against(3).With("pumps", typed.Json["pumps"]), "absorbedPower", 6.3, 1e-4);
    }

    [Fact]
    public async Task It_is_selected_and_drawn_against_the_pressure()
    {
        var selection = Against(3)
            .Dropping("pumps")
            .To("/select")
            .With("candidates", new[] { Screw })
            .With("candidates[0].tag", "A");

        await Expect.Figure(selection, "ranking[0].flow", 46, 1e-4);
        Assert.Contains("46 m3/h, 3 bar", (await selection.Answered("?format=svg")).Text);
        Assert.Contains("Pressure across the pump (bar)", (await Against(3).Answered("?format=svg")).Text);
        Assert.Contains("46 m3/h, 3 bar", (await OnePath.AsANetwork(Against(3)).Answered("?format=html")).Text);
    }

    private static Request Against(double bar) =>
        Line(1, bar * Bar, Loss(1e-5)).To("/operating-point").Without("flow").With("pumps", new[] { Screw });

    private static async Task<(Answer Answer, string Pump)[]> InALineAndANetwork(Request line) =>
        [(await line.Answered(), "pumps[0]"), (await OnePath.AsANetwork(line).Answered(), "links[0].pump")];
}
