using PumpApi.IntegrationTests.Checks;

namespace PumpApi.IntegrationTests.Systems;

/// <summary>The same pipes get the same figures and the same warnings, as a line and as a network.</summary>
public class SameChecksTests
{
    private const int Seeds = 150;

    /// <summary>These are about fields that only a line has: its rises, its design flow and its two sides.</summary>
    private static readonly string[] OfALineOnly =
    [
        "flowBelowDesign",
        "submergenceLow",
        "outletAboveLevel",
        "siphonAssumed",
        "elevationsMissing",
    ];

    public static TheoryData<Request> PartsOfAStation
    {
        get
        {
            var real = Plant
                .Line(60, 30, new { innerDiameter = 150, length = 300 })
                .To("/operating-point")
                .With("pumps", new[] { Plant.MakersPump });
            var survey = new[]
            {
                new { distance = 0, elevation = 100 },
                new { distance = 120, elevation = 112 },
                new { distance = 300, elevation = 120 },
            };
            var onAMain = real.With("suction.pressure", 3)
                .With("suction.flowTest", new { flow = 40, residualPressure = 2.5 })
                .With("discharge.level", 70);
            return
            [
                real.With("suction.level", 12)
                    .With("discharge.level", 45)
                    .With(
                        "suction.drawdown",
                        new[] { new { flow = 30, drawdown = 5 }, new { flow = 50, drawdown = 11 } }
                    ),
                onAMain,
                real.With("discharge.level", 50)
                    .With("pumpElevation", 100)
                    .With(
                        "discharge.segments[0]",
                        new
                        {
                            innerDiameter = 150,
                            profile = survey,
                            equivalentLength = 40,
                        }
                    ),
                real.With("discharge.segments[0].equipment", new[] { new { orifice = 50 } }),
                real.With("discharge.level", 45)
                    .With("discharge.segments[0].equipment", new[] { new { headLoss = 7, exponent = 0 } }),
                real.With("flow", 110).With("adjust", "speed").With("pumps[0].count", 3).With("pumps[0].staged", true),
                onAMain.With("pumps[0].fire", new { ratedFlow = 60, minSuctionPressure = 1.5 }),
            ];
        }
    }

    public static TheoryData<string> OnePathExamples =>
        [
            .. ExampleNames.Where(name =>
                RouteOf(name) is "/size" or "/operating-point" && OnePath.CanBeANetwork(Example(name))
            ),
        ];

    [Theory]
    [MemberData(nameof(PartsOfAStation))]
    public Task A_part_of_a_station_is_the_same_in_a_network(Request line) => AssertSame(line);

    [Theory]
    [MemberData(nameof(OnePathExamples))]
    public Task An_example_is_the_same_as_a_network(string example) => AssertSame(Example(example).Without("margins"));

    [Fact]
    public async Task A_pump_to_be_sized_is_the_same_in_a_network()
    {
        HashSet<string> seen = [];
        for (var seed = 0; seed < Seeds; seed++)
            seen.UnionWith(await AssertSame(new RandomLine(seed).ToBeSized()));

        Assert.Superset(
            new HashSet<string>
            {
                "tooViscous",
                "viscousDerating",
                "npshInsufficient",
                "npshMarginLow",
                "motorTooSmall",
                "velocityHigh",
                "laminarFittings",
            },
            seen
        );
    }

    [Fact]
    public async Task A_real_pump_is_the_same_in_a_network()
    {
        HashSet<string> seen = [];
        for (var seed = 0; seed < Seeds; seed++)
            seen.UnionWith(await AssertSame(new RandomLine(seed).WithARealPump()));

        Assert.Superset(
            new HashSet<string>
            {
                "outsidePreferredRegion",
                "npshInsufficient",
                "belowMinimumFlow",
                "aboveCurveSpeed",
                "trimTooDeep",
                "motorOverloadOnCurve",
            },
            seen
        );
    }

    /// <summary>Returns the codes that both gave.</summary>
    private static async Task<string[]> AssertSame(Request request)
    {
        var line = await request.Answered();
        var network = await OnePath.AsANetwork(request).Answered();
        var hasDuty = line.TextAt("status") is null or "ok";
        if (!hasDuty)
        {
            AssertNoDuty(line, network);
            return [];
        }

        Assert.True(network.TextAt("status") == "ok", $"{request}: {network.Text}");
        if (IsOnTheStepOfFriction(network))
            return [];

        AssertSameFigures(request, line, network);
        Assert.Equal(
            $"{request}: {string.Join(' ', CodesOf(line))}",
            $"{request}: {string.Join(' ', CodesOf(network))}"
        );
        Assert.Equal($"{request}: {ChecksOfThePump(line)}", $"{request}: {ChecksOfThePump(network)}");
        return CodesOf(line);
    }

    private static string ChecksOfThePump(Answer answer) =>
        string.Join(
            ' ',
            from row in answer.Json["checks"].AsArray()
            where
                (string)row["check"]
                    is "npsh"
                        or "motor"
                        or "minimumFlow"
                        or "preferredRegion"
                        or "intake"
                        or "testedFlow"
                        or "fireChurn"
                        or "fireOverload"
                        or "fireDemand"
                        or "fireSuction"
            select $"{row["check"]}:{row["result"]}:{row["needs"]}"
        );

    private static void AssertNoDuty(Answer line, Answer network)
    {
        var isDeadHeaded = network.Warnings.Contains("pumpDeadHeaded");
        var status = network.TextAt("status") switch
        {
            "ok" when isDeadHeaded => "belowSystem",
            "infeasible" => "belowSystem",
            var other => other,
        };
        Assert.Equal(line.TextAt("status"), status);
    }

    private static void AssertSameFigures(Request request, Answer line, Answer network)
    {
        var pump = network.Json.At("links[0].pump");
        var isSized = line.Json["pumps"] is null;
        var unit = isSized ? line.Json : line.Json.At("pumps[0]");
        string[] ofAUnit =
        [
            "flow",
            "absorbedPower",
            "motor.requiredPower",
            "motor.nameplatePower",
            "speedRatio",
            "running",
            "temperatureRise",
            "fire.churn.dischargePressure",
            "fire.overload.suctionPressure",
            "fire.demand.requiredPressure",
            "fire.demand.availablePressure",
            "bepRatio",
            "maxCurvePower",
            "waterEquivalent.flow",
            "specificSpeed.us",
        ];

        Assert.All(ofAUnit, field => AssertNear($"{request}: {field}", unit.At(field), pump.At(field)));
        AssertNear($"{request}: head", line.Json["totalHead"], pump["head"]);
        AssertNear($"{request}: npsha", line.Json["npsha"], pump["npsha"]);
        AssertNear($"{request}: power", line.Json["absorbedPower"], network.Json["absorbedPower"]);
        AssertNear($"{request}: energy", line.Json.At("energy.annualEnergy"), network.Json.At("energy.annualEnergy"));
    }

    private static void AssertNear(string figure, JsonNode inLine, JsonNode inNetwork)
    {
        var difference = Math.Abs(((double?)inLine ?? 0) - ((double?)inNetwork ?? 0));
        var allowed = 1e-4 * (1 + Math.Abs((double?)inLine ?? 0));
        Assert.True(
            inLine is null == inNetwork is null && difference <= allowed,
            $"{figure}: {inLine} and {inNetwork}"
        );
    }

    /// <summary>Between Re 1900 and 2000 a network bridges the step that a line takes.</summary>
    private static bool IsOnTheStepOfFriction(Answer network) =>
        network
            .Json.Descendants()
            .OfType<JsonObject>()
            .Any(segment => (double?)segment["reynolds"] is > 1900 and < 2001);

    /// <summary>A network has no suction side, and so no lower limit of velocity for it.</summary>
    private static string[] CodesOf(Answer answer) =>
        [
            .. answer
                .Json["warnings"]
                .AsArray()
                .Select(warning => (Code: (string)warning["code"], Path: (string)warning["path"]))
                .Where(warning => warning is not ("velocityHigh", "suction.segments[0]" or "links[2].segments[0]"))
                .Select(warning => warning.Code)
                .Except([.. OfALineOnly, "negativePressure"])
                .Order(),
        ];
}
