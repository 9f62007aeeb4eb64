namespace PumpApi.Domain.Warnings;

/// <summary>Keeps the first 20 warnings of each code, and counts the rest in one more.</summary>
public sealed class CappedWarnings
{
    private const int MostOfOneCode = 20;

    private readonly List<Warning> kept = [];
    private readonly Dictionary<WarningCode, (int Count, string FirstLeftOut)> seen = [];

    public void Add(WarningCode code, string path, FormattableString message) => Add(new Warning(code, path, message));

    public void Add(Warning warning)
    {
        var (count, firstLeftOut) = seen.GetValueOrDefault(warning.Code, (0, ""));
        if (count < MostOfOneCode)
            kept.Add(warning);
        seen[warning.Code] = (count + 1, count == MostOfOneCode ? warning.Path : firstLeftOut);
    }

    /// <summary>
    /// Counts a warning of a code that has its 20 already, so that its message need not be made. False where it is
    /// still wanted.
    /// </summary>
    public bool TryCount(WarningCode code)
    {
        if (!seen.TryGetValue(code, out var tally) || tally.Count <= MostOfOneCode)
            return false;
        seen[code] = (tally.Count + 1, tally.FirstLeftOut);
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
        foreach (var (code, (count, firstLeftOut)) in seen)
        {
            if (count > MostOfOneCode)
                all.Add(
                    code,
                    firstLeftOut,
                    $"There are {count - MostOfOneCode} more warnings of this code, of which the first is at this path."
                );
        }

        return all;
    }
}
