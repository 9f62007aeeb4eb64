namespace PumpApi.IntegrationTests.Features.SystemCurves;

public class SystemCurveTests
{
    [Theory]
    [InlineData("system-curve/sodiki", "@.equipment[0].atFlow=null", "@.equipment[0].atFlow", "design flow")]
    [InlineData("system-curve/sodiki", "flows=null", "flows", "maxFlow")]
    [InlineData("system-curve/sodiki", "maxFlow=5", "flows", "not both")]
    [InlineData("system-curve/sodiki", "riser='other'", "riser", "name")]
    [InlineData("system-curve/sodiki", "dischargeLevels=[0,-11]", "dischargeLevels[1]", "-1 m")]
    public Task Refuses(string example, string changes, string path, string words) =>
        Expect.Refusal(example, changes, path, words);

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
}
