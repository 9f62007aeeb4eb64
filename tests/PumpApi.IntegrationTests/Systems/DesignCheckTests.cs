namespace PumpApi.IntegrationTests.Systems;

public class DesignCheckTests
{
    private const string Duty = "operating-point/one-pump";
    private const string Inlet =
        "suction.segments=[{'innerDiameter':100,'length':5,'rise':0,'fittings':{'entrance':1}}]";
    private const string Narrowing =
        "discharge={'level':1,'segments':[{'innerDiameter':200,'length':1},{'innerDiameter':60,'length':1}]}";

    // At 24 m³/h the inlet of 100 mm needs 0.1 (1 + 2.3 × 0.857) = 0.297 m.
    [Theory]
    [InlineData("size/crane", $"{Inlet}; suction.level=0.29", "suction.level=0.3", "submergenceLow")]
    [InlineData("size/crane", Narrowing, "discharge.segments[1].reducerAngle=30", "reducerMissing")]
    [InlineData("size/crane", Narrowing, "discharge.level=100", "reducerMissing")]
    [InlineData("size/crane", "motor={'nameplatePower':11}", "motor.nameplatePower=15", "motorTooSmall")]
    [InlineData(
        "size/viscous-oil",
        "flow=900; fluid.viscosity='5000 cSt'",
        "fluid.viscosity='3000 cSt'",
        "viscosityCorrectionOutOfRange"
    )]
    [InlineData("size/viscous-oil", "pump.speed=30000", "pump.speed=1450", "viscosityCorrectionOutOfRange")]
    [InlineData(
        "size/crane",
        "fluid.viscosity=2000; @.equipment=[{'kv':40}]",
        "fluid.viscosity=20",
        "laminarEquipment"
    )]
    [InlineData("size/crane", "flow=30000; fluid.viscosity=0.5", "fluid.viscosity=2", "frictionOutOfRange")]
    [InlineData(Duty, "flow=200", "flow=30", "flowBelowDesign")]
    [InlineData(Duty, "pumps[0].minFlow=200", "pumps[0].minFlow=10", "belowMinimumFlow")]
    [InlineData(Duty, "pumps[0].speed=1000", "pumps[0].speed=2000", "speedFarBelowCurve")]
    public async Task A_check_warns_until_its_cause_is_mended(string example, string cause, string cure, string code)
    {
        await Expect.Warning(example, cause, code);
        await Expect.NoWarning(example, $"{cause}; {cure}", code);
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
        var answer = await Ask(
            "size/crane",
            "pump.npshr=3; margins={'flow':20}; suction.segments=[{'equipment':[{'headLoss':1}]}]"
        );
        Assert.Equal(answer["minimumSuctionLevel"] + 0.44, answer["rated.minimumSuctionLevel"], 1e-9);
    }

    // H = 50 − Q/4 at an even 50%: the power is greatest at 100 m³/h, between the curve's two points.
    [Fact]
    public Task The_greatest_power_may_lie_between_the_points() =>
        Expect.Figure(
            Duty,
            "fluid={'density':1000,'viscosity':1}; suction={'level':0}; discharge={'level':40}; pumps=[{'curve':[{'flow':10,'head':47.5,'efficiency':50},{'flow':180,'head':5,'efficiency':50}]}]",
            "pumps[0].maxCurvePower",
            9.80665 * (100 / 3600.0) * 25 / 0.5,
            1e-4
        );

    [Fact]
    public async Task Under_a_valve_the_discharge_pressure_is_the_pumps_in_the_answer_and_on_the_sheet()
    {
        const string Throttled =
            "flow=20; adjust='valve'; fluid={'density':1000,'viscosity':1}; suction={'level':0}; discharge={'level':10}; pumps=[{'curve':[{'flow':0,'head':50},{'flow':40,'head':30}]}]";
        var answer = await Ask(Duty, Throttled);
        Assert.Equal(1.01325, answer["suctionAbsolutePressure"], 1e-9);
        Assert.Equal(1.01325 + (40 * 0.0980665), answer["dischargeAbsolutePressure"], 1e-9);
        Assert.Contains("4.9359 bara", (await Ask(Duty, Throttled, "?format=html")).Text);
    }
}
