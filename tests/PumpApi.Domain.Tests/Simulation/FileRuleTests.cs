using PumpApi.Domain.Networks.Epanet;

namespace PumpApi.Domain.Tests.Simulation;

/// <summary>Rules, controls, times and prices, as appendix C of the EPANET 2.2 User Manual has them.</summary>
public class FileRuleTests
{
    /// <summary>
    /// The pump U lifts 10 L/s by 20 m to J. The valve V holds K at 15 m of pressure, and the check valve C is shut.
    /// The tank T, of 100 m², gives 5 L/s to L, and falls by 0.18 m an hour. The pipe X changes nothing.
    /// </summary>
    private const string Town = """
        [OPTIONS]
        Units LPS
        [RESERVOIRS]
        R 10
        [TANKS]
        T 20 4 0.4 10 11.283792
        [JUNCTIONS]
        J 2 6
        K 5 4
        L 0 5
        M 0 0
        [PIPES]
        P T L 1 1000 130
        C R L 1 1000 130 CV
        Y R M 10 300 130
        X R M 10 300 130
        [PUMPS]
        U R J HEAD one
        [VALVES]
        V J K 100 PRV 15
        [CURVES]
        one 10 20
        [TIMES]
        Duration 4

        """;

    /// <summary>The pump takes 9.81 × 0.01 × 20 / 0.75 kW.</summary>
    private const double Kilowatts = 2.614;

    [Theory]
    [InlineData("JUNCTION K PRESSURE = 15", true)]
    [InlineData("JUNCTION K PRESSURE = 15.002", false)]
    [InlineData("JUNCTION K PRESSURE <> 15", false)]
    [InlineData("JUNCTION K PRESSURE NOT 15.002", true)]
    [InlineData("JUNCTION K PRESSURE < 14.9995", true)]
    [InlineData("JUNCTION K PRESSURE < 14.998", false)]
    [InlineData("JUNCTION K PRESSURE > 15.0005", true)]
    [InlineData("JUNCTION K PRESSURE > 15.002", false)]
    [InlineData("JUNCTION K PRESSURE <= 15.0005", false)]
    [InlineData("JUNCTION K PRESSURE <= 15.002", true)]
    [InlineData("JUNCTION K PRESSURE >= 14.9995", false)]
    [InlineData("JUNCTION K PRESSURE >= 14.998", true)]
    [InlineData("JUNCTION K HEAD = 20", true)]
    [InlineData("JUNCTION K GRADE = 20", true)]
    [InlineData("JUNCTION K LEVEL = 15", true)]
    [InlineData("JUNCTION J DEMAND = 6", true)]
    [InlineData("RESERVOIR R DEMAND = -10", true)]
    [InlineData("TANK T DRAINTIME < 19.95", true)]
    [InlineData("TANK T DRAINTIME < 15", false)]
    [InlineData("TANK T FILLTIME > 0", false)]
    [InlineData("SYSTEM DEMAND = 15", true)]
    [InlineData("SYSTEM DEMAND = 14", false)]
    [InlineData("SYSTEM TIME <> 0:03", true)]
    [InlineData("SYSTEM TIME < 0:06", false)]
    [InlineData("SYSTEM TIME <= 0:06", true)]
    [InlineData("PUMP U FLOW = 10", true)]
    [InlineData("PUMP U SETTING = 1", true)]
    [InlineData("PUMP U STATUS IS OPEN", true)]
    [InlineData("PUMP U STATUS NOT OPEN", false)]
    [InlineData("VALVE V SETTING = 15", true)]
    [InlineData("VALVE V STATUS IS ACTIVE", true)]
    [InlineData("VALVE V STATUS IS OPEN", false)]
    [InlineData("LINK C STATUS IS CLOSED", true)]
    [InlineData("PIPE P STATUS IS OPEN", true)]
    [InlineData("PIPE P SETTING > 0", false)]
    public void A_premise_holds_or_not(string premise, bool holds) =>
        Assert.Equal(holds ? 1 : 0, Run($"[RULES]\nRULE 1\nIF {premise}\nTHEN PIPE X STATUS IS CLOSED").Events.Count);

    [Theory]
    [InlineData("[STATUS]\nV 40", "VALVE V STATUS IS OPEN")]
    [InlineData("[STATUS]\nV Open", "VALVE V STATUS IS OPEN")]
    [InlineData("[VALVES]\nW L M 100 FCV 2", "VALVE W STATUS IS ACTIVE")]
    [InlineData("[VALVES]\nW L M 100 FCV 2", "VALVE W SETTING = 2")]
    [InlineData("[VALVES]\nW L M 10 TCV 900", "VALVE W STATUS IS ACTIVE")]
    [InlineData("[PUMPS]\nS R J HEAD one\n[STATUS]\nS Closed", "PUMP S SETTING = 0")]
    [InlineData("[OPTIONS]\nPressure FEET", "JUNCTION K PRESSURE = 15")]
    [InlineData("[OPTIONS]\nDemand Multiplier 0.5\n[DEMANDS]\nM -1", "SYSTEM DEMAND = 7.5")]
    [InlineData("[TIMES]\nStart Clocktime 11:58 PM", "SYSTEM CLOCKTIME = 12:01 AM")]
    [InlineData("[TIMES]\nStart Clocktime 11:58 PM", "SYSTEM CLOCKTIME = 11:59 PM")]
    public void A_premise_sees_the_file_as_it_stands(string added, string premise) =>
        Assert.Equal(
            0.1,
            Assert
                .Single(Run($"{added}\n[RULES]\nRULE 1\nIF {premise}\nTHEN PIPE X STATUS IS CLOSED").Events)
                .Time.Hours,
            1e-9
        );

    /// <summary>At a speed of 2 the pump makes 4 × (26.67 − 6.67 × 0.5²) m at 10 L/s.</summary>
    [Theory]
    [InlineData("THEN VALVE V SETTING IS 12", "K", 17)]
    [InlineData("THEN VALVE V SETTING IS 15.0002", "K", 20)]
    [InlineData("THEN VALVE V SETTING IS 15.01", "K", 20.01)]
    [InlineData("THEN VALVE V STATUS IS OPEN", "K", 20)]
    [InlineData("THEN PUMP U SETTING IS 2", "J", 110)]
    [InlineData("THEN PIPE X SETTING IS 0\nAND VALVE V SETTING IS 12", "K", 17)]
    [InlineData(
        "AND SYSTEM TIME > 9\nTHEN VALVE V SETTING IS 12\nELSE PIPE X SETTING IS 0\nAND VALVE V SETTING IS 3",
        "K",
        8
    )]
    public void An_action_sets_its_link(string rest, string node, double head)
    {
        var solution = Read($"[RULES]\nRULE 1\nIF SYSTEM TIME > 0\n{rest}").SolveAt(Period.FromHours(1), new FileUse());

        var index = solution.Network.Nodes.Select(one => one.Id).ToList().IndexOf(node);
        Assert.Equal(head, solution.State.NodeAt(index).Head.Value.Meters, node == "K" ? 1e-5 : 1e-2);
    }

    [Fact]
    public void A_pipes_setting_closes_it_at_0_and_opens_it_at_any_other()
    {
        var events = Run(
            "[RULES]\nRULE 1\nIF SYSTEM TIME < 1\nTHEN PIPE X SETTING IS 0\nELSE PIPE X SETTING IS 3"
        ).Events;

        Assert.Equal(
            [(0.1, LinkStatus.Closed), (1, LinkStatus.Open)],
            events.Select(one => (one.Time.Hours, one.Status))
        );
    }

    [Theory]
    [InlineData("THEN PIPE X STATUS IS OPEN\nPRIORITY 1\nAND PIPE Y STATUS IS OPEN", "cannot stand here")]
    [InlineData("THEN PIPE X STATUS IS OPEN\nOR PIPE Y STATUS IS OPEN", "cannot stand here")]
    [InlineData(
        "THEN PIPE X STATUS IS OPEN\nELSE PIPE X STATUS IS OPEN\nELSE PIPE X STATUS IS OPEN",
        "cannot stand here"
    )]
    [InlineData("WHEN PIPE X STATUS IS OPEN", "keyword")]
    [InlineData("AND HOUSE X STATUS IS OPEN", "object")]
    [InlineData("AND SYSTEM MOOD > 1", "variable")]
    [InlineData("AND PIPE X MOOD > 1", "variable")]
    [InlineData("AND PIPE X FLOW ABOUT 1", "comparison")]
    [InlineData("AND PIPE X STATUS IS AJAR", "OPEN, CLOSED or ACTIVE")]
    [InlineData("THEN PIPE C STATUS IS OPEN", "is a check valve")]
    [InlineData("THEN PUMP U SETTING IS -1", "from 0")]
    [InlineData("THEN VALVE G SETTING IS 1\n[VALVES]\nG L M 100 GPV one", "OPEN or CLOSED")]
    [InlineData("[TANKS]\nS 0 1 0 5 1 0 v\n[CURVES]\nv 0 0\nv 4 9", "volume curve")]
    [InlineData("[TANKS]\nS 0 1 0 5 1 0 v\n[CURVES]\nv 1 0\nv 5 9", "volume curve")]
    [InlineData("[TANKS]\nS 3 1 1 5 1 0 v\n[CURVES]\nv 1 9\nv 5 9", "volume curve")]
    [InlineData("[ENERGY]\nPump Z Price 1", "'Z'")]
    [InlineData("[ENERGY]\nGlobal Price", "price is missing")]
    [InlineData("[TIMES]\nDuration long", "'long'")]
    public void A_fault_over_time_is_told_once(string rest, string words) =>
        Assert.Contains(
            words,
            Assert.Single(Read($"[RULES]\nRULE 1\nIF SYSTEM TIME > 0\n{rest}").FaultsOverTime).Message
        );

    [Theory]
    [InlineData("", 1.1)]
    [InlineData("Rule Timestep 0:20", 4 / 3.0)]
    [InlineData("Rule Timestep 5", 2)]
    [InlineData("Hydraulic Timestep 0:30", 1.05)]
    [InlineData("Hydraulic Timestep 0", 1.1)]
    [InlineData("Pattern Timestep 0:10", 1 + (1 / 60.0))]
    [InlineData("Report Timestep 0:20\nReport Start 3", 1 + (2 / 60.0))]
    [InlineData("Report Timestep 0\nPattern Timestep 0:30", 1.05)]
    public void Rules_are_checked_at_their_own_step_or_ten_times_in_the_shortest_other(string times, double hours) =>
        Assert.Equal(
            hours,
            Run($"{times}\n[RULES]\nRULE 1\nIF SYSTEM TIME > 1\nTHEN PIPE X STATUS IS CLOSED").Events[0].Time.Hours,
            1e-9
        );

    [Theory]
    [InlineData("AT TIME 1.25", 1.25)]
    [InlineData("AT TIME 45 MIN", 0.75)]
    [InlineData("AT CLOCKTIME 1:30 AM\n[TIMES]\nStart Clocktime 11 PM", 2.5)]
    [InlineData("AT CLOCKTIME 2:30 PM\n[TIMES]\nStart Clocktime 37", 1.5)]
    [InlineData("IF NODE T BELOW 3.55", 2.5)]
    [InlineData("IF NODE T ABOVE 4.1", null)]
    [InlineData("AT TIME 1 DISABLED", null)]
    [InlineData("IF NODE J BELOW 27\n[DEMANDS]\nJ 6 up\n[PATTERNS]\nup 1 1 1 1.5", 3.0)]
    public void A_control_ends_a_step_at_its_very_time(string condition, double? hours) =>
        Assert.Equal(
            hours,
            Run($"[CONTROLS]\nLINK X CLOSED {condition}")
                .Events.Select(one => (double?)one.Time.Hours)
                .SingleOrDefault()
        );

    [Theory]
    [InlineData("", 0)]
    [InlineData("Global Price 2", 8)]
    [InlineData("Global Price 2\nGlobal Pattern peak", 14)]
    [InlineData("Global Price 2\nPump U Price 0.5", 2)]
    [InlineData("Global Price 2\nPump U Price 0", 8)]
    [InlineData("Global Price 2\nGlobal Pattern peak\nPump U Pattern half", 4)]
    [InlineData("Global Price 2\nDemand Charge 9\nPump V Price 7", 8)]
    public void A_pump_pays_its_own_price_or_the_global_one(string energy, double pricedHours)
    {
        var record = Run($"[PATTERNS]\npeak 1 1 4 1\nhalf 0.5\n[ENERGY]\n{energy}");

        Near(pricedHours * Kilowatts, record.Energy.Cost, 1e-3);
        Near(4 * Kilowatts, record.Energy.Input, 1e-3);
        Near(Kilowatts, record.PeakPower?.Kilowatts, 1e-3);
    }

    [Fact]
    public void A_time_without_a_solution_ends_the_run_and_says_when()
    {
        var file = Read(
            "[CONTROLS]\nLINK U CLOSED AT TIME 1.5\n[RULES]\nRULE 1\nIF SYSTEM TIME > 9\nTHEN PIPE X STATUS IS OPEN"
        );

        var later = file.SolveAt(Period.FromHours(3), new FileUse());
        var record = file.Run(new RunOptions(file.Duration, file.ReportStep), new FileUse());

        Assert.Equal(
            (NetworkStatus.Infeasible, RunStatus.Infeasible, 1.5),
            (later.Status, record.Status, record.EndsAt.Hours)
        );
        Assert.EndsWith("That ends the run at 1.5 h.", later.Warnings[0].Describe(UnitSystem.Metric));
        Assert.DoesNotContain(
            "ends the run",
            file.SolveAt(Period.FromHours(1.5), new FileUse()).Warnings[0].Describe(UnitSystem.Metric)
        );
        Assert.DoesNotContain(later.Warnings.Concat(record.Warnings), warning =>
            warning.Code == WarningCode.RulesIgnored
        );
    }

    [Fact]
    public void A_later_time_shows_the_demands_levels_and_links_of_that_time()
    {
        var file = Read(
            "[DEMANDS]\nJ 6 up\n[PATTERNS]\nup 1 1.5 1.25\n[CONTROLS]\nLINK X CLOSED AT TIME 1\n[TITLE]\nA town\nof four"
        );

        var network = file.SolveAt(Period.FromHours(2.5), new FileUse()).Network;

        Near(7.5 * 3.6, network.Nodes.OfType<Junction>().First().Demand.CubicMetersPerHour);
        Near(24 - 0.45, network.Nodes.OfType<Vessel>().Last().Level.Meters, 1e-6);
        Assert.Equal(["X"], network.Links.Where(link => link.IsClosed).Select(link => link.Id));
        Assert.Equal(("A town", 1, 4, 1), (file.Title, file.TankCount, file.Duration.Hours, file.ReportStep.Hours));
    }

    [Fact]
    public void A_required_pressure_is_asked_only_of_junctions_with_a_demand()
    {
        var solution = Read("").SolveAt(default, new FileUse { RequiredPressure = GaugePressure.FromBars(2) });

        Assert.StartsWith(
            "Node 'K'",
            Assert
                .Single(solution.Warnings, warning => warning.Code == WarningCode.PressureTooLow)
                .Describe(UnitSystem.Metric)
        );
    }

    [Theory]
    [InlineData("[OPTIONS]\nViscosity 2", 2 * 1.1e-5 * 0.3048 * 0.3048)]
    [InlineData("[OPTIONS]\nViscosity 3e-6", 3e-6)]
    [InlineData("[OPTIONS]\nViscosity 3e-6\nUnits GPM", 3e-6 * 0.3048 * 0.3048)]
    public void A_small_viscosity_is_absolute_and_any_other_relative_to_water(string added, double viscosity) =>
        Assert.Equal(
            viscosity,
            Read(added).Solve().Network.Conditions.Liquid.KinematicViscosity.SquareMetersPerSecond,
            1e-15
        );

    [Theory]
    [InlineData("[OPTIONS]\nDemand Model PDA\nRequired Pressure 10\nMinimum Pressure 20", 28)]
    [InlineData("[JUNCTIONS]\nlone 0\n", 27)]
    [InlineData("[VALVES]\nW K M 100 FCV 1", 27)]
    [InlineData("[VALVES]\nW K M 100 PSV 1", 27)]
    public void A_fault_between_lines_is_told_at_the_one_to_mend(string added, int line)
    {
        Assert.False(EpanetFile.TryRead((Town + "\n" + added).AsMemory(), out _, out var faults));
        Assert.Equal(line, Assert.Single(faults).Line);
    }

    /// <summary>q = 0.6 (A + m p) √(2 g p), from 100 m of pipe at 10 m of pressure. A vessel's end leaks nothing, so the junction takes all.</summary>
    [Theory]
    [InlineData(50, 0)]
    [InlineData(0, 5)]
    public void A_pipe_leaks_through_a_fixed_area_and_one_that_grows(double area, double growth)
    {
        var state = Read(
                FormattableString.Invariant(
                    $"[JUNCTIONS]\nN 0\n[PIPES]\nQ R N 100 1000 130\n[LEAKAGE]\nQ {area} {growth}\nV 9 9"
                )
            )
            .Solve()
            .State;

        Near(0.6 * 50e-6 * Math.Sqrt(2 * 9.81 * 10), state.NodeAt(6).NetFlow.CubicMetersPerSecond, 2e-3);
    }

    private static EpanetFile Read(string added) => FileTexts.Read(Town + added);

    private static RunRecord Run(string added)
    {
        var file = Read(added);
        return file.Run(new RunOptions(file.Duration, file.ReportStep), new FileUse());
    }
}
