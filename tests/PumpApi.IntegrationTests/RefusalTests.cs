using System.Text;

namespace PumpApi.IntegrationTests;

public class RefusalTests
{
    private const string Crane = "size/crane";
    private const string Curve = "system-curve/sodiki";
    private const string Duty = "operating-point/parallel-by-speed";

    // @ stands for discharge.segments[0].
    [Theory]
    [InlineData(Crane, "flow=null", "flow", "needed")]
    [InlineData(Crane, "massFlow=1", "flow", "not both")]
    [InlineData(Crane, "flow=null; massFlow='x'", "massFlow", "number")]
    [InlineData(Crane, "flow=1e999", "flow", "large")]
    [InlineData(Crane, "units='imperial'", "units", "metric, us")]
    [InlineData(Crane, "altitude=0; barometricPressure=1", "altitude", "not both")]
    [InlineData(Crane, "barometricPressure=101.3", "barometricPressure", "kPa")]
    [InlineData(Crane, "fluid=null", "fluid", "needed")]
    [InlineData(Crane, "fluid=[]", "fluid", "object")]
    [InlineData(Crane, "fluid.density=1", "fluid.density", "specificGravity")]
    [InlineData(Crane, "fluid.density=null", "fluid.density", "substance")]
    [InlineData(Crane, "fluid.specificGravity=1", "fluid.density", "not both")]
    [InlineData(Crane, "fluid.viscosity=0.001", "fluid.viscosity", "Pa.s")]
    [InlineData(Crane, "fluid.viscosity=null", "fluid.viscosity", "needed")]
    [InlineData(Crane, "fluid.kinematicViscosity=1", "fluid.viscosity", "not both")]
    [InlineData(Crane, "fluid.vapourPressure=1", "fluid.vapourPressure", "nearest is vaporPressure")]
    [InlineData(Crane, "fluid.substance='water'", "fluid.temperature", "needed")]
    [InlineData("size/us-units", "fluid={'substance':'water','temperature':20}", "fluid.temperature", "32 degF")]
    [InlineData("size/us-units", "suction.saturated=true", "fluid.vaporPressure", "saturated")]
    [InlineData(Crane, "suction=null", "suction", "needed")]
    [InlineData(Crane, "suction.level=null", "suction.level", "needed")]
    [InlineData(Crane, "suction.pressure=-1.5", "suction.pressure", "vacuum")]
    [InlineData(Crane, "suction.pressure='2 bar'", "suction.pressure", "barg")]
    [InlineData(Crane, "suction.pressure=0; suction.saturated=true", "suction.pressure", "not both")]
    [InlineData(Crane, "flow=0; suction.velocity=1", "suction.velocity", "design flow")]
    [InlineData(Crane, "@=null", "@", "object")]
    [InlineData(Crane, "@={'length':1}", "@.nominalSize", "bore")]
    [InlineData(Crane, "@.nominalSize=80", "@.nominalSize", "DN80")]
    [InlineData(Crane, "@.schedule=null", "@.schedule", "needed")]
    [InlineData(Crane, "@.schedule=140", "@.schedule", "XXS")]
    [InlineData(Crane, "@.innerDiameter=80", "@.nominalSize", "one way")]
    [InlineData(Crane, "@={'outerDiameter':90,'length':1}", "@.wallThickness", "sdr")]
    [InlineData(Crane, "@={'outerDiameter':90,'wallThickness':45,'length':1}", "@.wallThickness", "no bore")]
    [InlineData(Crane, "@.length=null", "@.length", "needed")]
    [InlineData(Crane, "@.rise=-151", "@.rise", "150 m")]
    [InlineData(Crane, "@.roughness=40", "@.roughness", "half the bore")]
    [InlineData(Crane, "@.material='asbestosCement'", "@.roughness", "has none")]
    [InlineData(Crane, "@.material='stainlessSteel'; frictionMethod='hazenWilliams'", "@.hazenWilliamsC", "has none")]
    [InlineData(Crane, "@.fittings.gateValves=1", "@.fittings.gateValves", "nearest is gateValve")]
    [InlineData(Crane, "@.fittings.exit=1.5", "@.fittings.exit", "whole")]
    [InlineData(Crane, "@.fittings.EXIT=1", "@.fittings.exit", "twice")]
    [InlineData(Crane, "@.reducerAngle=30", "@.reducerAngle", "before")]
    [InlineData(Crane, "@.equipment=[{}]", "@.equipment[0].pressureDrop", "one way")]
    [InlineData(Crane, "@.equipment=[{'kv':1,'cv':1}]", "@.equipment[0].kv", "one way")]
    [InlineData(Crane, "@.equipment=[{'kv':1,'exponent':1}]", "@.equipment[0].exponent", "only with")]
    [InlineData(Crane, "@.equipment=[{'k':1,'minInletPressure':1}]", "@.rise", "height")]
    [InlineData(
        Crane,
        "suction.segments=[{'equipment':[{'kv':9,'minInletPressure':1}]}]",
        "suction.segments[0].equipment[0].minInletPressure",
        "discharge"
    )]
    [InlineData(Crane, "pump.efficiency=0.7", "pump.efficiency", "70")]
    [InlineData(Crane, "pump.waterEfficiency=70", "pump.efficiency", "not both")]
    [InlineData(Crane, "margins={'flow':0.1}", "margins.flow", "fraction")]
    [InlineData(Crane, "operation={'hoursPerYear':1}", "motor.efficiency", "needed")]
    [InlineData("npsha/triplex", "pump.speed=null", "pump.speed", "needed")]
    [InlineData("npsha/lift", "fluid={'density':999,'viscosity':1}", "fluid.vaporPressure", "needed")]
    [InlineData(Curve, "@.equipment[0].atFlow=null", "@.equipment[0].atFlow", "design flow")]
    [InlineData(Curve, "flows=null", "flows", "maxFlow")]
    [InlineData(Curve, "maxFlow=5", "flows", "not both")]
    [InlineData(Curve, "riser='other'", "riser", "name")]
    [InlineData(Curve, "dischargeLevels=[0,-11]", "dischargeLevels[1]", "-1 m")]
    [InlineData("pressure-profile/plant-line", "at[0].distance=93", "at[0].distance", "92 m")]
    [InlineData(Duty, "flow=null; suction.segments=null", "flow", "adjust")]
    [InlineData(Duty, "pumps=[]", "pumps", "needed")]
    [InlineData(Duty, "pumps[0].curve[1].flow=0", "pumps[0].curve", "twice")]
    [InlineData(Duty, "pumps[0].curve[1].head=null", "pumps[0].curve[1].head", "needed")]
    [InlineData(Duty, "pumps[0].curve[1]={'flow':9,'head':60,'power':1}", "pumps[0].curve[1].power", "100%")]
    [InlineData(
        Duty,
        "pumps[0].curve=[{'flow':1,'head':9,'efficiency':0.5},{'flow':2,'head':8}]",
        "pumps[0].curve",
        "fractions"
    )]
    [InlineData(
        Duty,
        "arrangement='series'; pumps[0].curve=[{'flow':90,'head':9},{'flow':99,'head':8}]",
        "pumps",
        "in common"
    )]
    [InlineData(Duty, "pumps[0].curveSpeed=null; pumps[0].speed=900", "pumps[0].curveSpeed", "needed")]
    [InlineData(Duty, "pumps[0].curveImpeller=100; pumps[0].impeller=101", "pumps[0].impeller", "no larger")]
    [InlineData("select/five-pumps", "candidates[1].tag='50-160'", "candidates[1].tag", "its own")]
    [InlineData("line-size/suction", "nominalSizes=[48]", "nominalSizes[0]", "STD")]
    [InlineData("size-batch/two-systems", "systems=null", "systems", "needed")]
    public async Task One_fault_gets_one_error_that_names_its_field_and_cause(
        string example,
        string changes,
        string path,
        string words
    )
    {
        var answer = await Ask(example, changes);
        Assert.Equal((400, "application/problem+json"), (answer.Status, answer.Type));
        Assert.Equal([path.Replace("@", "discharge.segments[0]")], answer.Faults);
        Assert.Contains(words, answer.Text);
    }

    [Fact]
    public async Task With_misspelt_units_a_number_is_at_fault_only_if_it_is_so_in_both_systems() =>
        Assert.Equal(
            ["fluid.viscosity", "units"],
            (
                await Ask(Crane, "units='imperial'; fluid.density=62.4; barometricPressure=14.7; fluid.viscosity=0")
            ).Faults.Order()
        );

    [Fact]
    public async Task All_faults_of_a_query_come_in_one_answer() =>
        Assert.Equal(["temperature", "unit"], (await Get("/fluids/water?temperature=400&unit=us")).Faults.Order());

    [Fact]
    public async Task All_faults_come_in_one_answer() =>
        Assert.Equal(
            ["extra", "flow", "fluid.density", "suction.level"],
            (await Ask(Crane, "flow='24 furlongs'; fluid.density=true; suction.level=null; extra=1")).Faults.Order()
        );

    [Theory]
    [InlineData("", "empty")]
    [InlineData("null", "object")]
    [InlineData("{\n\"é\": }", "line 2, column 6")]
    [InlineData("{} {}", "line 1")]
    [InlineData("// nothing", "JSON")]
    public async Task A_fault_of_the_whole_body_is_at_the_root(string body, string words) =>
        Assert.Contains(words, (string)(await Post("/size", Encoding.UTF8.GetBytes(body))).Json.At("errors.$[0]"));

    [Theory]
    [InlineData("utf-8", true, "", 200)]
    [InlineData("utf-16", true, "", 200)]
    [InlineData("utf-16BE", true, "", 200)]
    [InlineData("latin1", false, "; charset=windows-1252", 200)]
    [InlineData("latin1", false, "", 400)]
    [InlineData("utf-16", false, "", 400)]
    [InlineData("utf-32", true, "", 400)]
    [InlineData("utf-8", false, "; charset=nonsense", 415)]
    public async Task A_body_is_read_in_its_encoding_or_that_is_named_as_the_cause(
        string name,
        bool hasMark,
        string charset,
        int status
    )
    {
        var (encoding, text) = (
            Encoding.GetEncoding(name),
            TextOf(Crane)
                .Replace("Water", "Kühl")
                .Replace("\n", "\r\n")
                .Replace("\"level\"", "\"LEVEL\"")
                .Replace("998.2", "\"998,2\"")
        );
        var answer = await Post(
            "/size",
            [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)],
            $"application/json{charset}"
        );
        Assert.Equal(status, answer.Status);
        Assert.Contains(status == 200 ? "\"name\":\"Kühl\",\"density\":998.2" : "encoding", answer.Text);
    }

    [Fact]
    public async Task Each_limit_is_held()
    {
        static JsonArray Many(int count, JsonNode item) =>
            [.. Enumerable.Range(0, count).Select(_ => item.DeepClone())];
        var segment = Example(Crane).At("discharge.segments[0]");
        Assert.Equal(
            ["discharge.segments"],
            (await Post("/size", Example(Crane).Set("discharge.segments", Many(1001, segment)))).Faults
        );
        Assert.Equal(["pump.tag"], (await Post("/size", Example(Crane).Set("pump.tag", new string('x', 201)))).Faults);
        Assert.Equal(
            ["$"],
            (
                await Post(
                    "/system-curve",
                    Example(Crane, "pointCount=2000; dischargeLevels=[1,2,3]")
                        .Set("discharge.segments", Many(1000, segment))
                )
            ).Faults
        );
        Assert.Equal(["systems"], (await Post("/size/batch", new JsonObject { ["systems"] = Many(10_001, 0) })).Faults);
        Assert.Equal(413, (await Post("/size", new byte[(2 << 20) + 1])).Status);
    }

    [Theory]
    [InlineData("/sizes", 404)]
    [InlineData("/size", 405)]
    [InlineData("/materials?format=svg", 406)]
    [InlineData("/materials?unit=us", 400)]
    [InlineData("/fluids/water", 400)]
    [InlineData("/fluids/water?temperature=400", 400)]
    public async Task Other_refusals_have_problem_bodies(string route, int status) =>
        Assert.Equal(status, (await Get(route))["status"]);

    [Fact]
    public async Task Units_in_the_query_of_a_post_are_not_ignored() =>
        Assert.Equal(["units"], (await Ask(Crane, query: "?units=us")).Faults);
}
