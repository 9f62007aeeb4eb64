namespace PumpApi.IntegrationTests.Systems;

public class UnitTests
{
    private const string Crane = "size/crane";
    private const string Duty = "operating-point/one-pump";

    public static TheoryData<Request, string, double> Spellings =>
        new()
        {
            {
                Example(Crane).With("discharge.segments[0].equipment", new object[] { new { headLoss = "1 bar" } }),
                "heads.equipment",
                1e5 / (998.2 * 9.80665)
            },
            {
                Example(Crane)
                    .With("discharge.segments[0].equipment", new object[] { new { headLoss = "10 ft of head" } }),
                "heads.equipment",
                3.048
            },
            { Example(Crane).With("pump.npshr", "20 kPa"), "pump.npshr", 2e4 / (998.2 * 9.80665) },
            {
                Example(Crane).Without("fluid.density").With("fluid.specificGravity", "35° API"),
                "fluid.specificGravity",
                141.5 / 166.5
            },
            { Example(Crane).With("suction.pressure", "0.4 bar vacuum"), "suctionAbsolutePressure", 0.61325 },
            { Example(Crane).With("resultUnits", new { flow = "L/min", absolutePressure = "kPa" }), "flow", 400 },
            { Example(Crane).With("resultUnits", new { absolutePressure = "kPa" }), "barometricPressure", 101.325 },
            {
                Example(Duty)
                    .With("fluid.density", 1200)
                    .With("flow", 20)
                    .With("adjust", "valve")
                    .With(
                        "pumps",
                        new object[]
                        {
                            new
                            {
                                curve = new object[] { new { flow = 20, head = "9 bar" }, new { flow = 40, head = 9 } },
                            },
                        }
                    ),
                "totalHead",
                9e5 / (999 * 9.80665)
            },
            {
                Example(Duty).With("pumps[0].curveSpeed", "50 Hz").With("pumps[0].speed", "48 Hz"),
                "pumps[0].speedRatio",
                0.96
            },
            {
                Example(Duty).With("pumps[0].curveSpeed", "50 Hz").With("pumps[0].speed", "48 Hz"),
                "pumps[0].frequency",
                48
            },
        };

    [Theory]
    [MemberData(nameof(Spellings))]
    public Task Reads(Request request, string path, double expected) => Expect.Figure(request, path, expected, 1e-9);

    public static TheoryData<Request, string, string> Faults =>
        new()
        {
            { Example(Crane).With("pump.speed", "50 Hz"), "pump.speed", "rpm" },
            {
                Example(Crane).With("discharge.segments[0].length", "10 m of head"),
                "discharge.segments[0].length",
                "not of length"
            },
            { Example(Crane).With("suction.pressure", "-5 inHg vac"), "suction.pressure", "ambiguous" },
            { Example(Crane).With("fluid.viscosity", "30 SSU"), "fluid.viscosity", "32" },
            { Example("size/us-units").Without("flow").With("massFlow", "20 tph"), "massFlow", "short tons" },
            {
                Example(Crane).With("resultUnits", new { gaugePressure = "psia" }),
                "resultUnits.gaugePressure",
                "absolute"
            },
            { Example(Crane).With("resultUnits", new { head = "ft" }), "resultUnits.head", "length" },
            { Example(Duty).With("pumps[0].speed", "48 Hz"), "pumps[0].speed", "both in Hz" },
        };

    [Theory]
    [MemberData(nameof(Faults))]
    public Task Refuses(Request request, string path, string words) => Expect.Refusal(request, path, words);

    [Theory]
    [InlineData("size/crane", "?format=json", "\"velocity\":\"ft/min\"")]
    [InlineData("size/crane", "?format=json", "720 ft/min")]
    [InlineData("size/crane", "?format=html", "1800 L/min")]
    [InlineData("system-curve/plant-line", "?format=svg", "Flow (L/min)")]
    [InlineData("system-curve/plant-line", "?format=csv", "flow (L/min)")]
    public async Task Chosen_units_hold_in_messages_and_documents(string example, string query, string words) =>
        Assert.Contains(
            words,
            (
                await Example(example)
                    .With("flow", 108)
                    .With("resultUnits", new { flow = "lpm", velocity = "fpm" })
                    .Send(query)
            ).Text
        );

    [Fact]
    public async Task Each_system_of_a_batch_has_its_own_chosen_units()
    {
        var systems = Enumerable
            .Range(0, 300)
            .Select(index => Example(Crane).With("resultUnits", new { flow = index % 2 == 0 ? "L/min" : "L/h" }).Body);

        var results = (await new Request("/size/batch", new { systems }).Send()).Json["results"].AsArray();
        Assert.Equal(
            Enumerable.Range(0, 300).Select(index => index % 2 == 0 ? 400.0 : 24_000),
            results.Select(item => (double)item.At("result.flow"))
        );
    }
}
