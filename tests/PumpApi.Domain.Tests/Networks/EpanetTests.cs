using System.Globalization;
using System.Text.Json;
using PumpApi.Domain.Networks.Epanet;

namespace PumpApi.Domain.Tests.Networks;

/// <summary>
/// References/epanet.jsonl holds files with EPANET 2.3.5's answers; tests/epanet/store-answers.mjs makes it.
/// </summary>
public class EpanetTests
{
    private const string Small =
        "[OPTIONS]\nUnits LPS\n[RESERVOIRS]\nR 50\n[JUNCTIONS]\nJ 0 5\n[PIPES]\nP R J 100 100 120\n";

    private static readonly Stored[] Files =
    [
        .. File.ReadLines(Path.Combine(AppContext.BaseDirectory, "References", "epanet.jsonl"))
            .Select(line => JsonSerializer.Deserialize<Stored>(line, JsonSerializerOptions.Web)),
    ];

    private static readonly int Rounds = int.Parse(
        Environment.GetEnvironmentVariable("FUZZ_ROUNDS") ?? "2000",
        CultureInfo.InvariantCulture
    );

    [Fact]
    public void Heads_and_flows_are_those_of_epanet() => Assert.All(Files, file => AssertAgrees(file, file.Text));

    [Theory]
    [InlineData("\r")]
    [InlineData("\r\n")]
    [InlineData(" ; [PIPES] in a comment\n")]
    public void Sections_in_any_order_and_any_line_ending_mean_the_same(string ending)
    {
        var sections = Files[0].Text.Replace("[END]", "").Split('[').Skip(1).Reverse();

        AssertAgrees(Files[0], string.Concat(sections.Select(section => $"[{section}")).ReplaceLineEndings(ending));
    }

    [Theory]
    [InlineData("Q R X 100 100 120", 9, "[PIPES]: The node is 'X'")]
    [InlineData("Q R J 100", 9, "The diameter is missing after '100'")]
    [InlineData("Q R J 100 100,5 120", 9, "decimal point")]
    [InlineData("P R J 100 100 120", 9, "An earlier link")]
    [InlineData("[JUNCTIONS]\r\nK 0", 10, "No link touches 'K'")]
    [InlineData("[VALVES]\nV R J 100 PRV 10", 10, "Put a pipe between")]
    [InlineData("[PUMPS]\nU R J HEAD C\n[CURVES]\nC 1 10\nC 2 11", 10, "falls as its flow rises")]
    [InlineData("[TANKS]\nT 0 7 0 6 10", 10, "initial level is '7'")]
    [InlineData("[DEMANDS]\nJ 1 night", 10, "The pattern is 'night'")]
    [InlineData("[TIMES]\nPattern Start 14 PM", 10, "The time is '14'")]
    public void A_fault_names_its_line_and_what_was_found(string added, int line, string words)
    {
        Assert.False(EpanetFile.TryRead((Small + added).AsMemory(), out _, out var faults));
        Assert.Equal(line, faults[0].Line);
        Assert.Contains(words, faults[0].Message);
    }

    [Theory]
    [InlineData("[RULES]\nRULE 1", WarningCode.RulesIgnored, NetworkStatus.Ok)]
    [InlineData("[PLUGIN]\nx", WarningCode.SectionIgnored, NetworkStatus.Ok)]
    [InlineData("[OPTIONS]\nColor red", WarningCode.SectionIgnored, NetworkStatus.Ok)]
    [InlineData("[PUMPS]\nU R J HEAD C\n[CURVES]\nC 1 10", WarningCode.CurveExtended, NetworkStatus.Ok)]
    [InlineData("[STATUS]\nP Closed", WarningCode.NodeCutOff, NetworkStatus.Infeasible)]
    [InlineData(
        "[CONTROLS]\nLINK P CLOSED IF NODE J ABOVE 30\nLINK P OPEN IF NODE J BELOW 20",
        WarningCode.ControlsHunt,
        NetworkStatus.Infeasible
    )]
    public void What_epanet_passes_over_is_said(string added, WarningCode code, NetworkStatus status)
    {
        var solution = Solve(Small + added);

        Assert.Equal(status, solution.Status);
        Assert.Contains(solution.Warnings, warning => warning.Code == code);
    }

    [Fact]
    public void A_power_pump_in_si_has_its_power()
    {
        var pump = Solve($"{Small}[STATUS]\nP Closed\n[PUMPS]\nU R J POWER 2").State.PumpAt(1);

        Near(2000 / (9806.65 * 0.005), pump.Head?.Meters, 1e-3);
        Near(2000 / 0.75, pump.AbsorbedPower?.Watts, 1e-3);
        Assert.Null(pump.Npsha);
    }

    [Fact]
    public void A_disabled_control_does_not_fire() =>
        Assert.Equal(NetworkStatus.Ok, Solve($"{Small}[CONTROLS]\nLINK P CLOSED IF NODE J ABOVE 30 DISABLED").Status);

    [Fact]
    public void A_plain_number_reads_as_the_runtime_reads_it() =>
        ForSeeds(random =>
        {
            var text = random.Between(0, 3000).ToString($"F{random.Next(14)}", CultureInfo.InvariantCulture);

            Assert.Equal(
                double.Parse(text, CultureInfo.InvariantCulture),
                Solve(Small.Replace("R 50", $"R {text}")).State.NodeAt(0).Head?.Meters
            );
        });

    [Fact]
    public void A_file_with_tokens_changed_at_random_is_refused_or_has_finite_numbers() =>
        ForSeeds(
            random =>
            {
                string[] pieces =
                [
                    "",
                    "0",
                    "-1",
                    "1e15",
                    "1e-12",
                    "1e999",
                    "NaN",
                    "\"",
                    ";",
                    "\n",
                    "\n[",
                    "\n[PUMPS]\n",
                    "J1",
                    "T",
                    "CV",
                    "OPEN",
                    "1:2:3:4",
                    "\0",
                ];
                var tokens = Files[random.Next(Files.Length)].Text.Split(' ');
                foreach (var piece in random.GetItems(pieces, random.Next(1, 3)))
                    tokens[random.Next(tokens.Length)] = piece;

                if (
                    !EpanetFile.TryRead(
                        string.Join(' ', tokens).AsMemory(),
                        out var file,
                        out var faults,
                        withPositions: true
                    )
                )
                    Assert.InRange(faults.Count, 1, 50);
                else if (file.Solve().State is { } state)
                    Assert.All(Enumerable.Range(0, file.Links.Count), link =>
                        Assert.True(double.IsFinite(state.LinkAt(link).Flow.CubicMetersPerHour))
                    );
            },
            Rounds
        );

    private static NetworkSolution Solve(string text)
    {
        Assert.True(EpanetFile.TryRead(text.AsMemory(), out var file, out var faults), string.Join('\n', faults));
        return file.Solve();
    }

    private static void AssertAgrees(Stored file, string text)
    {
        var state = Solve(text).State;
        foreach (
            var node in Enumerable.Range(0, file.Heads.Count).Select(state.NodeAt).Where(node => node.Head is not null)
        )
            Assert.Equal(file.Heads[node.Node.Id], node.Head.Value.Meters, 0.02);
        foreach (var link in Enumerable.Range(0, file.Flows.Count).Select(state.LinkAt))
            Assert.Equal(
                file.Flows[link.Link.Id],
                link.Flow.CubicMetersPerHour,
                0.1 + (0.005 * Math.Abs(link.Flow.CubicMetersPerHour))
            );
    }

    private sealed record Stored(
        string Name,
        string Text,
        Dictionary<string, double> Heads,
        Dictionary<string, double> Flows
    );
}
