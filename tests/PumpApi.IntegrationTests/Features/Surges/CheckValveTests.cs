using PumpApi.IntegrationTests.Checks;
using static PumpApi.IntegrationTests.Checks.Plant;
using static PumpApi.IntegrationTests.Features.Surges.Mains;

namespace PumpApi.IntegrationTests.Features.Surges;

/// <summary>
/// A light pump trips on 50 m of pipe, so that its flow turns within a fraction of a second.
/// </summary>
public class CheckValveTests
{
    private static readonly Request Slams = Station
        .With("links[0].pump.inertia", 0.05)
        .With("links[1]", Between("out", "top", length: 50))
        .With("duration", 1.5);

    // A heavy pump on a long pipe turns its flow gently, so that the slam is the only sudden rise.
    [Theory]
    [InlineData(0.25, "passed")]
    [InlineData(0.35, "caution")]
    public async Task A_slam_raises_the_pressure_by_rho_a_v(double velocity, string result)
    {
        var level = new[] { new { deceleration = 0.01, velocity }, new { deceleration = 1000.0, velocity } };
        var request = Station
            .With("links[0].pump.inertia", 30)
            .With("links[0].pump.checkValve", new { reverseVelocity = level });

        var answer = await request.Answered();
        var atTheSlam = await request.With("duration", LastTimeOfReverseFlow(answer) + 0.06).Answered();

        var pressures = atTheSlam.Series("history.points[0].pressure");
        var beforeIt = pressures[Array.FindLastIndex(atTheSlam.Series("history.points[0].flow"), flow => flow < 0)];
        Assert.Equal(velocity * Joukowsky, (pressures[^1] - beforeIt) * Bar, 0.1 * velocity * Joukowsky);
        answer.Check("slam").Is(result, velocity, 0.3, "m/s");
        Assert.Equal(result == "caution", answer.Warnings.Contains("checkValveSlam"));
    }

    [Fact]
    public async Task The_curve_is_read_at_the_pumps_deceleration_and_its_last_piece_goes_on()
    {
        var answer = await Slams
            .With(
                "links[0].pump.checkValve",
                new
                {
                    reverseVelocity = new[]
                    {
                        new { deceleration = 2, velocity = 0.02 },
                        new { deceleration = 1, velocity = 0.015 },
                    },
                }
            )
            .Answered();

        Assert.Equal(0.02 + (0.005 * (answer["pumps[0].deceleration"] - 2)), answer["pumps[0].reverseVelocity"], 2e-3);
        Assert.Equal("links[0].pump.checkValve.reverseVelocity", answer.PathOf("curveExtended"));
    }

    [Fact]
    public async Task A_valve_that_lags_shuts_against_the_flow_that_a_failed_one_has_by_then()
    {
        var request = Slams.With("timeStep", 2e-4).With("duration", 0.6);
        var lagging = await request.With("links[0].pump.checkValve", new { closingTime = 0.02 }).Answered();

        var failed = await request
            .With("event.checkValvesFail", true)
            .With("duration", lagging["pumps[0].flowStopsAt"] + 0.02)
            .Answered();

        Assert.Equal(
            -failed.Series("history.points[0].flow")[^1] / 3600 / Section,
            lagging["pumps[0].reverseVelocity"],
            0.005
        );
        Assert.True(lagging["pumps[0].reverseVelocity"] > 0.05);
        Assert.DoesNotContain(failed.Json["checks"].AsArray(), row => (string)row["check"] == "slam");
    }

    [Fact]
    public async Task Velocities_are_those_of_the_valves_size_or_else_of_the_pumps_share_of_the_pipe()
    {
        var alone = await Slams.Answered();
        var inHalfTheArea = await Slams
            .With("links[0].pump.checkValve", new { closingTime = 0, size = 2000 * Math.Sqrt(Section / 2 / Math.PI) })
            .Answered();
        var oneOfTwo = await Slams
            .With("links[1]", Between("out", "top", length: 50, area: 2 * Section))
            .With("links[2]", Slams.Body.At("links[0]"))
            .With("links[2].id", "Q")
            .Answered();

        Assert.Equal(2, inHalfTheArea["pumps[0].deceleration"] / alone["pumps[0].deceleration"], 0.02);
        Assert.Equal(1, oneOfTwo["pumps[0].deceleration"] / alone["pumps[0].deceleration"], 0.02);
    }

    [Fact]
    public async Task An_ideal_valve_leaves_the_slam_unchecked() =>
        (await Station.Answered()).Check("slam").Lacks("checkValve", made: 0, notMade: 1);

    [Fact]
    public async Task A_check_valve_among_the_first_fittings_after_a_pump_is_its_own()
    {
        var request = Slams.With("links[0].pump.checkValve", new { closingTime = 0.02 });

        var answer = await request.With("links[1].segments[0].fittings", new { swingCheckValve = 1 }).Answered();

        Assert.Equal((await request.Answered())["pumps[0].reverseVelocity"], answer["pumps[0].reverseVelocity"], 0.03);
    }

    [Fact]
    public async Task After_a_restart_the_valve_is_a_real_one_again()
    {
        var request = Slams.With("links[0].pump.checkValve", new { closingTime = 0.02 });
        object[] events =
        [
            new { type = "pumpStop", time = 5 },
            new
            {
                type = "pumpStart",
                start = 6,
                time = 2,
            },
            new { type = "pumpTrip", start = 15 },
        ];

        var answer = await request.WithEvents(events).With("duration", 16.5).Answered();

        Assert.Equal((await request.Answered())["pumps[0].reverseVelocity"], answer["pumps[0].reverseVelocity"], 0.02);
    }

    [Fact]
    public Task It_needs_a_time_or_a_curve() =>
        Expect.Refusal(
            Slams.With("links[0].pump.checkValve", new { size = 100 }),
            "links[0].pump.checkValve.reverseVelocity",
            "closingTime"
        );

    private static double LastTimeOfReverseFlow(Answer answer) =>
        answer.Series("history.times")[Array.FindLastIndex(answer.Series("history.points[0].flow"), flow => flow < 0)];
}
