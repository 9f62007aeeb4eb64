using System.Collections.Concurrent;
using System.Diagnostics;
using System.Reflection;
using System.Text.Json;

namespace PumpApi.Mutations;

/// <summary>Which tests reach which mutants, and how long each test takes.</summary>
/// <param name="Tests">The quickest first.</param>
/// <param name="ReachedOnce">Mutants in code that runs once in a process, such as the reading of a table.</param>
internal sealed record Coverage(List<Coverage.Test> Tests, HashSet<int> ReachedOnce)
{
    internal sealed record Test(string Name, double Seconds, HashSet<int> Reaches);
}

/// <summary>Runs the tests against the mutated domain, in a process that was started beside it.</summary>
internal static class Trials
{
    public const string CoverageFile = "coverage.json";

    private static readonly Type Switch = Assembly.Load("PumpApi.Domain").GetType("Switch");

    public static void FindCoverage()
    {
        ConcurrentDictionary<int, bool> reached = [];
        ConcurrentDictionary<int, bool> isInAnInitializer = [];
        Switch
            .GetField("Reached")
            .SetValue(null, (int number) =>
            {
                if (
                    !reached.ContainsKey(number)
                    && reached.TryAdd(number, true)
                    && Environment.StackTrace.Contains("..cctor")
                )
                    isInAnInitializer[number] = true;
            });

        List<Coverage.Test> tests = [];
        foreach (var test in TestMethod.All())
        {
            reached.Clear();
            var clock = Stopwatch.StartNew();
            if (!test.Passes())
                throw new InvalidOperationException($"{test.Name} fails without a mutant.");
            tests.Add(new(test.Name, clock.Elapsed.TotalSeconds, [.. reached.Keys]));
        }

        var coverage = new Coverage([.. tests.OrderBy(test => test.Seconds)], [.. isInAnInitializer.Keys]);
        File.WriteAllText(CoverageFile, JsonSerializer.Serialize(coverage));
    }

    /// <summary>Prints a verdict for each. A mutant that hangs or crashes ends the process without one.</summary>
    public static void Try(IEnumerable<int> mutants)
    {
        var coverage = JsonSerializer.Deserialize<Coverage>(File.ReadAllText(CoverageFile));
        var methods = TestMethod.All().ToDictionary(test => test.Name);
        var numbers = mutants.ToList();

        // Code that runs once must do so with the switch off, unless it is the very code on trial.
        if (!coverage.ReachedOnce.Contains(numbers[0]))
            coverage
                .Tests.FindAll(test => test.Reaches.Overlaps(numbers) && test.Seconds < 1)
                .ForEach(test => methods[test.Name].Passes());

        foreach (var number in numbers)
        {
            Switch.GetField("Position").SetValue(null, number);
            var tests = coverage.Tests.Where(test =>
                coverage.ReachedOnce.Contains(number) || test.Reaches.Contains(number)
            );
            var survives = tests.All(test => PassesInTime(methods[test.Name], test.Seconds));
            Console.WriteLine($"verdict {number} {(survives ? "survived" : "killed")}");
        }
    }

    private static bool PassesInTime(TestMethod test, double usualSeconds)
    {
        var run = Task.Run(test.Passes);
        if (!run.Wait(TimeSpan.FromSeconds(20 + (10 * usualSeconds))))
            Process.GetCurrentProcess().Kill();
        return run.Result;
    }
}
