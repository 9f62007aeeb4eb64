namespace PumpApi.IntegrationTests.Systems;

public class LiquidAndPipeTests
{
    private const string Glycol = "size/glycol-circuit";
    private const string Oil = "cases/cold-start";

    public static TheoryData<Request, string, double> Names =>
        new()
        {
            {
                Example(Glycol).With("fluid.concentration", "40% v/v"),
                "fluid.concentration",
                100 * 414.4 / (414.4 + 598.92)
            },
            {
                Example(Glycol).Without("fluid.concentration").With("fluid.substance", "MPG (40 % by weight)"),
                "fluid.concentration",
                40
            },
            { Example(Glycol), "fluid.vaporPressure", 0.00611 },
            {
                Example(Glycol)
                    .With("discharge.segments[0].nominalSize", 1)
                    .With("discharge.segments[0].schedule", "copper L"),
                "discharge.segments[0].innerDiameter",
                1.025 * 25.4
            },
            {
                Example(Glycol)
                    .Without("discharge.segments[0].nominalSize")
                    .With("discharge.segments[0].outerDiameter", 225)
                    .With("discharge.segments[0].schedule", "sdr 17"),
                "discharge.segments[0].innerDiameter",
                225 - (2 * 13.4)
            },
            {
                Example(Glycol)
                    .With("discharge.segments[0].nominalSize", "DN200")
                    .With("discharge.segments[0].schedule", "K9"),
                "discharge.segments[0].innerDiameter",
                222 - (2 * (6.3 + 4))
            },
            {
                Example(Glycol)
                    .With("discharge.segments[0].nominalSize", "DN50")
                    .With("discharge.segments[0].schedule", "medium"),
                "discharge.segments[0].innerDiameter",
                60.3 - (2 * 3.6)
            },
            {
                Example(Glycol)
                    .With("discharge.segments[0].nominalSize", 54)
                    .With("discharge.segments[0].schedule", "Class 350"),
                "discharge.segments[0].roughness",
                0.1
            },
            {
                Example(Glycol).With("discharge.segments[0].material", "carbon steel"),
                "discharge.segments[0].roughness",
                0.046
            },
        };

    [Theory]
    [MemberData(nameof(Names))]
    public Task Is_read_as_people_name_it(Request request, string path, double expected) =>
        Expect.Figure(request, path, expected, 1e-5);

    public static TheoryData<Request, string, string> Faults =>
        new()
        {
            { Example(Glycol).With("fluid.concentration", 0.35), "fluid.concentration", "write 35" },
            { Example(Glycol).Without("fluid.concentration"), "fluid.concentration", "Is needed" },
            { Example(Glycol).With("fluid.concentration", 70), "fluid.concentration", "60 %" },
            { Example(Glycol).With("fluid.substance", "PG 30%"), "fluid.concentration", "Differs" },
            { Example(Glycol).With("fluid.substance", "CaCl2"), "fluid.concentration", "Only a glycol" },
            { Example(Glycol).With("fluid.substance", "methanol"), "fluid.concentration", "Goes only with" },
            { Example(Glycol).With("fluid.temperature", -30), "fluid.temperature", "freezes" },
            { Example(Glycol).With("fluid.substance", "molasses"), "fluid.substance", "give its density" },
            {
                Example(Glycol)
                    .With("discharge.segments[0].nominalSize", 8)
                    .With("discharge.segments[0].schedule", "SDR 17"),
                "discharge.segments[0].nominalSize",
                "IPS-DR"
            },
            {
                Example(Glycol)
                    .Without("discharge.segments[0].nominalSize")
                    .With("discharge.segments[0].outerDiameter", 220)
                    .With("discharge.segments[0].schedule", "SDR 17"),
                "discharge.segments[0].outerDiameter",
                "200, 225"
            },
            {
                Example(Glycol).With("discharge.segments[0].schedule", "DR 17"),
                "discharge.segments[0].schedule",
                "C900-DR17"
            },
            {
                Example(Glycol).With("discharge.segments[0].nominalSize", 20),
                "discharge.segments[0].schedule",
                "10, 12"
            },
            { Example(Oil).With("fluid.oil.viscosities[1].viscosity", 70), "fluid.oil.viscosities", "Must fall" },
            { Example(Oil).With("fluid.oil.specificGravity", 2), "fluid.oil.specificGravity", "0.61" },
            { Example(Oil).With("fluid.temperature", 200), "fluid.temperature", "150" },
            { Example(Oil).With("fluid.substance", "water"), "fluid.oil", "not both" },
        };

    [Theory]
    [MemberData(nameof(Faults))]
    public Task Nothing_is_guessed_or_extrapolated(Request request, string path, string words) =>
        Expect.Refusal(request, path, words);

    public static TheoryData<Request, string> Doubts =>
        new()
        {
            { Example(Glycol).With("fluid.temperature", -14), "nearFreezing" },
            {
                Example("network/cooling-water").With("fluid", new { substance = "MEG 20%", temperature = -5 }),
                "nearFreezing"
            },
            { Example(Oil).With("fluid.temperature", 5), "viscosityExtrapolated" },
            { Example("operating-point/one-pump").With("pumps[0].curve[3].power", 12), "curveInconsistent" },
        };

    [Theory]
    [MemberData(nameof(Doubts))]
    public Task A_doubt_is_warned_of(Request request, string code) => Expect.Warning(request, code);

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
        Assert.Contains("Melinder", (await Example(Glycol).Send("?format=html")).Text);
}
