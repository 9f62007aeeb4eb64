using PumpApi.Domain.Networks.Epanet;

namespace PumpApi.Domain.Tests.Networks;

/// <summary>What each line of a file means. Flows are in L/s, and the pipe P is so wide that it loses nothing.</summary>
public class EpanetReadingTests
{
    private const string Beyond = "[JUNCTIONS]\nK 0 10\n[CURVES]\nC 10 20\n";
    private const string Steps = "[PATTERNS]\n1 1 2 3 4\n[TIMES]\n";

    [Theory]
    [InlineData("[DEMAND]\nJ 7", 7)]
    [InlineData("[opti]\nDemand Multiplier 2", 10)]
    [InlineData("[DEM]\nJ 7", 5)]
    [InlineData("[DEMANDS]\nJ 7\nJ 1\nMULTIPLY 0.5", 4)]
    [InlineData("[DEMANDS]\nJ 7 \"\"\n[PATTERNS]\n1 2", 14)]
    [InlineData("[DEMANDS]\n\"J\" 7 \"day time\"\n[PATTERNS]\n\"day time\" 3", 21)]
    [InlineData("[PATTERNS]\nday 3\n[OPTIONS]\nPattern day", 15)]
    [InlineData("[DEMANDS]\nJ\u00A07", 7)]
    [InlineData("[DEMANDS]\nJ\u00A07 day\n[PATTERNS]\nday 2", 14)]
    [InlineData(
        "[JUNCTIONS]\nHigh\u00A01 0 2\n[PIPES]\nQ J High\u00A01 1 500 120\n[OPTIONS]\nDemand\u00A0Multiplier 2",
        14
    )]
    [InlineData("[DEMANDS]\nJ .5e1\nJ 0.25\nJ 1.", 6.25)]
    [InlineData(Steps + "Pattern Start 2:00", 15)]
    [InlineData(
        Steps + "Pattern Time Step 2:00\nPattern Start 2:00\nStart Clock Time 6 AM\nStart Time 6:00\nReport Start 5",
        10
    )]
    [InlineData(Steps + "Pattern Timestep 30 MIN\nPattern Start 5400 SEC", 20)]
    [InlineData(Steps + "Pattern Timestep 1 DAY\nPattern Start 48 HOURS", 15)]
    [InlineData(Steps + "Pattern Timestep 0:00:30\nPattern Start 0:01", 15)]
    [InlineData(Steps + "Pattern Timestep 0\nPattern Start 1", 10)]
    [InlineData(Steps + "Pattern Timestep 5\nPattern Start 12:30 AM", 5)]
    [InlineData(Steps + "Pattern Timestep 5\nPattern Start 12:30 PM", 15)]
    [InlineData("[OPTIONS]\nDemand Model PDA\nMinimum Pressure 10\nRequired Pressure 170", 2.5)]
    [InlineData("[OPTIONS]\nDemand Model PDA\nRequired Pressure 200\nPressure Exponent 1", 1.25)]
    [InlineData("[OPTIONS]\nDemand Model PDA\nMinimum Pressure 49.975", 2.5)]
    [InlineData("[EMITTERS]\nJ 0.1\n[OPTIONS]\nEmitter Exponent 1", 10)]
    public void The_flow_is(string added, double litersPerSecond) =>
        Assert.Equal(3.6 * litersPerSecond, Solve(added).State.LinkAt(0).Flow.CubicMetersPerHour, 1e-3);

    /// <summary>The first five are EPANET 2.3.5's answers.</summary>
    [Theory]
    [InlineData("[VALVES]\nV J K 100 PRV", 0)]
    [InlineData("[VALVES]\nV J K 100 TCV", 50)]
    [InlineData("[VALVES]\nV J K 100 GPV C\n[DEMANDS]\nK 4", 42)]
    [InlineData("[PUMPS]\nU J K HEAD C SPEED", 70)]
    [InlineData("[PUMPS]\nU J K HEAD C PATTERN", 70)]
    [InlineData("[PUMPS]\nU J K HEAD C SPEED 2\n[DEMANDS]\nK 20", 130)]
    [InlineData("[PUMPS]\nU J K HEAD C PATTERN S\n[PATTERNS]\nS 0.5\n[DEMANDS]\nK 5", 55)]
    [InlineData("[PUMPS]\nU J K HEAD C SPEED 2\n[STATUS]\nU Open", 70)]
    [InlineData("[PUMPS]\nU J K POWER 1.9605", 70)]
    [InlineData("[VALVES]\nV J K 100 PRV 196.05\n[OPTIONS]\nPressure KPA", 20)]
    [InlineData("[VALVES]\nV J K 100 PRV 1.9603\n[OPTIONS]\nPressure BAR", 20)]
    [InlineData("[VALVES]\nV J K 100 PRV 28.432\n[OPTIONS]\nPressure PSI\nSpecific Gravity 2", 10)]
    [InlineData("[VALVES]\nV J K 100 PRV 100\n[OPTIONS]\nPressure FEET", 30.48)]
    [InlineData("[VALVES]\nV J K 100 PRV 10\n[STATUS]\nV 25", 25)]
    [InlineData("[VALVES]\nV J K 100 PRV 10\n[STATUS]\nV Active", 10)]
    [InlineData("[VALVES]\nV J K 100 PBV 12", 38)]
    [InlineData("[VALVES]\nV J K 100 TCV 100", 41.74)]
    [InlineData("[VALVES]\nV J K 100 PBV 2 100", 41.74)]
    [InlineData("[VALVES]\nV J K 100 PCV 50 25", 41.74)]
    [InlineData("[VALVES]\nV J K 100 PCV 10 25 D\n[CURVES]\nD 15 75\nD 50 90", 41.74)]
    [InlineData("[VALVES]\nV J K 100 PCV 60 25 D\n[CURVES]\nD 10 20\nD 50 37.5", 41.74)]
    [InlineData("[VALVES]\nV J K 100 PCV 30 25 D\n[CURVES]\nD 10 40\nD 50 60", 41.74)]
    [InlineData("[VALVES]\nV J K 100 PRV 10\n[CONTROLS]\nLINK V 25 AT TIME 0\nLINK V 5 AT TIME 1", 25)]
    [InlineData("[VALVES]\nV J K 100 PRV 10\n[CONTROLS]\nLINK V 25 AT TIME 0 DISABLED", 10)]
    [InlineData(
        "[VALVES]\nV J K 100 PRV 10\n[CONTROLS]\nLINK V 25 AT CLOCKTIME 6 AM\nLINK V 5 AT CLOCKTIME 6 PM\n[TIMES]\nStart Clocktime 6",
        25
    )]
    [InlineData(
        "[VALVES]\nV J K 100 PRV 10\n[CONTROLS]\nLINK V 25 IF NODE J ABOVE 49\nLINK V 5 IF NODE J BELOW 49",
        25
    )]
    [InlineData(
        "[VALVES]\nV J K 100 PRV 10\n[TANKS]\nT 7 3 0 6 5\n[CONTROLS]\nLINK V 25 IF NODE T BELOW 3.1\nLINK V 5 IF NODE T ABOVE 3.1",
        25
    )]
    [InlineData("[TANKS]\nT 30 6 1 6 0 0 C\n[PIPES]\nQ T K 1 5000 120\n[DEMANDS]\nK -5", 36)]
    [InlineData("[TANKS]\nT 30 6 1 6 5 0 * YES\n[PIPES]\nQ T K 1 5000 120\n[DEMANDS]\nK -5", 36)]
    [InlineData("[RESERVOIRS]\nS 20 H\n[PATTERNS]\nH 2\n[PIPES]\nQ S K 1 5000 120 CV", 40)]
    public void The_head_beyond_is(string added, double head) =>
        Assert.Equal(head, Solve(Beyond + added).State.NodeAt(2).Head.Value.Meters, 0.01);

    [Theory]
    [InlineData("D-W", 2)]
    [InlineData("C-M", 1.41421)]
    public void Short_wide_pipes_share_by_their_laws(string formula, double ratio)
    {
        var state = FileTexts
            .Read(
                $"[JUNCTIONS]\nJ 0 1\n[RESERVOIRS]\nA 10\nB 10\n[PIPES]\na A J 0.25 1200 0.01\nb B J 0.5 1200 0.01\n[OPTIONS]\nUNITS LPS\nHEADLOSS {formula}"
            )
            .Solve()
            .State;

        Near(ratio, state.LinkAt(0).Flow.CubicMetersPerHour / state.LinkAt(1).Flow.CubicMetersPerHour, 2e-3);
    }

    [Theory]
    [InlineData(
        "[JUNCTIONS]\nK 0 2\n[PIPES]\nQ J K 1 100 120 0 Closed\n[EMITTERS]\nK 1",
        WarningCode.NodeCutOff,
        NetworkStatus.Infeasible
    )]
    [InlineData(
        "[JUNCTIONS]\nK 60\n[PIPES]\nQ J K 1 100 120\n[EMITTERS]\nK 1",
        WarningCode.EmitterDrawsIn,
        NetworkStatus.Ok
    )]
    [InlineData("[JUNCTIONS]\nK 0\n[PUMPS]\nU J K POWER 5", WarningCode.PumpDeadHeaded, NetworkStatus.Ok)]
    [InlineData("[JUNCTIONS]\nK 0 1\n[VALVES]\nV J K 100 PSV 60", WarningCode.DemandNotMet, NetworkStatus.Infeasible)]
    [InlineData(
        "[JUNCTIONS]\nK 0 5\n[CURVES]\nC 10 20\nC 20 10\n[PUMPS]\nU J K HEAD C",
        WarningCode.PumpOffCurve,
        NetworkStatus.BeyondCurve
    )]
    [InlineData(
        "[JUNCTIONS]\nK 0 21\n[CURVES]\nC 10 20\nC 20 10\n[PUMPS]\nU J K HEAD C",
        WarningCode.CurveExtended,
        NetworkStatus.Ok
    )]
    [InlineData("[TANKS]\nT 60 1 1 6 5\n[PIPES]\nQ T J 1 100 120", WarningCode.OutletDry, NetworkStatus.Ok)]
    [InlineData("[EMITTERS]\nR 1", WarningCode.InputNotUsed, NetworkStatus.Ok)]
    [InlineData("[OPTIONS]\nColor blue\nTrials 40\nQuality None\nMap", WarningCode.SectionIgnored, NetworkStatus.Ok)]
    public void It_warns_once(string added, WarningCode code, NetworkStatus status)
    {
        var solution = Solve(added);

        Assert.Equal(status, solution.Status);
        Assert.Single(solution.Warnings, warning => warning.Code == code);
    }

    [Fact]
    public void An_emitter_that_may_not_draw_in_lets_nothing_through() =>
        Assert.Equal(
            0,
            Solve("[JUNCTIONS]\nK 60\n[PIPES]\nQ J K 1 100 120\n[EMITTERS]\nK 1\n[OPTIONS]\nBackflow Allowed No")
                .State.LinkAt(1)
                .Flow.CubicMetersPerHour
        );

    [Theory]
    [InlineData(1, 10, 80, false)]
    [InlineData(1, 6, 64, true)]
    [InlineData(0.5, 5, 78.565, false)]
    public void An_efficiency_curve_gives_the_efficiency_and_the_preferred_region(
        double speed,
        double flow,
        double efficiency,
        bool warns
    )
    {
        // At half speed, the 20% that is lost grows by 2^0.1 (Sârbu and Borza).
        var solution = Solve(
            FormattableString.Invariant(
                $"{Beyond}E 5 60\nE 10 80\nE 15 70\n[PUMPS]\nU J K HEAD C SPEED {speed}\n[DEMANDS]\nK {flow}\n[ENERGY]\nGlobal Effic 50\nPump U Effic E"
            )
        );

        Assert.Equal(efficiency / 100, solution.State.PumpAt(1).Efficiency.Value.Fraction, 1e-4);
        Assert.Equal(warns, solution.Warnings.Any(warning => warning.Code == WarningCode.OutsidePreferredRegion));
    }

    [Theory]
    [InlineData("", 0.75)]
    [InlineData("Global Efficiency 60\nGlobal Price 3", 0.6)]
    public void Without_one_the_global_efficiency_holds(string energy, double fraction) =>
        Near(
            fraction,
            Solve($"{Beyond}[PUMPS]\nU J K HEAD C\n[ENERGY]\n{energy}").State.PumpAt(1).Efficiency?.Fraction
        );

    [Theory]
    [InlineData("[TANKS]\nT 0 2,5 2 6 10")]
    [InlineData("[PUMPS]\nU R J HEAD C\n[CURVES]\nC 5 30\nC 7,5 20\nC 9 10")]
    [InlineData("[PUMPS]\nU R J HEAD C\n[CURVES]\nC 5 30\nC 7 20,5\nC 9 10")]
    public void A_decimal_comma_is_one_fault(string added) =>
        Assert.Contains("decimal point", Assert.Single(FaultsOf(added)).Message);

    [Theory]
    [InlineData("[PIPES]\nQ J J 1 100 120", "another than the start node")]
    [InlineData("[PIPES]\nQ", "node is missing")]
    [InlineData("[PIPES]\nQ R J 0 100 120", "above 0")]
    [InlineData("[PIPES]\nQ R J 1 100 120 -1", "from 0")]
    [InlineData("[PIPES]\nQ R J 1 100 120 0 Ajar", "OPEN, CLOSED, CV")]
    [InlineData("[PIPES]\nQ R J 1 100 120 CV\n[STATUS]\nQ Open", "is a check valve")]
    [InlineData("[PUMPS]\nU R J SPEED 1", "needs HEAD")]
    [InlineData("[PUMPS]\nU R J HEAD C\n[CURVES]\nC 5 30\nC 5 20", "must be above the 5")]
    [InlineData("[PUMPS]\nU R J HEAD C\n[CURVES]\nC 0 30\nC 5 31\nC 9 20", "falls as its flow rises")]
    [InlineData("[VALVES]\nV R J 100 GPV C\n[CURVES]\nC 0 5", "at a flow above 0")]
    [InlineData("[VALVES]\nV R J 100 GPV C\n[CURVES]\nC 1 5\n[STATUS]\nV 3", "must be OPEN or CLOSED")]
    [InlineData("[STATUS]\nP Ajar", "OPEN, CLOSED or a number")]
    [InlineData("[STATUS]\nP P Open", "a line of its own")]
    [InlineData("[DEMANDS]\nJ1 5", "such as 'J'")]
    [InlineData("[TANKS]\nT 0 1 2 6 10", "from the minimum, '2', to the maximum, '6'")]
    [InlineData("[OPTIONS]\nDemand Model PDA\nMinimum Pressure 20\nRequired Pressure 10", "must be above the MINIMUM")]
    [InlineData("[OPTIONS]\nUnits buckets", "flow unit is 'buckets'")]
    [InlineData("[TIMES]\nPattern Start 1:30 MIN", "The time is '1:30'")]
    [InlineData("[JUNCTIONS]\nK 0\nL 0\n[VALVES]\nV J K 100 PRV 10\nW L K 100 PRV 10", "'V'")]
    [InlineData("[JUNCTIONS]\nK 0\nL 0\n[VALVES]\nV J K 100 PRV 10\nW K L 100 PRV 10", "'V'")]
    [InlineData("[JUNCTIONS]\nK 0\nL 0\n[VALVES]\nV J K 100 PSV 10\nW J L 100 PSV 10", "'V'")]
    public void A_fault_says_what_would_do(string added, string words) =>
        Assert.Contains(FaultsOf(added), fault => fault.Message.Contains(words));

    [Fact]
    public void Positions_and_bends_are_read_only_where_they_are_asked_for()
    {
        const string Text = FileTexts.Lossless + "[COORDINATES]\nJ 3 4\n[VERTICES]\nP 1 2\nP 5 6";
        Assert.True(EpanetFile.TryRead(Text.AsMemory(), out var file, out _, withPositions: true));

        Assert.Equal([new(1, 2), new(5, 6)], file.Links[0].Bends);
        Assert.Equal(new Position(3, 4), file.Solve().Network.Nodes[1].Position);
        Assert.Empty(FileTexts.Read(Text).Links[0].Bends);
    }

    [Fact]
    public void Its_links_stand_as_the_controls_of_time_0_leave_them() =>
        Assert.True(
            FileTexts
                .Read(FileTexts.Lossless + "Q R J 1 100 120\n[CONTROLS]\nLINK Q CLOSED AT TIME 0")
                .Links[1]
                .IsClosed
        );

    private static NetworkSolution Solve(string added) => FileTexts.Read(FileTexts.Lossless + added).Solve();

    private static IReadOnlyList<FileFault> FaultsOf(string added) => FileTexts.FaultsOf(FileTexts.Lossless + added);
}
