using static PumpApi.IntegrationTests.Checks.Plant;

namespace PumpApi.IntegrationTests.Checks;

public class RatingTests
{
    private const double Psi = 0.0689475729;

    /// <summary>A riser so wide that it loses nothing, with 12 bar at its foot.</summary>
    private static readonly Request Riser = Line(1, 12 * Bar, Pipe(1000), Pipe(1000));

    private static readonly Request Main = Network(
            [
                new
                {
                    id = "tank",
                    level = 12 * Bar,
                    elevation = 6 * Bar,
                },
                Junction("user", 0, 1),
            ],
            [
                new
                {
                    id = "main",
                    from = "tank",
                    to = "user",
                    segments = new[] { Pipe(1000), Pipe(1000) },
                },
            ]
        )
        .Without("links[0].segments[0].rise")
        .Without("links[0].segments[1].rise");

    public static TheoryData<Request, double> Named =>
        new()
        {
            { Rated(16), 16 },
            { Rated("16 bar"), 16 },
            { Rated("16 barg"), 16 },
            { Rated("PN 12.5"), 12.5 },
            { Rated("235 psi"), 235 * Psi },
            {
                Piped(
                    new
                    {
                        outerDiameter = 160,
                        schedule = "PE100 SDR11",
                        length = 1,
                    }
                ),
                16
            },
            {
                Piped(
                    new
                    {
                        outerDiameter = 160,
                        schedule = "PE80 SDR17",
                        length = 1,
                    }
                ),
                8
            },
            {
                Piped(
                    new
                    {
                        outerDiameter = 160,
                        schedule = "PE100 PN6",
                        length = 1,
                    }
                ),
                6
            },
            {
                Piped(
                    new
                    {
                        outerDiameter = 160,
                        sdr = 21,
                        material = "PE100",
                        length = 1,
                    }
                ),
                8
            },
            {
                Piped(
                    new
                    {
                        outerDiameter = 160,
                        schedule = "SDR 11",
                        material = "PE80",
                        length = 1,
                    }
                ),
                12.8
            },
            {
                Piped(
                    new
                    {
                        outerDiameter = 160,
                        schedule = "PE100 SDR11",
                        pressureRating = 9,
                        length = 1,
                    }
                ),
                9
            },
            {
                Piped(
                    new
                    {
                        nominalSize = 8,
                        schedule = "C900 DR18",
                        length = 1,
                    }
                ),
                4000 / 17.0 * Psi
            },
            {
                Piped(
                    new
                    {
                        nominalSize = 4,
                        schedule = "PVC-SDR21",
                        length = 1,
                    }
                ),
                200 * Psi
            },
            {
                Piped(
                    new
                    {
                        nominalSize = "DN200",
                        schedule = "C40",
                        length = 1,
                    }
                ),
                40
            },
            {
                Piped(
                    new
                    {
                        nominalSize = 8,
                        schedule = "DI-PC350",
                        length = 1,
                    }
                ),
                350 * Psi
            },
        };

    private static object Pipe(double bore) =>
        new
        {
            innerDiameter = bore,
            length = 100,
            rise = 6 * Bar,
        };

    private static Request Rated(object rating) => Riser.With("discharge.segments[0].pressureRating", rating);

    private static Request Piped(object segment) => Line(1, 0, segment);

    [Theory]
    [MemberData(nameof(Named))]
    public Task A_rating_is_stated_or_comes_with_the_name(Request request, double bar) =>
        Expect.Figure(request, "discharge.segments[0].pressureRating", bar, 1e-6);

    [Theory]
    [InlineData("PE100", "7.4 9 11 13.6 17 21 26 33 41")]
    [InlineData("PE80", "- 7.4 9 11 13.6 17 21 26 33")]
    public async Task A_class_names_the_SDR_of_ISO_4427(string grade, string sdrs)
    {
        foreach (
            var (pn, sdr) in "25 20 16 12.5 10 8 6 5 4"
                .Split(' ')
                .Zip(sdrs.Split(' '))
                .Where(pair => pair.Second != "-")
        )
        {
            var answer = await Piped(
                    new
                    {
                        outerDiameter = 400,
                        schedule = $"{grade} PN{pn}",
                        length = 1,
                    }
                )
                .Answered();
            Assert.Equal($"PE-SDR{sdr}", answer.TextAt("discharge.segments[0].schedule"));
        }
    }

    [Theory]
    [InlineData("PN")]
    [InlineData("16 bara")]
    [InlineData("-3")]
    public async Task A_rating_that_is_no_gauge_pressure_is_refused(string rating) =>
        Assert.Equal(["discharge.segments[0].pressureRating"], (await Rated(rating).Send()).Faults);

    [Theory]
    [InlineData(0, 11.9, true)]
    [InlineData(0, 12.1, false)]
    [InlineData(1, 5.9, true)]
    [InlineData(1, 6.1, false)]
    public async Task A_lines_segment_is_judged_where_its_pressure_is_greatest(int segment, double rating, bool warns)
    {
        var answer = await Riser.With($"discharge.segments[{segment}].pressureRating", rating).Answered();

        Assert.Equal(warns ? ["pressureAboveRating"] : [], answer.Warnings);
    }

    [Theory]
    [InlineData(0, 8.9, true)]
    [InlineData(0, 9.1, false)]
    [InlineData(1, 11.9, true)]
    [InlineData(1, 12.1, false)]
    public async Task A_link_falls_evenly_between_its_nodes(int segment, double rating, bool warns)
    {
        var request = Main.With($"links[0].segments[{segment}].pressureRating", rating);

        Assert.Equal(warns ? ["pressureAboveRating"] : [], (await request.Answered()).Warnings);
        Assert.Equal(
            warns ? ["pressureAboveRating"] : [],
            (await request.With("nodes[1].demand", 0).Answered()).Warnings
        );
    }

    [Theory]
    [InlineData(1, 9.9, true)]
    [InlineData(1, 10.1, false)]
    [InlineData(-1, 15.9, true)]
    [InlineData(-1, 16.1, false)]
    public async Task The_losses_ahead_of_a_segment_count_in_either_direction(double demand, double rating, bool warns)
    {
        var answer = await Main.With("nodes[0].elevation", 0)
            .With("nodes[1].demand", demand)
            .With("links[0].segments[0].equipment", new[] { new { pressureDrop = 2, atFlow = 1 } })
            .With("links[0].segments[1].equipment", new[] { new { pressureDrop = 2, atFlow = 1 } })
            .With("links[0].segments[1].pressureRating", rating)
            .Answered();

        Assert.Equal(warns, answer.Warnings.Contains("pressureAboveRating"));
    }

    [Theory]
    [InlineData(0, 11, "critical")]
    [InlineData(0, 14.9, "caution")]
    [InlineData(0, 15.1, null)]
    [InlineData(1, 8.9, "caution")]
    [InlineData(1, 9.1, null)]
    public async Task In_the_cases_the_shut_off_pressure_alone_is_a_caution(int segment, double rating, string severity)
    {
        var answer = await Riser
            .To("/cases")
            .With("cases", new[] { new { name = "normal" } })
            .With($"discharge.segments[{segment}].pressureRating", rating)
            .Answered();

        Assert.Equal(severity, answer.Warnings.Any() ? answer.SeverityOf("pressureAboveRating") : null);
    }

    [Theory]
    [InlineData(25, "PE100 SDR11", null, false)]
    [InlineData(26, "PE100 SDR11", null, true)]
    [InlineData(26, "PE100 SDR11", 12.0, false)]
    [InlineData(26, "SDR11", null, false)]
    public async Task A_plastics_named_rating_is_for_cold_liquid(
        double temperature,
        string schedule,
        double? pressureRating,
        bool warns
    )
    {
        var answer = await Piped(
                new
                {
                    outerDiameter = 160,
                    schedule,
                    length = 1,
                    pressureRating,
                }
            )
            .With("fluid.temperature", temperature)
            .Answered();

        Assert.Equal(warns, answer.Warnings.Contains("ratingNotDerated"));
    }

    [Theory]
    [InlineData("sewage", null, 16, true)]
    [InlineData("Waste water", null, 16, true)]
    [InlineData("sewage", null, 17.5, false)]
    [InlineData("sewage", null, 0, false)]
    [InlineData("sewage", 0.5, 16, false)]
    [InlineData("water", null, 16, false)]
    [InlineData("water", 0.7, 17.5, true)]
    public async Task Solids_settle_under_the_least_velocity(
        string substance,
        double? minVelocity,
        double flow,
        bool warns
    )
    {
        // In 100 mm, 0.6 m/s is 16.96 m³/h.
        var fluid = new { substance, temperature = 15 };
        var line = await Line(flow, 5, new { innerDiameter = 100, length = 1 })
            .With("fluid", fluid)
            .With("minVelocity", minVelocity)
            .Answered();
        var network = await Main.With("links[0].segments", new[] { new { innerDiameter = 100, length = 1 } })
            .With("nodes[1].demand", flow)
            .With("fluid", fluid)
            .With("minVelocity", minVelocity)
            .Answered();

        Assert.Equal((warns, warns), (line.Warnings.Contains("velocityLow"), network.Warnings.Contains("velocityLow")));
    }
}
