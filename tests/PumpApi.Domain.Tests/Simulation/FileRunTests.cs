using System.Text.Json;
using PumpApi.Domain.Networks.Epanet;

namespace PumpApi.Domain.Tests.Simulation;

/// <summary>References/epanet-runs.jsonl holds files with EPANET 2.3.5's runs; tests/epanet/store-answers.mjs makes it.</summary>
public class FileRunTests
{
    /// <summary>A tank of 100 m² that an inflow of 10 L/s fills by 0.36 m an hour, beside a pipe X that changes nothing.</summary>
    private const string Filling = """
        [OPTIONS]
        Units LPS
        [JUNCTIONS]
        J 0 -10
        K 0 0
        [RESERVOIRS]
        R 5
        [TANKS]
        T 20 1 0 10 11.283792
        [PIPES]
        P J T 10 300 130
        Y R K 10 300 130
        X R K 10 300 130
        [TIMES]
        Duration 10
        Start ClockTime 10 PM

        """;

    private static readonly Stored[] Files =
    [
        .. File.ReadLines(Path.Combine(AppContext.BaseDirectory, "References", "epanet-runs.jsonl"))
            .Select(line => JsonSerializer.Deserialize<Stored>(line, JsonSerializerOptions.Web)),
    ];

    [Fact]
    public void Levels_starts_volumes_energy_and_cost_are_those_of_epanet() => Assert.All(Files, stored =>
        {
            var record = Run(stored.Text);

            Assert.Equal((stored.Name, RunStatus.Ok), (stored.Name, record.Status));
            foreach (var tank in record.Tanks)
                Assert.Equal(stored.Levels[tank.Id], tank.Levels.Select(level => level.Meters), (one, other) =>
                    Math.Abs(one - other) <= 0.05
                );
            foreach (var pump in record.Pumps)
            {
                var theirs = stored.Pumps[pump.Id];
                Assert.Equal(theirs.Starts, pump.Starts);
                Assert.Equal(theirs.Volume, pump.Volume.CubicMeters, 0.01 + (0.005 * theirs.Volume));
                Assert.Equal(theirs.Energy, pump.Energy.Input.Value, 0.01 + (0.005 * theirs.Energy));
                Assert.Equal(theirs.Cost, pump.Energy.Cost.Value, 0.01 + (0.005 * theirs.Cost));
            }
        });

    [Fact]
    public void A_runs_levels_are_those_of_the_same_time_asked_for_alone() => Assert.All(Files.Take(20), stored =>
        {
            var solution = FileTexts.Read(stored.Text).SolveAt(Period.FromHours(6), new FileUse());
            var record = Run(stored.Text);
            var time = record.Times.ToList().IndexOf(Period.FromHours(6));

            foreach (var tank in record.Tanks)
                Assert.Equal(
                    tank.Levels[time].Meters,
                    ((Vessel)solution.Network.Nodes.Single(node => node.Id == tank.Id)).Level.Meters,
                    1e-9
                );
        });

    /// <summary>Rules are checked every 6 minutes.</summary>
    [Theory]
    [InlineData("IF SYSTEM TIME >= 2", 2.0)]
    [InlineData("IF SYSTEM TIME > 2", 2.1)]
    [InlineData("IF SYSTEM TIME = 2:03", 2.1)]
    [InlineData("IF SYSTEM CLOCKTIME = 1 AM", 3.0)]
    [InlineData("IF SYSTEM CLOCKTIME < 10 PM", 2.0)]
    [InlineData("IF TANK T LEVEL ABOVE 2", 2.8)]
    [InlineData("IF NODE T HEAD >= 22.5", 4.2)]
    [InlineData("IF TANK T FILLTIME BELOW 20.05", 5.0)]
    [InlineData("IF PIPE P FLOW = 10", 0.1)]
    [InlineData("IF JUNCTION J DEMAND < -9", 0.1)]
    [InlineData("IF SYSTEM TIME >= 3\nAND SYSTEM TIME >= 9\nOR SYSTEM TIME >= 1", 3.0)]
    [InlineData("IF TANK T DRAINTIME BELOW 100", null)]
    [InlineData("IF LINK Y STATUS IS CLOSED", null)]
    public void A_rule_acts_at_its_first_check(string condition, double? hours)
    {
        var events = Run($"{Filling}[RULES]\nRULE 1\n{condition}\nTHEN PIPE X STATUS IS CLOSED\n").Events;

        Assert.Equal(
            hours is { } time
                ? [new LinkEvent(Period.FromSeconds(Math.Round(time * 3600)), "X", LinkStatus.Closed)]
                : [],
            events
        );
    }

    [Theory]
    [InlineData("", "", 0)]
    [InlineData("", "PRIORITY 1", 1)]
    [InlineData("DISABLED", "", 1)]
    public void Of_two_rules_the_higher_wins_and_then_the_first(string first, string second, int events)
    {
        var rules =
            $"RULE 1\nIF SYSTEM TIME > 1\nTHEN PIPE X STATUS IS OPEN\n{first}\nRULE 2\nIF SYSTEM TIME > 1\nTHEN PIPE X STATUS IS CLOSED\n{second}";

        Assert.Equal(events, Run($"{Filling}[RULES]\n{rules}\n").Events.Count);
    }

    [Theory]
    [InlineData("RULE 1\nIF TANK Z LEVEL > 1\nTHEN PIPE X STATUS IS OPEN", 19)]
    [InlineData("RULE 1\nIF TANK T COLOR > 1\nTHEN PIPE X STATUS IS OPEN", 19)]
    [InlineData("RULE 1\nIF TANK T LEVEL > high\nTHEN PIPE X STATUS IS OPEN", 19)]
    [InlineData("RULE 1\nIF TANK T LEVEL > 1\nTHEN PIPE Z STATUS IS OPEN", 20)]
    [InlineData("RULE 1\nTHEN PIPE X STATUS IS OPEN", 19)]
    public void A_faulty_rule_keeps_a_file_from_being_run_but_not_from_time_0(string rule, int line)
    {
        var file = FileTexts.Read($"{Filling}[RULES]\n{rule}\n");

        Assert.Equal(line, file.FaultsOverTime[0].Line);
        Assert.Equal(NetworkStatus.Ok, file.Solve().Status);
        Assert.Throws<InvalidOperationException>(() => file.SolveAt(Period.FromHours(1), new FileUse()));
    }

    [Fact]
    public void A_volume_curve_gives_the_level()
    {
        // From 50 m³ it takes 360: 50 up to 2 m, and then 310 at 200 m² each meter.
        var record = Run(Filling.Replace("11.283792", "1 0 V") + "[CURVES]\nV 0 0\nV 2 100\nV 10 1700\n");

        Assert.Equal(20 + 2 + (310 / 200.0), record.Tanks[0].EndLevel.Meters, 1e-3);
    }

    [Fact]
    public void A_tank_that_may_overflow_spills_the_rest()
    {
        var record = Run(Filling.Replace("0 10 11.283792", "0 2 11.283792 0 * YES"));

        Assert.Equal(360 - 100, record.Tanks[0].Spilled.CubicMeters, 0.02);
        Assert.Contains(record.Warnings, warning => warning.Code == WarningCode.TankSpills);
    }

    /// <summary>EPANET lets many such tanks swallow water when full, or give it when empty.</summary>
    [Theory]
    [InlineData(40, 6, false)]
    [InlineData(10, 0.3, true)]
    public void A_tank_of_any_size_passes_just_what_it_holds(double source, double end, bool runsEmpty)
    {
        for (var diameter = 3.0; diameter < 9; diameter += 0.1)
        {
            var record = Run(
                FormattableString.Invariant(
                    $"[OPTIONS]\nUnits LPS\n[RESERVOIRS]\nR {source}\n[JUNCTIONS]\nJ 0\n[TANKS]\nT 21.7 3 0.3 6 {diameter}\n[PIPES]\nA R J 100 100 120\nB J T 100 100 120\n[TIMES]\nDuration 12\n"
                )
            );

            // A step is whole seconds, in one of which 0.03 m³ pass.
            Assert.Equal(
                Math.Abs(end - 3) * Math.PI * diameter * diameter / 4,
                record.Links[1].Volume.CubicMeters,
                0.04
            );
            Assert.Equal(21.7 + end, record.Tanks[0].EndLevel.Meters, 1e-9);
            Assert.Equal(runsEmpty, record.Warnings.Any(warning => warning.Code == WarningCode.TankEmpty));
        }
    }

    [Fact]
    public void A_run_ends_at_its_duration_and_not_at_the_end_of_a_step()
    {
        var record = FileTexts
            .Read(Filling)
            .Run(new RunOptions(Period.FromHours(2.5), Period.FromHours(1)), new FileUse());

        Assert.Equal((2.5, 3), (record.EndsAt.Hours, record.Times.Count));
        Assert.Equal(21.9, record.Tanks[0].EndLevel.Meters, 1e-4);
    }

    [Fact]
    public void A_reservoir_whose_head_falls_is_under_no_vacuum() =>
        Assert.DoesNotContain(Run(Filling.Replace("R 5", "R 50 low") + "[PATTERNS]\nlow 1 0.5\n").Warnings, warning =>
            warning.Code == WarningCode.BelowVaporPressure
        );

    private static RunRecord Run(string text)
    {
        var file = FileTexts.Read(text);
        return file.Run(new RunOptions(file.Duration, file.ReportStep), new FileUse());
    }

    private sealed record Stored(
        string Name,
        string Text,
        Dictionary<string, double[]> Levels,
        Dictionary<string, StoredPump> Pumps
    );

    private sealed record StoredPump(int Starts, double Volume, double Energy, double Cost);
}
