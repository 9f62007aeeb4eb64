namespace PumpApi.IntegrationTests.Features.SystemCurves;

public class SystemCurveTests
{
    public static TheoryData<Request, string, string> Faults =>
        new()
        {
            {
                Example("system-curve/sodiki").Without("discharge.segments[0].equipment[0].atFlow"),
                "discharge.segments[0].equipment[0].atFlow",
                "design flow"
            },
            { Example("system-curve/sodiki").Without("flows"), "flows", "maxFlow" },
            { Example("system-curve/sodiki").With("maxFlow", 5), "flows", "not both" },
            { Example("system-curve/sodiki").With("riser", "other"), "riser", "name" },
            {
                Example("system-curve/sodiki").With("dischargeLevels", new object[] { 0, -11 }),
                "dischargeLevels[1]",
                "-1 m"
            },
        };

    [Theory]
    [MemberData(nameof(Faults))]
    public Task Refuses(Request request, string path, string words) => Expect.Refusal(request, path, words);

    [Fact]
    public async Task The_Hydraulic_Institute_curve()
    {
        var body = Example("size/us-units")
            .With("flows", new object[] { 0, 100, 200, 300 })
            .With(
                "discharge",
                new
                {
                    level = 265,
                    segments = new object[]
                    {
                        new
                        {
                            innerDiameter = "0.3355 ft",
                            length = 1255,
                            frictionFactor = 0.02,
                            extraK = 3.79,
                        },
                    },
                }
            );
        var points = (await body.To("/system-curve").Send()).Json.At("curves[0].points").AsArray();
        Assert.Equal([265, 273, 296, 335], points.Select(point => Math.Round((double)point["totalHead"])));
    }

    [Fact]
    public async Task Metric_and_US_requests_agree_and_a_curves_point_equals_size()
    {
        var random = new Random(7);
        for (var round = 0; round < 40; round++)
        {
            var (flow, length, bars) = (random.Next(1, 90), random.Next(1, 900), random.Next(0, 9));
            var metric = Example("size/crane")
                .With("flow", flow)
                .With("discharge.segments[0].length", length)
                .With("discharge.pressure", bars);
            var us = Example("size/crane")
                .With("units", "us")
                .With("fluid.density", "998.2 kg/m3")
                .With("discharge.level", "120 m")
                .With("flow", flow / 0.22712470704)
                .With("discharge.segments[0].length", length / 0.3048)
                .With("discharge.pressure", bars / 0.06894757293168);
            var head = (await metric.Send())["totalHead"];
            Assert.Equal(head, (await us.Send())["totalHead"] * 0.3048, 1e-8);
            Assert.Equal(
                head,
                (await metric.With("flows", new[] { flow }).To("/system-curve").Send())["curves[0].points[0].totalHead"]
            );
        }
    }
}
