using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;

namespace PumpApi.Mutations;

/// <summary>Builds a copy of the domain that holds a random sample of mutants, each behind a switch.</summary>
internal static partial class MutatedDomain
{
    private const string SwitchSource = """
        public static class Switch
        {
            public static int Position = -1;
            public static Action<int>? Reached;

            public static bool IsAt(int number)
            {
                Reached?.Invoke(number);
                return number == Position;
            }
        }
        """;

    /// <summary>Returns the mutants by their numbers. Those that do not compile are left out.</summary>
    public static List<Mutant> Build(string repository, string folder, int count, int seed, string filter)
    {
        var project = Path.Combine(folder, "src", "PumpApi.Domain");
        Folders.Copy(Path.Combine(repository, "src", "PumpApi.Domain"), project);
        foreach (var file in new[] { "Directory.Build.props", "Directory.Packages.props", "src/DomainUsings.props" })
            File.Copy(Path.Combine(repository, file), Path.Combine(folder, file));

        var sources = Directory
            .GetFiles(project, "*.cs", SearchOption.AllDirectories)
            .Order()
            .ToDictionary(file => file, File.ReadAllText);
        File.WriteAllText(Path.Combine(project, "Switch.cs"), SwitchSource);

        var all = sources
            .Where(file => Regex.IsMatch(file.Key, filter))
            .SelectMany(file => Mutant.AllIn(CSharpSyntaxTree.ParseText(file.Value, path: file.Key)))
            .ToArray();
        new Random(seed).Shuffle(all);
        var sample = Apart(all).Take(count + (count / 3)).ToList();
        Console.WriteLine($"{all.Length} mutants could be made.");

        while (FaultsOfBuilding(project, sources, sample) is { Count: > 0 } faults)
        {
            if (
                sample.RemoveAll(mutant => faults.Exists(fault => IsTheCause(mutant, fault.File, fault.Line, sample)))
                == 0
            )
                throw new InvalidOperationException($"The domain does not build: {faults[0]}");
        }

        return [.. sample.Take(count)];
    }

    private static IEnumerable<Mutant> Apart(Mutant[] mutants)
    {
        List<Mutant> taken = [];
        foreach (var mutant in mutants)
        {
            if (taken.Exists(other => other.File == mutant.File && other.Node.Span.OverlapsWith(mutant.Node.Span)))
                continue;

            taken.Add(mutant);
            yield return mutant;
        }
    }

    /// <summary>The mutant on the line of an error, or else the last one before it in the same file.</summary>
    private static bool IsTheCause(Mutant mutant, string file, int line, List<Mutant> sample)
    {
        static int LineOf(Mutant one) => one.Node.GetLocation().GetLineSpan().StartLinePosition.Line + 1;

        var inTheFile = sample.FindAll(other => other.File == file);
        var nearest = inTheFile.Where(other => LineOf(other) <= line).MaxBy(LineOf) ?? inTheFile.MinBy(LineOf);
        return mutant.File == file && LineOf(mutant) == LineOf(nearest);
    }

    private static List<(string File, int Line)> FaultsOfBuilding(
        string project,
        Dictionary<string, string> sources,
        List<Mutant> sample
    )
    {
        foreach (var (file, original) in sources)
        {
            var text = original;
            foreach (
                var (number, mutant) in sample
                    .Index()
                    .Where(one => one.Item.File == file)
                    .OrderByDescending(one => one.Item.Node.SpanStart)
            )
                text = text.Remove(mutant.Node.SpanStart, mutant.Node.Span.Length)
                    .Insert(mutant.Node.SpanStart, mutant.Switched(number));
            File.WriteAllText(file, text);
        }

        string[] arguments =
        [
            "build",
            project,
            "-c",
            "Release",
            "-p:RunAnalyzers=false",
            "-p:TreatWarningsAsErrors=false",
            "-clp:ErrorsOnly",
        ];
        using var build = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true });
        return
        [
            .. Error()
                .Matches(build.StandardOutput.ReadToEnd())
                .Select(error =>
                    (error.Groups["file"].Value, int.Parse(error.Groups["line"].Value, CultureInfo.InvariantCulture))
                ),
        ];
    }

    [GeneratedRegex(@"^\s*(?<file>\S.*?\.cs)\((?<line>\d+),\d+\): error", RegexOptions.Multiline)]
    private static partial Regex Error();
}
