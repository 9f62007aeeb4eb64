namespace PumpApi.IntegrationTests.Systems;

public class DesignCheckTests
{
    private static readonly Request Crane = Example("size/crane");
    private static readonly Request Oil = Example("size/viscous-oil");
    private static readonly Request Duty = Example("operating-point/one-pump");

    /// <summary>At 24 m³/h an inlet of 100 mm needs 0.1 (1 + 2.3 × 0.857) = 0.297 m.</summary>
    private static readonly Request ShallowInlet = Crane
        .With("suction.level", 0.29)
        .With(
            "suction.segments",
            new[]
            {
                new
                {
                    innerDiameter = 100,
                    length = 5,
                    rise = 0,
                    fittings = new { entrance = 1 },
                },
            }
        );

    private static readonly Request Narrowing = Crane
        .With("discharge.level", 1)
        .With(
            "discharge.segments",
            new[] { new { innerDiameter = 200, length = 1 }, new { innerDiameter = 60, length = 1 } }
        );

    /// <summary>A code, a request that has it, and the field and value that mend it.</summary>
    public static TheoryData<string, Request, string, object> Cures =>
        new()
        {
            { "submergenceLow", ShallowInlet, "suction.level", 0.3 },
            { "reducerMissing", Narrowing, "discharge.segments[1].reducerAngle", 30 },
            { "reducerMissing", Narrowing, "discharge.level", 100 },
            { "motorTooSmall", Crane.With("motor", new { nameplatePower = 11 }), "motor.nameplatePower", 15 },
            {
                "viscosityCorrectionOutOfRange",
                Oil.With("flow", 900).With("fluid.viscosity", "5000 cSt"),
                "fluid.viscosity",
                "3000 cSt"
            },
            { "viscosityCorrectionOutOfRange", Oil.With("pump.speed", 30000), "pump.speed", 1450 },
            {
                "laminarEquipment",
                Crane.With("fluid.viscosity", 2000).With("discharge.segments[0].equipment", new[] { new { kv = 40 } }),
                "fluid.viscosity",
                20
            },
            { "frictionOutOfRange", Crane.With("flow", 30000).With("fluid.viscosity", 0.5), "fluid.viscosity", 2 },
            { "flowBelowDesign", Duty.With("flow", 200), "flow", 30 },
            { "belowMinimumFlow", Duty.With("pumps[0].minFlow", 200), "pumps[0].minFlow", 10 },
            { "speedFarBelowCurve", Duty.With("pumps[0].speed", 1000), "pumps[0].speed", 2000 },
        };

    [Theory]
    [MemberData(nameof(Cures))]
    public async Task A_check_warns_until_its_cause_is_mended(string code, Request request, string field, object cure)
    {
        await Expect.Warning(request, code);
        await Expect.NoWarning(request.With(field, cure), code);
    }

    // Crane TP-410: C, and f_T of the size.
    [Theory]
    [InlineData(8, "butterflyValve", 45, 0.014)]
    [InlineData(10, "butterflyValve", 35, 0.014)]
    [InlineData(16, "butterflyValve", 25, 0.013)]
    [InlineData(14, "tiltingDiscCheckValve", 30, 0.013)]
    [InlineData(24, "tiltingDiscCheckValve", 20, 0.012)]
    public async Task Some_valves_lose_less_in_large_sizes(int size, string key, double ratio, double factor)
    {
        var fitting = (await Get($"/fittings?nominalSize={size}"))
            .Json["fittings"]
            .AsArray()
            .Single(item => (string)item["key"] == key);
        Assert.Equal(ratio, (double)fitting["lengthRatio"]);
        Assert.Equal(ratio * factor, (double)fitting["k"], 1e-12);
    }

    [Fact]
    public async Task The_rated_flow_has_a_minimum_suction_level_of_its_own()
    {
        var answer = await Crane
            .With("pump.npshr", 3)
            .With("margins", new { flow = 20 })
            .With("suction.segments", new[] { new { equipment = new[] { new { headLoss = 1 } } } })
            .Send();

        // The loss of 1 m grows with the square of the flow: 1.2² − 1.
        Assert.Equal(answer["minimumSuctionLevel"] + 0.44, answer["rated.minimumSuctionLevel"], 1e-9);
    }

    // H = 50 − Q/4 at an even 50%: the power is greatest at 100 m³/h, between the curve's two points.
    [Fact]
    public Task The_greatest_power_may_lie_between_the_points()
    {
        var curve = new[]
        {
            new
            {
                flow = 10,
                head = 47.5,
                efficiency = 50,
            },
            new
            {
                flow = 180,
                head = 5.0,
                efficiency = 50,
            },
        };
        return Expect.Figure(LiftOf(40, curve), "pumps[0].maxCurvePower", 9.80665 * (100 / 3600.0) * 25 / 0.5, 1e-4);
    }

    [Fact]
    public async Task Under_a_valve_the_discharge_pressure_is_the_pumps_in_the_answer_and_on_the_sheet()
    {
        var curve = new[] { new { flow = 0, head = 50 }, new { flow = 40, head = 30 } };
        var throttled = LiftOf(10, curve).With("flow", 20).With("adjust", "valve");

        var answer = await throttled.Send();

        Assert.Equal(1.01325, answer["suctionAbsolutePressure"], 1e-9);
        Assert.Equal(1.01325 + (40 * 0.0980665), answer["dischargeAbsolutePressure"], 1e-9);
        Assert.Contains("4.936 bara", (await throttled.Send("?format=html")).Text);
    }

    private static Request LiftOf(double level, object curve) =>
        new(
            "/operating-point",
            new
            {
                fluid = new { density = 1000, viscosity = 1 },
                suction = new { level = 0 },
                discharge = new { level },
                pumps = new[] { new { curve } },
            }
        );
}
