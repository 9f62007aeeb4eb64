namespace PumpApi.IntegrationTests.Systems;

public class UnitTests
{
    private const string Crane = "size/crane";
    private const string Duty = "operating-point/one-pump";

    [Theory]
    [InlineData(Crane, "@.equipment=[{'headLoss':'1 bar'}]", "heads.equipment", 1e5 / (998.2 * 9.80665))]
    [InlineData(Crane, "@.equipment=[{'headLoss':'10 ft of head'}]", "heads.equipment", 3.048)]
    [InlineData(Crane, "pump.npshr='20 kPa'", "pump.npshr", 2e4 / (998.2 * 9.80665))]
    [InlineData(Crane, "fluid.density=null; fluid.specificGravity='35° API'", "fluid.specificGravity", 141.5 / 166.5)]
    [InlineData(Crane, "suction.pressure='0.4 bar vacuum'", "suctionAbsolutePressure", 0.61325)]
    [InlineData(Crane, "resultUnits={'flow':'L/min','absolutePressure':'kPa'}", "flow", 400)]
    [InlineData(Crane, "resultUnits={'absolutePressure':'kPa'}", "barometricPressure", 101.325)]
    [InlineData(
        Duty,
        "fluid.density=1200; flow=20; adjust='valve'; pumps=[{'curve':[{'flow':20,'head':'9 bar'},{'flow':40,'head':9}]}]",
        "totalHead",
        9e5 / (999 * 9.80665)
    )]
    [InlineData(Duty, "pumps[0].curveSpeed='50 Hz'; pumps[0].speed='48 Hz'", "pumps[0].speedRatio", 0.96)]
    [InlineData(Duty, "pumps[0].curveSpeed='50 Hz'; pumps[0].speed='48 Hz'", "pumps[0].frequency", 48)]
    public Task Reads(string example, string changes, string path, double expected) =>
        Expect.Figure(example, changes, path, expected, 1e-9);

    [Theory]
    [InlineData(Crane, "pump.speed='50 Hz'", "pump.speed", "rpm")]
    [InlineData(Crane, "@.length='10 m of head'", "@.length", "not of length")]
    [InlineData(Crane, "suction.pressure='-5 inHg vac'", "suction.pressure", "ambiguous")]
    [InlineData(Crane, "fluid.viscosity='30 SSU'", "fluid.viscosity", "32")]
    [InlineData("size/us-units", "flow=null; massFlow='20 tph'", "massFlow", "short tons")]
    [InlineData(Crane, "resultUnits={'gaugePressure':'psia'}", "resultUnits.gaugePressure", "absolute")]
    [InlineData(Crane, "resultUnits={'head':'ft'}", "resultUnits.head", "nearest")]
    [InlineData(Duty, "pumps[0].speed='48 Hz'", "pumps[0].speed", "both in Hz")]
    public Task Refuses(string example, string changes, string path, string words) =>
        Expect.Refusal(example, changes, path, words);

    [Theory]
    [InlineData("size/crane", "?format=json", "\"velocity\":\"ft/min\"")]
    [InlineData("size/crane", "?format=json", "720 ft/min")]
    [InlineData("size/crane", "?format=html", "1800 L/min")]
    [InlineData("system-curve/plant-line", "?format=svg", "Flow (L/min)")]
    [InlineData("system-curve/plant-line", "?format=csv", "flow (L/min)")]
    public async Task Chosen_units_hold_in_messages_and_documents(string example, string query, string words) =>
        Assert.Contains(
            words,
            (await Ask(example, "flow=108; resultUnits={'flow':'lpm','velocity':'fpm'}", query)).Text
        );

    [Fact]
    public async Task Each_system_of_a_batch_has_its_own_chosen_units()
    {
        var systems = Enumerable
            .Range(0, 300)
            .Select(index => Example(Crane, $"resultUnits={{'flow':'{(index % 2 == 0 ? "L/min" : "L/h")}'}}"));
        var results = (await Post("/size/batch", new JsonObject { ["systems"] = new JsonArray([.. systems]) }))
            .Json["results"]
            .AsArray();
        Assert.Equal(
            Enumerable.Range(0, 300).Select(index => index % 2 == 0 ? 400.0 : 24_000),
            results.Select(item => (double)item.At("result.flow"))
        );
    }
}
