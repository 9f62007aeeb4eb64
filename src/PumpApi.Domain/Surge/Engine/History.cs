namespace PumpApi.Domain.Surge.Engine;

/// <summary>A place whose head and flow are kept through a run. One without a name is a pipe's point.</summary>
internal sealed record Probe(string? Name, double Elevation, Func<double> Head, Func<double> Flow)
{
    public (int Pipe, int Point)? InPipe { get; init; }
}

/// <summary>
/// The probes' figures in bounded memory. Each slice of time keeps the steps of the first probe's highest and lowest head,
/// and the whole run keeps those of every probe's.
/// </summary>
internal sealed class History
{
    /// <summary>With two rows for each of these, and for each of the most probes, there are under 1,000.</summary>
    private const int MostSlices = 256;
    public const int MostProbes = 240;

    private readonly Probe[] probes;
    private readonly double[] now;
    private readonly double[] first;
    private readonly Extremes[] ofProbes;
    private readonly Extremes[] slices;
    private long stepsOfASlice = 1;
    private long steps;

    public History(Probe[] probes)
    {
        this.probes = probes;
        now = new double[1 + (2 * probes.Length)];
        ofProbes = [.. probes.Select((_, probe) => new Extremes(now.Length, ColumnOf(probe)))];
        slices = [.. Enumerable.Range(0, MostSlices).Select(_ => new Extremes(now.Length, ColumnOf(0)))];
        Observe(time: 0);
        first = [.. now];
    }

    public IReadOnlyList<Probe> Probes => probes;

    /// <summary>In a row, of a probe's head. Its flow follows, and the time comes first.</summary>
    public static int ColumnOf(int probe) => 1 + (2 * probe);

    public double TimeOf(int probe, bool highest) => (highest ? ofProbes[probe].Highest : ofProbes[probe].Lowest)[0];

    public List<double[]> Rows() =>
        [
            .. slices
                .Concat(ofProbes)
                .Where(kept => kept.HasAny)
                .SelectMany(kept => new[] { kept.Highest, kept.Lowest })
                .Append(first)
                .Append(now)
                .DistinctBy(row => row[0])
                .OrderBy(row => row[0]),
        ];

    public void Observe(double time)
    {
        now[0] = time;
        for (var probe = 0; probe < probes.Length; probe++)
        {
            now[ColumnOf(probe)] = probes[probe].Head();
            now[ColumnOf(probe) + 1] = probes[probe].Flow();
        }

        foreach (var kept in ofProbes)
            kept.Offer(now);
        if (steps == MostSlices * stepsOfASlice)
            JoinSlices();
        slices[steps++ / stepsOfASlice].Offer(now);
    }

    private void JoinSlices()
    {
        stepsOfASlice *= 2;
        for (var slice = 1; slice < MostSlices; slice++)
        {
            slices[slice / 2].Offer(slices[slice].Highest);
            slices[slice / 2].Offer(slices[slice].Lowest);
            slices[slice].HasAny = false;
        }
    }

    private sealed class Extremes(int length, int column)
    {
        public double[] Highest { get; } = new double[length];

        public double[] Lowest { get; } = new double[length];

        public bool HasAny { get; set; }

        public void Offer(double[] row)
        {
            if (!HasAny || row[column] > Highest[column])
                row.AsSpan().CopyTo(Highest);
            if (!HasAny || row[column] < Lowest[column])
                row.AsSpan().CopyTo(Lowest);
            HasAny = true;
        }
    }
}
