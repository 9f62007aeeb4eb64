namespace PumpApi.Domain.Warnings;

/// <summary>Keeps the first 20 warnings of each code, and counts the rest in one more.</summary>
public sealed class CappedWarnings
{
    private const int MostOfOneCode = 20;

    private readonly List<Warning> kept = [];
    private readonly Dictionary<WarningCode, (int Count, Warning? WorstLeftOut)> seen = [];

    /// <summary>Without those that count the rest.</summary>
    internal List<Warning> Kept => kept;

    internal void Clear()
    {
        kept.Clear();
        seen.Clear();
    }

    /// <summary>Notes that at least so many like this one were left out elsewhere.</summary>
    internal void CountAtLeast(Warning sample, int leftOut)
    {
        var (count, worst) = seen.GetValueOrDefault(sample.Code);
        seen[sample.Code] = (Math.Max(count, MostOfOneCode + leftOut), worst ?? sample);
    }

    /// <summary>How many of a code there were beyond those that are kept.</summary>
    internal int LeftOutOf(WarningCode code) => Math.Max(0, seen.GetValueOrDefault(code).Count - MostOfOneCode);

    public void Add(WarningCode code, string path, FormattableString message) => Add(new Warning(code, path, message));

    public void Add(Warning warning)
    {
        var (count, worst) = seen.GetValueOrDefault(warning.Code);
        if (count < MostOfOneCode)
            kept.Add(warning);
        else if (worst is null || warning.Severity > worst.Severity)
            worst = warning;
        seen[warning.Code] = (count + 1, worst);
    }

    /// <summary>
    /// Counts a warning of a code that has its 20 already, so that its message need not be made. False where it is
    /// still wanted.
    /// </summary>
    public bool TryCount(WarningCode code)
    {
        if (!seen.TryGetValue(code, out var tally) || tally.Count <= MostOfOneCode)
            return false;
        seen[code] = (tally.Count + 1, tally.WorstLeftOut);
        return true;
    }

    /// <summary>Moves these warnings here, each opening with its subject.</summary>
    public void Take(List<Warning> found, string subject)
    {
        foreach (var warning in found)
            Add(warning.About(subject));
        found.Clear();
    }

    public List<Warning> ToList()
    {
        List<Warning> all = [.. kept];
        foreach (var (code, (count, worst)) in seen)
        {
            if (worst is not null)
                all.Add(
                    new Warning(code, worst.Path, $"There are {count - MostOfOneCode} more warnings of this kind.")
                    {
                        Severity = worst.Severity,
                        LeftOut = count - MostOfOneCode,
                    }
                );
        }

        return all;
    }
}
