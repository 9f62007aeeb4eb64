namespace PumpApi.IntegrationTests.Systems;

public class LiquidAndPipeTests
{
    private const string Glycol = "size/glycol-circuit";
    private const string Oil = "cases/cold-start";

    [Theory]
    [InlineData("fluid.concentration='40% v/v'", "fluid.concentration", 100 * 414.4 / (414.4 + 598.92))]
    [InlineData("fluid.concentration=null; fluid.substance='MPG (40 % by weight)'", "fluid.concentration", 40)]
    [InlineData("", "fluid.vaporPressure", 0.00611)]
    [InlineData("@.nominalSize=1; @.schedule='copper L'", "@.innerDiameter", 1.025 * 25.4)]
    [InlineData("@.nominalSize=null; @.outerDiameter=225; @.schedule='sdr 17'", "@.innerDiameter", 225 - (2 * 13.4))]
    [InlineData("@.nominalSize='DN200'; @.schedule='K9'", "@.innerDiameter", 222 - (2 * (6.3 + 4)))]
    [InlineData("@.nominalSize='DN50'; @.schedule='medium'", "@.innerDiameter", 60.3 - (2 * 3.6))]
    [InlineData("@.nominalSize=54; @.schedule='Class 350'", "@.roughness", 0.1)]
    [InlineData("@.material='carbon steel'", "@.roughness", 0.046)]
    public Task Is_read_as_people_name_it(string changes, string path, double expected) =>
        Expect.Figure(Glycol, changes, path, expected, 1e-5);

    [Theory]
    [InlineData(Glycol, "fluid.concentration=0.35", "fluid.concentration", "write 35")]
    [InlineData(Glycol, "fluid.concentration=null", "fluid.concentration", "Is needed")]
    [InlineData(Glycol, "fluid.concentration=70", "fluid.concentration", "60 %")]
    [InlineData(Glycol, "fluid.substance='PG 30%'", "fluid.concentration", "Differs")]
    [InlineData(Glycol, "fluid.substance='CaCl2'", "fluid.concentration", "Only a glycol")]
    [InlineData(Glycol, "fluid.substance='methanol'", "fluid.concentration", "Goes only with")]
    [InlineData(Glycol, "fluid.temperature=-30", "fluid.temperature", "freezes")]
    [InlineData(Glycol, "fluid.substance='molasses'", "fluid.substance", "give its density")]
    [InlineData(Glycol, "@.nominalSize=8; @.schedule='SDR 17'", "@.nominalSize", "IPS-DR")]
    [InlineData(Glycol, "@.nominalSize=null; @.outerDiameter=220; @.schedule='SDR 17'", "@.outerDiameter", "200, 225")]
    [InlineData(Glycol, "@.schedule='DR 17'", "@.schedule", "C900-DR17")]
    [InlineData(Glycol, "@.nominalSize=20", "@.schedule", "10, 12")]
    [InlineData(Oil, "fluid.oil.viscosities[1].viscosity=70", "fluid.oil.viscosities", "Must fall")]
    [InlineData(Oil, "fluid.oil.specificGravity=2", "fluid.oil.specificGravity", "0.61")]
    [InlineData(Oil, "fluid.temperature=200", "fluid.temperature", "150")]
    [InlineData(Oil, "fluid.substance='water'", "fluid.oil", "not both")]
    public Task Nothing_is_guessed_or_extrapolated(string example, string changes, string path, string words) =>
        Expect.Refusal(example, changes, path, words);

    [Theory]
    [InlineData(Glycol, "fluid.temperature=-14", "nearFreezing")]
    [InlineData("network/cooling-water", "fluid={'substance':'MEG 20%','temperature':-5}", "nearFreezing")]
    [InlineData(Oil, "fluid.temperature=5", "viscosityExtrapolated")]
    [InlineData("operating-point/one-pump", "pumps[0].curve[3].power=12", "curveInconsistent")]
    public Task A_doubt_is_warned_of(string example, string changes, string code) =>
        Expect.Warning(example, changes, code);

    [Fact]
    public async Task The_catalogues_have_the_new_liquids_and_pipes()
    {
        Assert.Equal(28, (await Get("/fluids")).Json["substances"].AsArray().Count);
        Assert.Equal(-7.9, (await Get("/fluids/MEG?temperature=20&concentration=20"))["fluid.freezingPoint"], 0.1);
        Assert.Equal(["concentration"], (await Get("/fluids/MEG?temperature=20")).Faults);
        Assert.Equal(404, (await Get("/fluids/molasses?temperature=20")).Status);
        Assert.Equal(20, (await Get("/pipe-schedules?schedule=SDR11"))["pipes[0].dn"]);
        Assert.DoesNotContain("ASTM B88", (await Get("/pipe-schedules?nominalSize=1")).Text);
        Assert.Equal(200, (await Get("/fittings?nominalSize=64")).Status);
    }

    [Fact]
    public async Task A_sheet_says_where_the_liquid_comes_from() =>
        Assert.Contains("Melinder", (await Ask(Glycol, query: "?format=html")).Text);
}
