namespace PumpApi.Domain.Simulation;

/// <summary>Keeps each warning of a run once for its place: its worst, when it first came, and for how long in all.</summary>
internal sealed class WarningTally
{
    private readonly Dictionary<(WarningCode, string Path, string? Subject), Entry> entries = [];
    private readonly Dictionary<WarningCode, int> mostLeftOut = [];
    private readonly List<Entry> present = [];

    /// <summary>The same without repeats: two pumps may give one warning at one place.</summary>
    private readonly HashSet<Entry> lasting = [];

    /// <summary>Whether these are not the ones that are present.</summary>
    public bool DiffersFrom(List<Warning> found)
    {
        if (found.Count != present.Count)
            return true;

        for (var index = 0; index < found.Count; index++)
        {
            if (found[index].Code != present[index].Worst.Code || found[index].Path != present[index].Worst.Path)
                return true;
        }

        return false;
    }

    /// <summary>Makes these the ones that are present.</summary>
    public void Observe(double time, CappedWarnings found)
    {
        present.Clear();
        lasting.Clear();
        foreach (var warning in found.Kept)
        {
            if (!entries.TryGetValue((warning.Code, warning.Path, warning.Subject), out var entry))
                entries[(warning.Code, warning.Path, warning.Subject)] = entry = new Entry(warning, time);
            else if (warning.IsWorseThan(entry.Worst))
                entry.Worst = warning;
            present.Add(entry);
            lasting.Add(entry);
            mostLeftOut[warning.Code] = Math.Max(
                mostLeftOut.GetValueOrDefault(warning.Code),
                found.LeftOutOf(warning.Code)
            );
        }
    }

    public void Lasted(double seconds)
    {
        foreach (var entry in lasting)
            entry.Seconds += seconds;
    }

    public void AddTo(CappedWarnings warnings, double end)
    {
        foreach (var entry in entries.Values)
        {
            var isThroughout = entry.First == 0 && !entry.Seconds.IsUnder(end);
            warnings.Add(
                entry.Worst.WithAfterword(
                    isThroughout
                        ? (FormattableString)$"It holds throughout."
                        : $"It first comes at {Period.FromSeconds(entry.First)}, and holds for {Period.FromSeconds(Math.Min(end, entry.Seconds))} in all."
                )
            );
        }

        foreach (var (code, count) in mostLeftOut.Where(left => left.Value > 0))
            warnings.CountAtLeast(entries.Values.Last(entry => entry.Worst.Code == code).Worst, count);
    }

    private sealed class Entry(Warning warning, double first)
    {
        public Warning Worst { get; set; } = warning;

        public double First => first;

        public double Seconds { get; set; }
    }
}
