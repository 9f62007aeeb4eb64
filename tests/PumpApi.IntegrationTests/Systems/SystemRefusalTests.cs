namespace PumpApi.IntegrationTests.Systems;

public class SystemRefusalTests
{
    public static TheoryData<Request, string, string> Faults =>
        new()
        {
            { Example("size/crane").Without("flow"), "flow", "needed" },
            { Example("size/crane").With("massFlow", 1), "flow", "not both" },
            { Example("size/crane").Without("flow").With("massFlow", "x"), "massFlow", "number" },
            { Example("size/crane").With("flow", JsonNode.Parse("1e999")), "flow", "large" },
            { Example("size/crane").With("units", "imperial"), "units", "metric, us" },
            { Example("size/crane").With("altitude", 0).With("barometricPressure", 1), "altitude", "not both" },
            { Example("size/crane").With("barometricPressure", 101.3), "barometricPressure", "kPa" },
            { Example("size/crane").Without("fluid"), "fluid", "needed" },
            { Example("size/crane").With("fluid", Array.Empty<object>()), "fluid", "object" },
            { Example("size/crane").With("fluid.density", 1), "fluid.density", "specificGravity" },
            { Example("size/crane").Without("fluid.density"), "fluid.density", "substance" },
            { Example("size/crane").With("fluid.specificGravity", 1), "fluid.density", "not both" },
            { Example("size/crane").With("fluid.viscosity", 0.001), "fluid.viscosity", "Pa.s" },
            { Example("size/crane").Without("fluid.viscosity"), "fluid.viscosity", "needed" },
            { Example("size/crane").With("fluid.kinematicViscosity", 1), "fluid.viscosity", "not both" },
            {
                Example("size/crane").With("fluid.vapourPressure", 1),
                "fluid.vapourPressure",
                "nearest is vaporPressure"
            },
            { Example("size/crane").With("fluid.substance", "water"), "fluid.temperature", "needed" },
            {
                Example("size/us-units").With("fluid", new { substance = "water", temperature = 20 }),
                "fluid.temperature",
                "32 degF"
            },
            { Example("size/us-units").With("suction.saturated", true), "fluid.vaporPressure", "saturated" },
            { Example("size/crane").Without("suction"), "suction", "needed" },
            { Example("size/crane").Without("suction.level"), "suction.level", "needed" },
            { Example("size/crane").With("suction.pressure", -1.5), "suction.pressure", "vacuum" },
            { Example("size/crane").With("suction.pressure", "2 bar"), "suction.pressure", "barg" },
            {
                Example("size/crane").With("suction.pressure", 0).With("suction.saturated", true),
                "suction.pressure",
                "not both"
            },
            { Example("size/crane").With("flow", 0).With("suction.velocity", 1), "suction.velocity", "design flow" },
            { Example("size/crane").Without("discharge.segments[0]"), "discharge.segments[0]", "object" },
            {
                Example("size/crane").With("discharge.segments[0]", new { length = 1 }),
                "discharge.segments[0].nominalSize",
                "bore"
            },
            {
                Example("size/crane").With("discharge.segments[0].nominalSize", 80),
                "discharge.segments[0].nominalSize",
                "DN80"
            },
            {
                Example("size/crane").Without("discharge.segments[0].schedule"),
                "discharge.segments[0].schedule",
                "needed"
            },
            {
                Example("size/crane").With("discharge.segments[0].schedule", 140),
                "discharge.segments[0].schedule",
                "XXS"
            },
            {
                Example("size/crane").With("discharge.segments[0].innerDiameter", 80),
                "discharge.segments[0].nominalSize",
                "one way"
            },
            {
                Example("size/crane").With("discharge.segments[0]", new { outerDiameter = 90, length = 1 }),
                "discharge.segments[0].wallThickness",
                "sdr"
            },
            {
                Example("size/crane")
                    .With(
                        "discharge.segments[0]",
                        new
                        {
                            outerDiameter = 90,
                            wallThickness = 45,
                            length = 1,
                        }
                    ),
                "discharge.segments[0].wallThickness",
                "no bore"
            },
            { Example("size/crane").Without("discharge.segments[0].length"), "discharge.segments[0].length", "needed" },
            { Example("size/crane").With("discharge.segments[0].rise", -151), "discharge.segments[0].rise", "150 m" },
            {
                Example("size/crane").With("discharge.segments[0].roughness", 40),
                "discharge.segments[0].roughness",
                "half the bore"
            },
            {
                Example("size/crane").With("discharge.segments[0].material", "asbestosCement"),
                "discharge.segments[0].roughness",
                "has none"
            },
            {
                Example("size/crane")
                    .With("discharge.segments[0].material", "stainlessSteel")
                    .With("frictionMethod", "hazenWilliams"),
                "discharge.segments[0].hazenWilliamsC",
                "has none"
            },
            {
                Example("size/crane").With("discharge.segments[0].fittings.gateValves", 1),
                "discharge.segments[0].fittings.gateValves",
                "nearest is gateValve"
            },
            {
                Example("size/crane").With("discharge.segments[0].fittings.exit", 1.5),
                "discharge.segments[0].fittings.exit",
                "whole"
            },
            {
                Example("size/crane").With("discharge.segments[0].fittings.EXIT", 1),
                "discharge.segments[0].fittings.exit",
                "twice"
            },
            {
                Example("size/crane").With("discharge.segments[0].reducerAngle", 30),
                "discharge.segments[0].reducerAngle",
                "before"
            },
            {
                Example("size/crane").With("discharge.segments[0].equipment", new object[] { new { } }),
                "discharge.segments[0].equipment[0].pressureDrop",
                "one way"
            },
            {
                Example("size/crane").With("discharge.segments[0].equipment", new object[] { new { kv = 1, cv = 1 } }),
                "discharge.segments[0].equipment[0].kv",
                "one way"
            },
            {
                Example("size/crane")
                    .With("discharge.segments[0].equipment", new object[] { new { kv = 1, exponent = 1 } }),
                "discharge.segments[0].equipment[0].exponent",
                "only with"
            },
            {
                Example("size/crane")
                    .With("discharge.segments[0].equipment", new object[] { new { k = 1, minInletPressure = 1 } }),
                "discharge.segments[0].rise",
                "height"
            },
            {
                Example("size/crane")
                    .With(
                        "suction.segments",
                        new object[] { new { equipment = new object[] { new { kv = 9, minInletPressure = 1 } } } }
                    ),
                "suction.segments[0].equipment[0].minInletPressure",
                "discharge"
            },
            { Example("size/crane").With("pump.efficiency", 0.7), "pump.efficiency", "70" },
            { Example("size/crane").With("pump.waterEfficiency", 70), "pump.efficiency", "not both" },
            { Example("size/crane").With("margins", new { flow = 0.1 }), "margins.flow", "fraction" },
            { Example("size/crane").With("operation", new { hoursPerYear = 1 }), "motor.efficiency", "needed" },
        };

    [Theory]
    [MemberData(nameof(Faults))]
    public Task Refuses(Request request, string path, string words) => Expect.Refusal(request, path, words);

    [Theory]
    [InlineData("asbestosCement", "colebrook")]
    [InlineData("stainlessSteel", "hazenWilliams")]
    public async Task A_segment_without_a_bore_is_asked_for_that_alone(string material, string frictionMethod)
    {
        var answer = await Example("size/crane")
            .With("discharge.segments", new[] { new { material, length = 10 } })
            .With("frictionMethod", frictionMethod)
            .Send();

        Assert.Equal(["discharge.segments[0].nominalSize"], answer.Faults);
    }
}
