using static PumpApi.Domain.Tests.Networks.Nets;

namespace PumpApi.Domain.Tests.Simulation;

/// <summary>A well of 10 m² takes in 10 m³/h, and each pump takes out 20 m³/h, so all its levels move in straight lines.</summary>
public class ProgrammeTests
{
    private static readonly Tank Well = new("well", Area.FromSquareMeters(10), M(0), M(9)) { Inflow = Q(10) };

    [Fact]
    public void Pumps_that_alternate_take_the_first_switch_in_turn()
    {
        var plan = new RunPlan
        {
            Tanks = [Well],
            Switches = [new("A", "well", M(2), M(1)), new("B", "well", M(3), M(1)), new("C", "well", M(4), M(1))],
            Alternate = ["A", "B", "C"],
        };

        var record = plan.Run(Station("A", "B", "C"), Options(7.5));

        Assert.Equal(
            [(1, "A"), (3, "B"), (5, "C"), (7, "A")],
            record
                .Events.Where(one => one.Status == LinkStatus.Open)
                .Select(one => (Math.Round(one.Time.Hours, 6), one.Link))
        );
        Assert.Equal([2, 1, 1], record.Pumps.Select(pump => pump.Starts));
        Near(1 / 6.0, record.Pumps[0].StartsPerHour, 1e-6);
        Assert.Null(record.Pumps[1].StartsPerHour);
        Near(30, record.Pumps[0].Volume.CubicMeters, 1e-6);
    }

    // It starts every 2 hours. The volume for n starts an hour is Q / 4n.
    [Theory]
    [InlineData(0.4995, false)]
    [InlineData(0.4, true)]
    public void Too_many_starts_are_told_with_the_volume_that_would_do(double allowed, bool isTooOften)
    {
        var plan = new RunPlan
        {
            Tanks = [Well],
            Switches = [new("A", "well", M(2), M(1))],
            MaxStartsPerHour = new Dictionary<string, double> { ["A"] = allowed },
        };

        var warnings = plan.Run(Station("A"), Options(6)).Warnings;

        warnings.HasOnlyIf(WarningCode.StartsTooFrequent, isTooOften);
        Assert.All(warnings.Where(one => one.Code == WarningCode.StartsTooFrequent), warning =>
            Assert.Contains("With 12.5 m", warning.Describe(UnitSystem.Metric))
        );
    }

    [Fact]
    public void Only_the_first_thousand_events_are_kept_and_all_starts_are_counted()
    {
        var plan = new RunPlan { Tanks = [Well], Switches = [new("A", "well", M(1.01), M(1))] };

        var record = plan.Run(Station("A"), Options(12.005));

        Assert.Equal((1000, 600), (record.Events.Count, record.Pumps[0].Starts));
    }

    [Fact]
    public void A_pattern_scales_a_demand_and_a_pumps_own_speed_and_at_0_closes_it()
    {
        var network = new Network(
            OfWater,
            [Networks.Nets.Tank("S", 0), Tap("H", 10), Tap("side", 0)],
            [new CurvePumpLink("P", "S", "H", Parabolic with { SpeedRatio = 0.8 }), Loss("a", "H", "side", 1)]
        );
        var plan = new RunPlan
        {
            NodePatterns = new Dictionary<string, Pattern> { ["H"] = Hourly(2, 1, 0) },
            LinkPatterns = new Dictionary<string, Pattern> { ["P"] = Hourly(0.5, 1, 0), ["a"] = Hourly(0, 1, 1) },
        };

        var start = plan.AtTheStart(network);
        var record = plan.Run(network, Options(2.5) with { Watch = ["H"] });

        Near(8 - 2, start.Solve().State.NodeAt(1).Head?.Meters, 1e-6);
        Assert.Equal([false, true], start.Links.Select(link => link.IsClosed));
        Assert.Equal(
            [6, 31.5, null],
            record
                .Watched[0]
                .Pressures.Select(pressure =>
                    pressure is { } known ? Math.Round(known.Pascals / PascalsPerMeter, 4) : (double?)null
                )
        );
        Near(10, record.Pumps[0].LeastFlow?.CubicMetersPerHour, 1e-6);
        Near(20, record.Pumps[0].GreatestFlow?.CubicMetersPerHour, 1e-6);
    }

    [Fact]
    public void A_pump_keeps_its_least_NPSHa_its_largest_motor_and_its_energy_for_each_volume()
    {
        var plan = new RunPlan { Tanks = [Well], Switches = [new("A", "well", M(2), M(1))] };

        var pump = plan.Run(Station("A"), Options(2)).Pumps[0];

        // It lifts from 2 m, and at last from 1 m, to 11 m, at 50%.
        Near(1 + (99_325 / PascalsPerMeter), pump.LeastNpsha?.Meters, 1e-6);
        Near(1.25 * 2 * 10 * PascalsPerMeter * 20 / 3600, pump.Motor.RequiredPower.Watts, 1e-6);
        Near(2 * 9.5 * PascalsPerMeter, pump.SpecificEnergy?.JoulesPerCubicMeter, 1e-6);
    }

    [Theory]
    [InlineData(198, true)]
    [InlineData(199, false)]
    public void Tanks_pumps_and_watches_all_count_toward_the_size_of_an_answer(int watches, bool fits)
    {
        var options = new RunOptions(Period.FromSeconds(9949), Period.FromSeconds(1))
        {
            Watch = [.. Enumerable.Repeat("A", watches)],
        };

        var refusal = Record.Exception(() => new RunPlan { Tanks = [Well] }.Run(Station("A"), options));

        Assert.Equal(fits, refusal is not ArgumentException);
    }

    [Fact]
    public void An_instant_without_a_solution_is_found_to_a_tenth_of_a_second()
    {
        var network = new Network(
            OfWater,
            [Networks.Nets.Tank("well", 1), Networks.Nets.Tank("top", 12)],
            [new CurvePumpLink("P", "well", "top", PumpOf(Interpolation.Linear, (0, 30), (20, 10)))]
        );

        var record = new RunPlan { Tanks = [Well with { Inflow = Q(50) }] }.Run(network, Options(1));

        // 10 dz/dt = 50 − (18 + z), from 1 m to 2 m, where the pump's curve ends.
        Assert.Equal(RunStatus.BeyondCurve, record.Status);
        Assert.Equal(36_000 * Math.Log(31 / 30.0), record.EndsAt.Seconds, 0.3);
    }

    [Fact]
    public void An_offer_keeps_the_state_the_drive_and_the_requirements_of_its_link()
    {
        var old = new CurvePumpLink("P", "S", "H", Parabolic)
        {
            HasDrive = true,
            IsClosed = true,
            HasSensor = true,
            NpshMargin = M(1),
            RequiredFlow = Q(5),
            RequiredPressureDrop = Drop(1),
        };
        var bid = Parabolic with { Tag = "bid" };
        var network = new Network(OfWater, [Networks.Nets.Tank("S", 0), Tap("H")], [Loss("a", "S", "H", 1), old]);

        var offered = new PumpOffer(bid).PutInto(network, "P");

        Assert.Equal([network.Links[0], old with { Pump = bid, Tag = "bid" }], offered.Links);
    }

    private static Pattern Hourly(params double[] factors) => new(Period.FromHours(1), factors);

    private static RunOptions Options(double hours) => new(Period.FromHours(hours), Period.FromHours(1));

    private static Network Station(params string[] pumps) =>
        new(
            OfWater,
            [new Vessel("well", M(1)) { Elevation = M(0) }, new Vessel("top", M(11))],
            [
                .. pumps.Select(id => new SizedPumpLink(id, "well", "top")
                {
                    Flow = Q(20),
                    Efficiency = Percentage.FromPercent(50),
                    IsClosed = true,
                }),
            ]
        );
}
