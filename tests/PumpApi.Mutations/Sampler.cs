using System.Diagnostics;
using System.Globalization;
using System.Text.Json;

namespace PumpApi.Mutations;

/// <summary>
/// Puts a random sample of small faults into the domain, one at a time, and counts those that a test finds.
/// Arguments: how many, the seed, and a pattern for the files.
/// </summary>
internal static class Sampler
{
    private const double LeastShareKilled = 0.85;

    public static int Main(string[] args)
    {
        switch (args)
        {
            case ["--coverage"]:
                Trials.FindCoverage();
                return 0;
            case ["--try", .. var numbers]:
                Trials.Try(numbers.Select(Parse));
                return 0;
        }

        var folder = Directory.CreateTempSubdirectory("mutations").FullName;
        try
        {
            return Sample(
                folder,
                Parse(args.ElementAtOrDefault(0) ?? "300"),
                Parse(args.ElementAtOrDefault(1) ?? "1"),
                args.ElementAtOrDefault(2) ?? ""
            );
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private static int Sample(string folder, int count, int seed, string filter)
    {
        var programs = Path.Combine(folder, "programs");
        Folders.Copy(AppContext.BaseDirectory, programs);
        var mutants = MutatedDomain.Build(Environment.CurrentDirectory, folder, count, seed, filter);
        File.Copy(
            Path.Combine(folder, "src/PumpApi.Domain/bin/Release/net10.0/PumpApi.Domain.dll"),
            Path.Combine(programs, "PumpApi.Domain.dll"),
            overwrite: true
        );

        _ = Run(programs, ["--coverage"]).Count();
        var coverage = JsonSerializer.Deserialize<Coverage>(
            File.ReadAllText(Path.Combine(programs, Trials.CoverageFile))
        );
        var numbers = Enumerable.Range(0, mutants.Count).ToLookup(coverage.ReachedOnce.Contains);
        var batches = numbers[true].Select(number => new[] { number }).Prepend([.. numbers[false]]);

        var survivors = 0;
        foreach (var survivor in batches.SelectMany(batch => SurvivorsOf(batch, programs)))
        {
            survivors++;
            Console.WriteLine($"survived: {mutants[survivor]}");
        }

        var share = 1 - (survivors / (double)mutants.Count);
        Console.WriteLine($"{mutants.Count - survivors} of {mutants.Count} mutants were killed: {share:P1}.");
        return share >= LeastShareKilled ? 0 : 1;
    }

    private static IEnumerable<int> SurvivorsOf(int[] batch, string programs)
    {
        var waiting = new Queue<int>(batch);
        while (waiting.Count > 0)
        {
            foreach (var verdict in Run(programs, ["--try", .. waiting.Select(number => $"{number}")]))
            {
                var number = waiting.Dequeue();
                if (verdict == $"verdict {number} survived")
                    yield return number;
            }

            // It hung or crashed the tests.
            waiting.TryDequeue(out _);
        }
    }

    private static IEnumerable<string> Run(string programs, string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", [Path.Combine(programs, "PumpApi.Mutations.dll"), .. arguments])
        {
            WorkingDirectory = programs,
            RedirectStandardOutput = true,
            Environment =
            {
                ["ASPNETCORE_TEST_CONTENTROOT_PUMPAPI"] = programs,
                ["DOTNET_GCHeapHardLimit"] = "0x80000000",
                ["DOTNET_TieredPGO"] = "0",
            },
        };
        using var process = Process.Start(start);
        while (process.StandardOutput.ReadLine() is { } line)
        {
            if (line.StartsWith("verdict ", StringComparison.Ordinal))
                yield return line;
        }
    }

    private static int Parse(string number) => int.Parse(number, CultureInfo.InvariantCulture);
}
