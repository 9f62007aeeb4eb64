using PumpApi.Domain.Epanet.Reading;
using PumpApi.Domain.Networks.Epanet;

namespace PumpApi.Domain.Tests.Networks;

/// <summary>What a file leaves out, and where it ends being one.</summary>
public class EpanetLimitTests
{
    [Theory]
    [InlineData("", 0, 1)]
    [InlineData("Duration 2 DAYS\nReport Timestep 0:30", 48, 0.5)]
    [InlineData("Duration 1:30:36\nReport Timestep 0\nPattern Timestep 2", 1.51, 2)]
    [InlineData("Duration 90 MIN\nReport Start 3", 1.5, 1)]
    public void The_duration_and_the_reports_step_are(string times, double duration, double step)
    {
        var file = Read($"[TIMES]\n{times}");

        Near(duration, file.Duration.Hours);
        Near(step, file.ReportStep.Hours);
    }

    [Theory]
    [InlineData("12:30 AM", 0, 30)]
    [InlineData("12:30 PM", 12, 30)]
    [InlineData("1 PM", 13, 0)]
    [InlineData("11 AM", 11, 0)]
    [InlineData("26", 2, 0)]
    [InlineData(".5", 0, 30)]
    public void The_clock_starts_at(string time, int hour, int minute) =>
        Assert.Equal(new TimeOnly(hour, minute), Read($"[TIMES]\nStart Clocktime {time}").StartClock);

    [Theory]
    [InlineData("[TIMES]\nStart Clocktime 13 PM", "The time is '13'")]
    [InlineData("[TIMES]\nStart Clocktime 13 AM", "The time is '13'")]
    [InlineData("[TIMES]\nPattern Start 2 WEEKS", "The time is '2'")]
    [InlineData("[JUNCTIONS]\nK 0", "No link touches 'K'")]
    [InlineData("[PIPES]\nQ R J 1 100", "roughness is missing after '100'")]
    [InlineData("[PIPES]\nQ R J 1 100 0", "roughness is '0'")]
    [InlineData("[PIPES]\nQ R J 2e15 100 120", "up to 1e15")]
    [InlineData("[PIPES]\nQ R J 1.2.3 100 120", "length is '1.2.3'")]
    [InlineData("[PIPES]\nQ R J . 100 120", "length is '.'")]
    [InlineData("[TANKS]\nT 0 7 2 6 10", "initial level is '7'")]
    [InlineData("[VALVES]\nV R J 100 XYZ 1", "valve type is 'XYZ'")]
    [InlineData("[VALVES]\nV R J 100 TCV -1", "from 0")]
    [InlineData("[VALVES]\nV R J 100 FCV 1", "touches 'R'")]
    [InlineData("[VALVES]\nV J R 100 PSV 1", "touches 'R'")]
    [InlineData("[ENERGY]\nGlobal Effic", "efficiency is missing")]
    [InlineData("[OPTIONS]\nHeadloss X-Y", "headloss formula is 'X-Y'")]
    [InlineData("[OPTIONS]\nDemand Model PDA\nMinimum Pressure 10\nRequired Pressure 10", "must be above")]
    [InlineData("[JUNCTIONS]\nK 0\nL 0\n[VALVES]\nV J K 100 PRV 1\nW K L 100 FCV 1", "'W' meets 'V'")]
    [InlineData("[JUNCTIONS]\nK 0\nL 0\n[VALVES]\nV K L 100 PSV 1\nW J K 100 FCV 1", "'W' meets 'V'")]
    [InlineData("[JUNCTIONS]\nK 0\nL 0\n[VALVES]\nV J K 100 PRV 1\nW K L 100 PSV 1", "'W' meets 'V'")]
    [InlineData("[JUNCTIONS]\nK 0\nL 0\n[VALVES]\nV K L 100 PSV 1\nW J K 100 PSV 1", "'W' meets 'V'")]
    public void One_mistake_is_one_fault(string added, string words) =>
        Assert.Contains(words, Assert.Single(FileTexts.FaultsOf(FileTexts.Lossless + added)).Message);

    [Fact]
    public void A_file_without_a_vessel_is_told_so_at_its_first_node() =>
        Assert.Equal(3, Assert.Single(FileTexts.FaultsOf("\n[JUNCTIONS]\nJ 0\nK 0\n[PIPES]\nP J K 1 1 1")).Line);

    [Theory]
    [InlineData("\n")]
    [InlineData("\r")]
    [InlineData("\r\n")]
    public void Faults_are_told_by_line_and_stop_at_fifty(string lineEnd)
    {
        var faults = FileTexts.FaultsOf(
            (FileTexts.Lossless + "[DEMANDS]\n" + string.Concat(Enumerable.Repeat("J x\n", 60))).Replace("\n", lineEnd)
        );

        Assert.Equal(Enumerable.Range(10, 50), faults.Select(fault => fault.Line));
    }

    [Fact]
    public void Of_two_ways_to_read_no_break_spaces_the_one_with_fewer_faults_is_told()
    {
        Assert.Contains(
            "'x'",
            Assert.Single(FileTexts.FaultsOf(FileTexts.Lossless + "Q R J\u00A01\u00A0100 x")).Message
        );
        Assert.Contains(
            "'x'",
            Assert
                .Single(FileTexts.FaultsOf(FileTexts.Lossless + "Q R K\u00A0A 1 100 x\n[JUNCTIONS]\nK\u00A0A 0"))
                .Message
        );
    }

    [Fact]
    public void A_line_may_be_long_quoted_and_indented_and_nothing_after_the_end_is_read()
    {
        var factors = string.Join(' ', Enumerable.Range(1, 40));
        var file = Read(
            $"  [PATTERNS] ; [a remark]\n\"a b\"{factors}\n[DEMANDS]\nJ 1 \"a b\";\n[TIMES]\nPattern Start 39\n[TITLE]\n A  [first] line \nmore\n[END]\n[PIPES]\nrubbish"
        );

        Near(3.6 * 40, ((Junction)file.Nodes[1]).Demand.CubicMetersPerHour, 1e-4);
        Assert.Equal("A  [first] line", file.Title);
    }

    [Theory]
    [InlineData("0.1", 0.1)]
    [InlineData("123456789.01234", 123456789.01234)]
    [InlineData("9007199254740993.5", 9007199254740993.5)]
    [InlineData("0.1234567890123456789", 0.1234567890123456789)]
    [InlineData("-5.", -5)]
    [InlineData("-.68", -0.68)]
    [InlineData("-1e-3", -0.001)]
    public void A_number_is_read_exactly(string text, double expected)
    {
        Assert.True(PlainNumber.TryParse(text, out var value));
        Assert.Equal(expected, value);
    }

    [Theory]
    [InlineData("")]
    [InlineData("-")]
    [InlineData("-.")]
    [InlineData("--1")]
    [InlineData("1-")]
    [InlineData("1.2.3")]
    [InlineData("1e999")]
    public void What_only_looks_like_a_number_is_none(string text) => Assert.False(PlainNumber.TryParse(text, out _));

    [Theory]
    [InlineData("Global Effic 0.5", 0.01)]
    [InlineData("Global Effic 120", 1)]
    [InlineData("Global Pump Effic 50\nPump P Effic C", 0.75)]
    public void An_efficiency_is_kept_from_1_to_100_percent(string energy, double fraction) =>
        Near(
            fraction,
            ((PumpLink)Read($"[CURVES]\nC 10 20\n[PUMPS]\nU R J HEAD C\n[ENERGY]\n{energy}").Links[1])
                .Efficiency
                ?.Fraction
        );

    [Fact]
    public void A_pipes_status_may_follow_its_minor_loss_or_stand_in_its_place_and_a_number_leaves_it()
    {
        var links = Read(
            "A R J 1 9 9 CLOSED\nB R J 1 9 9 2 CLOSED\nC R J 1 9 9 2\nD R J 1 9 9 0 CV\nE R J 1 9 9\n[STATUS]\nE 0"
        ).Links;

        Assert.Equal([false, true, true, false, false, false], links.Select(link => link.IsClosed));
        Assert.Equal([false, false, false, false, true, false], links.Select(link => link.HasCheckValve));
    }

    [Fact]
    public void A_tank_of_no_diameter_is_a_reservoir_at_any_level()
    {
        var file = Read("Q T J 1 9 9\n[TANKS]\nT 10 9 0 5 0\nU 10 3 0 5 2");

        Assert.Equal((1, M(19)), (file.TankCount, ((Vessel)file.Nodes[2]).Level));
    }

    [Fact]
    public void The_density_is_that_at_which_a_foot_is_EPANETs_psi() =>
        Near(
            2 * 0.4333 * 6894.757 / 0.3048 / 9.80665,
            Read("[OPTIONS]\nSpecific Gravity 2").Density.KilogramsPerCubicMeter,
            1e-6
        );

    [Fact]
    public void Rules_are_said_to_be_ignored_only_at_time_0()
    {
        var file = Read("[RULES]\nRULE 1\nIF SYSTEM TIME > 5\nTHEN PIPE P STATUS IS OPEN\n[SKETCH]\nx");

        file.Solve().Warnings.Has(WarningCode.RulesIgnored, "line 10");
        file.SolveAt(Period.FromSeconds(1), new FileUse()).Warnings.Lacks(WarningCode.RulesIgnored);
        file.SolveAt(Period.FromSeconds(1), new FileUse())
            .Warnings.Has(WarningCode.SectionIgnored, "line 13", "[SKETCH]");
    }

    [Fact]
    public void A_run_beyond_its_budget_ends_as_too_long_with_what_it_has()
    {
        var record = Read("")
            .Run(
                new RunOptions(Period.FromHours(1000), Period.FromHours(1)),
                new FileUse(),
                new WorkBudget(CancellationToken.None) { MostOperations = 100_000 }
            );

        Assert.Equal(RunStatus.TooLong, record.Status);
        Assert.InRange(record.Times.Count, 1, 20);
    }

    [Fact]
    public void An_offer_takes_a_pumps_place_and_its_speed()
    {
        var file = Read("[JUNCTIONS]\nK 0 5\n[CURVES]\nC 10 20\n[PUMPS]\nU J K HEAD C SPEED 0.5");
        var offer = new PumpOffer(Nets.Parabolic with { Tag = "bid" }, Percentage.FromPercent(60));
        FileUse Offering(string id) => new() { Offers = new Dictionary<string, PumpOffer> { [id] = offer } };

        var pump = file.SolveAt(default, Offering("U")).State.PumpAt(1);

        Near(12.5 - (18 * 18 / 200.0), pump.Head?.Meters, 1e-4);
        Near(0.6, pump.Efficiency?.Fraction);
        Assert.Throws<ArgumentException>(() => file.SolveAt(default, Offering("P")));
    }

    private static EpanetFile Read(string added) => FileTexts.Read(FileTexts.Lossless + added);
}
