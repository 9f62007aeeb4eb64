namespace PumpApi.IntegrationTests.Features.Size;

public class SizeTests
{
    private static readonly Request Learman = Example("size/crane")
        .Without("flow")
        .With("massFlow", 23956.8)
        .With("barometricPressure", 1.013)
        .With(
            "suction.segments",
            new[]
            {
                new
                {
                    nominalSize = 6,
                    schedule = 40,
                    length = 0,
                },
            }
        );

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
        Assert.Equal(printed, (await Learman.Send())[path], (1e-3 * printed) + rounding);

    // Crane's example 7.15 in US units; then closed forms.
    public static TheoryData<Request, string, double, double> KnownFigures =>
        new()
        {
            { Example("size/us-units"), "totalHead", 421, 0.6 },
            { Example("size/us-units"), "absorbedPower", 15.2, 0.06 },
            { Example("size/crane").With("discharge.segments[0].rise", 125), "startupHead", 125, 1e-9 },
            { Example("size/crane").With("flow", 0), "totalHead", 120, 1e-9 },
            {
                Example("size/crane")
                    .With("motor", new { efficiency = 90 })
                    .With("operation", new { hoursPerYear = 1000, energyPrice = 0.2 }),
                "energy.annualCost",
                11.84 / 0.9 * 200,
                1
            },
        };

    [Theory]
    [MemberData(nameof(KnownFigures))]
    public Task Gives_published_or_closed_form_figures(Request request, string path, double expected, double within) =>
        Expect.Figure(request, path, expected, within);

    public static TheoryData<Request, string> Doubts =>
        new()
        {
            { Example("size/crane").With("fluid.viscosity", 40), "transitionFlow" },
            { Example("size/crane").With("fluid.viscosity", 400), "laminarFittings" },
            { Example("size/crane").With("flow", 80), "velocityHigh" },
            { Example("size/crane").With("discharge.segments[0].nominalSize", 20), "nominalSizeMayBeDn" },
            { Example("size/crane").With("discharge.segments[0].roughness", 0.000046), "roughnessUnusual" },
            { Example("size/us-units").With("discharge.segments[0].roughness", 0.00015), "roughnessUnusual" },
            { Example("size/viscous-oil").With("frictionMethod", "hazenWilliams"), "hazenWilliamsOutOfRange" },
            { Example("size/crane").With("discharge.segments[0].hazenWilliamsC", 120), "inputNotUsed" },
            { Example("size/crane").With("discharge.velocity", 2), "exitCountedTwice" },
            { Example("size/crane").With("suction.level", 200), "noPumpNeeded" },
            { Example("size/crane").With("pump.npshr", 10), "npshInsufficient" },
            { Example("size/crane").With("pump.npshMargin", 0).With("pump.npshr", 10), "npshMarginLow" },
            { Example("size/crane").With("discharge.segments[0].rise", 135), "belowVaporPressure" },
            { Example("size/crane").With("discharge.segments[0].rise", 121), "outletAboveLevel" },
            { Example("size/crane").With("discharge.segments[0].rise", 128), "siphonAssumed" },
            { Example("size/data-sheet").With("pump.npshr", 1), "suctionSpecificSpeedHigh" },
            { Example("size/viscous-oil").With("pump", new { efficiency = 60 }), "viscousDerating" },
            { Example("size/viscous-oil").With("fluid.viscosity", 50000), "tooViscous" },
            { Example("size/crane").With("flow", 400), "motorAboveRange" },
        };

    [Theory]
    [MemberData(nameof(Doubts))]
    public Task Warns(Request request, string code) => Expect.Warning(request, code);
}
