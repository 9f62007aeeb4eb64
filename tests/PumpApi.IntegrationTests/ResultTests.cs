namespace PumpApi.IntegrationTests;

public class ResultTests
{
    private const string Learman =
        "flow=null; massFlow=23956.8; barometricPressure=1.013; suction.segments=[{'nominalSize':6,'schedule':40,'length':0}]";

    // Learman, Pump Sizing Calculator: its screenshot, to its last digit or 0.1%, as his bores and g are rounder.
    [Theory]
    [InlineData("flow", 24)]
    [InlineData("totalHead", 126.97)]
    [InlineData("absorbedPower", 11.84)]
    [InlineData("differentialPressure", 12.43)]
    [InlineData("npsha", 9.14)]
    [InlineData("npshaPressure", 0.90, 0.005)]
    [InlineData("suctionHead", 10.34)]
    [InlineData("suctionAbsolutePressure", 1.01, 0.005)]
    [InlineData("dischargeHead", 137.31)]
    [InlineData("dischargeAbsolutePressure", 13.45)]
    [InlineData("suction.segments[0].innerDiameter", 154.1)]
    [InlineData("suction.segments[0].relativeRoughness", 0.00030, 5e-6)]
    [InlineData("suction.segments[0].area", 0.01865)]
    [InlineData("suction.segments[0].velocity", 0.36, 0.005)]
    [InlineData("suction.segments[0].reynolds", 56106)]
    [InlineData("suction.segments[0].frictionFactor", 0.02147)]
    [InlineData("suction.segments[0].pipeK", 0)]
    [InlineData("suction.segments[0].fittingsK", 0)]
    [InlineData("suction.frictionHead", 0)]
    [InlineData("suction.frictionPressure", 0)]
    [InlineData("discharge.segments[0].innerDiameter", 77.9)]
    [InlineData("discharge.segments[0].relativeRoughness", 0.00059, 5e-6)]
    [InlineData("discharge.segments[0].area", 0.00477)]
    [InlineData("discharge.segments[0].velocity", 1.40, 0.005)]
    [InlineData("discharge.segments[0].reynolds", 110987)]
    [InlineData("discharge.segments[0].frictionFactor", 0.02055)]
    [InlineData("discharge.segments[0].pipeK", 39.575)]
    [InlineData("discharge.segments[0].fittingsK", 30.304)]
    [InlineData("discharge.frictionHead", 6.97, 0.005)]
    [InlineData("discharge.frictionPressure", 0.68, 0.005)]
    public async Task Learmans_example(string path, double printed, double rounding = 0) =>
        Assert.Equal(printed, (await Ask("size/crane", Learman))[path], (1e-3 * printed) + rounding);

    // In turn: Crane 7.15, Chaurette's cleaner, and closed forms.
    [Theory]
    [InlineData("size/us-units", "", "totalHead", 421, 0.6)]
    [InlineData("size/us-units", "", "absorbedPower", 15.2, 0.06)]
    [InlineData("pressure-profile/throttled-cleaner", "", "totalHead", 99, 0.5)]
    [InlineData("pressure-profile/throttled-cleaner", "@.equipment[1].minInletPressure=null", "totalHead", 70, 1e-9)]
    [InlineData("pressure-profile/plant-line", "", "requested[0].elevation", 4 + (12 * 10 / 22.0), 1e-9)]
    [InlineData("size/crane", "@.rise=125", "startupHead", 125, 1e-9)]
    [InlineData("size/crane", "flow=0", "totalHead", 120, 1e-9)]
    [InlineData(
        "size/crane",
        "motor={'efficiency':90}; operation={'hoursPerYear':1000,'energyPrice':0.2}",
        "energy.annualCost",
        11.84 / 0.9 * 200,
        1
    )]
    [InlineData("npsha/boiling-vessel", "suction.segments=null", "npsha", 6, 1e-9)]
    [InlineData(
        "operating-point/one-pump",
        "pumps[0].curve=[{'flow':0,'head':58,'efficiency':0},{'flow':70,'head':32}]",
        "pumps[0].efficiency",
        69,
        0
    )]
    [InlineData("line-size/suction", "", "selectedSize.nominalSize", 6, 0)]
    public async Task Gives_published_figures(
        string example,
        string changes,
        string path,
        double expected,
        double within
    ) => Assert.Equal(expected, (await Ask(example, changes))[path], within);

    [Fact]
    public async Task The_Hydraulic_Institute_curve()
    {
        var body = Example(
            "size/us-units",
            "flows=[0,100,200,300]; discharge={'level':265,'segments':[{'innerDiameter':'0.3355 ft','length':1255,'frictionFactor':0.02,'extraK':3.79}]}"
        );
        var points = (await Post("/system-curve", body)).Json.At("curves[0].points").AsArray();
        Assert.Equal([265, 273, 296, 335], points.Select(point => Math.Round((double)point["totalHead"])));
    }

    [Theory]
    [InlineData("size/crane", "fluid.viscosity=40", "transitionFlow")]
    [InlineData("size/crane", "fluid.viscosity=400", "laminarFittings")]
    [InlineData("size/crane", "flow=80", "velocityHigh")]
    [InlineData("size/crane", "@.nominalSize=20", "nominalSizeMayBeDn")]
    [InlineData("size/crane", "@.roughness=0.000046", "roughnessUnusual")]
    [InlineData("size/us-units", "@.roughness=0.00015", "roughnessUnusual")]
    [InlineData("size/viscous-oil", "frictionMethod='hazenWilliams'", "hazenWilliamsOutOfRange")]
    [InlineData("size/crane", "@.hazenWilliamsC=120", "inputNotUsed")]
    [InlineData("size/crane", "discharge.velocity=2", "exitCountedTwice")]
    [InlineData("size/crane", "suction.level=200", "noPumpNeeded")]
    [InlineData("size/crane", "pump.npshr=10", "npshInsufficient")]
    [InlineData("size/crane", "pump.npshMargin=0; pump.npshr=10", "npshMarginLow")]
    [InlineData("size/crane", "@.rise=135", "belowVaporPressure")]
    [InlineData("size/crane", "@.rise=121", "outletAboveLevel")]
    [InlineData("size/crane", "@.rise=128", "siphonAssumed")]
    [InlineData("size/data-sheet", "pump.npshr=1", "suctionSpecificSpeedHigh")]
    [InlineData("size/viscous-oil", "pump={'efficiency':60}", "viscousDerating")]
    [InlineData("size/viscous-oil", "fluid.viscosity=50000", "tooViscous")]
    [InlineData("size/crane", "flow=400", "motorAboveRange")]
    [InlineData("pressure-profile/throttled-cleaner", "", "throttlingNeeded")]
    [InlineData("pressure-profile/plant-line", "suction.segments[0].rise=null", "elevationsMissing")]
    [InlineData("operating-point/one-pump", "pumps[0].count=3", "outsidePreferredRegion")]
    [InlineData("operating-point/one-pump", "pumps[0].speed=3000", "aboveCurveSpeed")]
    [InlineData("operating-point/one-pump", "pumps[0].curveImpeller=200; pumps[0].impeller=150", "trimTooDeep")]
    [InlineData("operating-point/one-pump", "fluid.vaporPressure=null", "npshNotChecked")]
    [InlineData("operating-point/one-pump", "fluid.viscosity=20; pumps[0].curveSpeed=null", "viscosityNotCorrected")]
    [InlineData(
        "operating-point/one-pump",
        "pumps[0].curve[0]={'flow':0,'head':58,'power':40}",
        "motorOverloadOnCurve"
    )]
    [InlineData("operating-point/parallel-by-speed", "adjust=null; pumps[1].speed=1500", "pumpDeadHeaded")]
    [InlineData("line-size/suction", "flow=6000", "noSizeLargeEnough")]
    public async Task Warns(string example, string changes, string code) =>
        Assert.Contains(code, (await Ask(example, changes)).Warnings);

    [Theory]
    [InlineData("size/crane")]
    [InlineData("npsha/boiling-vessel")]
    [InlineData("operating-point/one-pump")]
    public async Task A_sound_system_has_no_warnings(string example) => Assert.Empty((await Ask(example)).Warnings);

    [Fact]
    public async Task Metric_and_US_requests_agree_and_a_curves_point_equals_size()
    {
        var random = new Random(7);
        for (var round = 0; round < 40; round++)
        {
            var (flow, length, bars) = (random.Next(1, 90), random.Next(1, 900), random.Next(0, 9));
            var metric = Example("size/crane", $"flow={flow}; @.length={length}; discharge.pressure={bars}");
            var us = Example("size/crane", "units='us'; fluid.density='998.2 kg/m3'; discharge.level='120 m'")
                .Set("flow", flow / 0.22712470704)
                .Set("discharge.segments[0].length", length / 0.3048)
                .Set("discharge.pressure", bars / 0.06894757293168);
            var head = (await Post("/size", metric))["totalHead"];
            Assert.Equal(head, (await Post("/size", us))["totalHead"] * 0.3048, 1e-8);
            Assert.Equal(
                head,
                (await Post("/system-curve", metric.Set("flows", new JsonArray(flow))))["curves[0].points[0].totalHead"]
            );
        }
    }

    [Fact]
    public async Task Selection_puts_the_suitable_first_and_gives_reasons_for_the_rest()
    {
        var ranking = (await Ask("select/five-pumps")).Json["ranking"].AsArray();
        Assert.Equal("65-200", (string)ranking[0]["tag"]);
        Assert.Equal(
            ["flowTooLow", "flowTooHigh"],
            ranking.TakeLast(2).Select(entry => (string)entry.At("reasons[0]"))
        );
    }

    [Fact]
    public async Task A_batch_keeps_its_order_and_a_bad_system_costs_the_others_nothing()
    {
        var systems = Enumerable
            .Range(0, 500)
            .Select(index => Example("size/crane", index == 3 ? "flwo=1" : $"flow={index}"));
        var results = (await Post("/size/batch", new JsonObject { ["systems"] = new JsonArray([.. systems]) }))
            .Json["results"]
            .AsArray();
        Assert.NotNull(results[3].At("errors.flwo"));
        Assert.Equal(
            Enumerable.Range(0, 500).Where(index => index != 3),
            results.Where(item => item["result"] is not null).Select(item => (int)item.At("result.flow"))
        );
    }

    // ASME B36.10M; Crane TP-410; IAPWS.
    [Theory]
    [InlineData("/pipe-schedules?nominalSize=DN150&schedule=Sch%2080&units=us", "pipes[0].innerDiameter", 5.761)]
    [InlineData("/fittings?nominalSize=2", "fittings[0].k", 0.57)]
    [InlineData("/materials", "materials[0].roughness", 0.046)]
    [InlineData("/fluids/water?temperature=212&units=us", "fluid.vaporPressure", 14.709)]
    public async Task Catalogues(string route, string path, double expected) =>
        Assert.Equal(expected, (await Get(route))[path], 2e-3);
}
