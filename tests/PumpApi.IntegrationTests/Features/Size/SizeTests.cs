namespace PumpApi.IntegrationTests.Features.Size;

public class SizeTests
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

    // Crane's example 7.15 in US units; then closed forms.
    [Theory]
    [InlineData("size/us-units", "", "totalHead", 421, 0.6)]
    [InlineData("size/us-units", "", "absorbedPower", 15.2, 0.06)]
    [InlineData("size/crane", "@.rise=125", "startupHead", 125, 1e-9)]
    [InlineData("size/crane", "flow=0", "totalHead", 120, 1e-9)]
    [InlineData(
        "size/crane",
        "motor={'efficiency':90}; operation={'hoursPerYear':1000,'energyPrice':0.2}",
        "energy.annualCost",
        11.84 / 0.9 * 200,
        1
    )]
    public Task Gives_published_or_closed_form_figures(
        string example,
        string changes,
        string path,
        double expected,
        double within
    ) => Expect.Figure(example, changes, path, expected, within);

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
    public Task Warns(string example, string changes, string code) => Expect.Warning(example, changes, code);
}
