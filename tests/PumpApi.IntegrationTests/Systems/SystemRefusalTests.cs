namespace PumpApi.IntegrationTests.Systems;

public class SystemRefusalTests
{
    [Theory]
    [InlineData("size/crane", "flow=null", "flow", "needed")]
    [InlineData("size/crane", "massFlow=1", "flow", "not both")]
    [InlineData("size/crane", "flow=null; massFlow='x'", "massFlow", "number")]
    [InlineData("size/crane", "flow=1e999", "flow", "large")]
    [InlineData("size/crane", "units='imperial'", "units", "metric, us")]
    [InlineData("size/crane", "altitude=0; barometricPressure=1", "altitude", "not both")]
    [InlineData("size/crane", "barometricPressure=101.3", "barometricPressure", "kPa")]
    [InlineData("size/crane", "fluid=null", "fluid", "needed")]
    [InlineData("size/crane", "fluid=[]", "fluid", "object")]
    [InlineData("size/crane", "fluid.density=1", "fluid.density", "specificGravity")]
    [InlineData("size/crane", "fluid.density=null", "fluid.density", "substance")]
    [InlineData("size/crane", "fluid.specificGravity=1", "fluid.density", "not both")]
    [InlineData("size/crane", "fluid.viscosity=0.001", "fluid.viscosity", "Pa.s")]
    [InlineData("size/crane", "fluid.viscosity=null", "fluid.viscosity", "needed")]
    [InlineData("size/crane", "fluid.kinematicViscosity=1", "fluid.viscosity", "not both")]
    [InlineData("size/crane", "fluid.vapourPressure=1", "fluid.vapourPressure", "nearest is vaporPressure")]
    [InlineData("size/crane", "fluid.substance='water'", "fluid.temperature", "needed")]
    [InlineData("size/us-units", "fluid={'substance':'water','temperature':20}", "fluid.temperature", "32 degF")]
    [InlineData("size/us-units", "suction.saturated=true", "fluid.vaporPressure", "saturated")]
    [InlineData("size/crane", "suction=null", "suction", "needed")]
    [InlineData("size/crane", "suction.level=null", "suction.level", "needed")]
    [InlineData("size/crane", "suction.pressure=-1.5", "suction.pressure", "vacuum")]
    [InlineData("size/crane", "suction.pressure='2 bar'", "suction.pressure", "barg")]
    [InlineData("size/crane", "suction.pressure=0; suction.saturated=true", "suction.pressure", "not both")]
    [InlineData("size/crane", "flow=0; suction.velocity=1", "suction.velocity", "design flow")]
    [InlineData("size/crane", "@=null", "@", "object")]
    [InlineData("size/crane", "@={'length':1}", "@.nominalSize", "bore")]
    [InlineData("size/crane", "@.nominalSize=80", "@.nominalSize", "DN80")]
    [InlineData("size/crane", "@.schedule=null", "@.schedule", "needed")]
    [InlineData("size/crane", "@.schedule=140", "@.schedule", "XXS")]
    [InlineData("size/crane", "@.innerDiameter=80", "@.nominalSize", "one way")]
    [InlineData("size/crane", "@={'outerDiameter':90,'length':1}", "@.wallThickness", "sdr")]
    [InlineData("size/crane", "@={'outerDiameter':90,'wallThickness':45,'length':1}", "@.wallThickness", "no bore")]
    [InlineData("size/crane", "@.length=null", "@.length", "needed")]
    [InlineData("size/crane", "@.rise=-151", "@.rise", "150 m")]
    [InlineData("size/crane", "@.roughness=40", "@.roughness", "half the bore")]
    [InlineData("size/crane", "@.material='asbestosCement'", "@.roughness", "has none")]
    [InlineData(
        "size/crane",
        "@.material='stainlessSteel'; frictionMethod='hazenWilliams'",
        "@.hazenWilliamsC",
        "has none"
    )]
    [InlineData("size/crane", "@.fittings.gateValves=1", "@.fittings.gateValves", "nearest is gateValve")]
    [InlineData("size/crane", "@.fittings.exit=1.5", "@.fittings.exit", "whole")]
    [InlineData("size/crane", "@.fittings.EXIT=1", "@.fittings.exit", "twice")]
    [InlineData("size/crane", "@.reducerAngle=30", "@.reducerAngle", "before")]
    [InlineData("size/crane", "@.equipment=[{}]", "@.equipment[0].pressureDrop", "one way")]
    [InlineData("size/crane", "@.equipment=[{'kv':1,'cv':1}]", "@.equipment[0].kv", "one way")]
    [InlineData("size/crane", "@.equipment=[{'kv':1,'exponent':1}]", "@.equipment[0].exponent", "only with")]
    [InlineData("size/crane", "@.equipment=[{'k':1,'minInletPressure':1}]", "@.rise", "height")]
    [InlineData(
        "size/crane",
        "suction.segments=[{'equipment':[{'kv':9,'minInletPressure':1}]}]",
        "suction.segments[0].equipment[0].minInletPressure",
        "discharge"
    )]
    [InlineData("size/crane", "pump.efficiency=0.7", "pump.efficiency", "70")]
    [InlineData("size/crane", "pump.waterEfficiency=70", "pump.efficiency", "not both")]
    [InlineData("size/crane", "margins={'flow':0.1}", "margins.flow", "fraction")]
    [InlineData("size/crane", "operation={'hoursPerYear':1}", "motor.efficiency", "needed")]
    public Task Refuses(string example, string changes, string path, string words) =>
        Expect.Refusal(example, changes, path, words);
}
