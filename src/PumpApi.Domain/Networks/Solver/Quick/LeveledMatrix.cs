namespace PumpApi.Domain.Networks.Solver.Quick;

/// <summary>
/// The elimination of <see cref="BalanceMatrix"/>, laid out beforehand as flat lists. Junctions that do not depend on each
/// other form a level, and are eliminated together. A town's columns are so short that a loop for each spends most of
/// its time on finding its end, which this avoids. It takes memory for every multiplication.
/// </summary>
internal sealed class LeveledMatrix
{
    private readonly SparsePattern pattern;
    private readonly int[] entryOfPatternsEntry;
    private readonly Entry[] entries;
    private readonly Update[] updates;
    private readonly Level[] levels;
    private readonly double[] inversePivots;
    private readonly double[] sentOnward;

    public LeveledMatrix(SparsePattern pattern)
    {
        this.pattern = pattern;
        var levelOf = LevelsOf(pattern);
        int[] order = [.. Enumerable.Range(0, pattern.Size).OrderBy(position => levelOf[position])];
        PlaceOf = new int[pattern.Size];
        for (var place = 0; place < order.Length; place++)
            PlaceOf[order[place]] = place;

        entries = new Entry[pattern.Rows.Length];
        entryOfPatternsEntry = new int[entries.Length];
        var count = 0;
        foreach (var position in order)
        {
            for (var entry = pattern.ColumnStarts[position]; entry < pattern.ColumnStarts[position + 1]; entry++)
            {
                entryOfPatternsEntry[entry] = count;
                entries[count++] = new Entry(PlaceOf[position], PlaceOf[pattern.Rows[entry]]);
            }
        }

        (updates, levels) = ListUpdates(order, levelOf);
        Values = new double[(2 * entries.Length) + pattern.Size + 1];
        inversePivots = new double[pattern.Size];
        sentOnward = new double[pattern.Size];
    }

    /// <summary>Of each of the pattern's positions, in the order of this elimination.</summary>
    public int[] PlaceOf { get; }

    /// <summary>What each junction sends for a meter more of its head: both ways for each entry, and then to fixed heads.</summary>
    public double[] Values { get; }

    /// <summary>Takes what a fixed head would send, which no equation needs.</summary>
    public int UnusedSlot => Values.Length - 1;

    /// <summary>In <see cref="Values"/>, of what one position sends to another.</summary>
    public int SlotOf(int from, int to) => (2 * entryOfPatternsEntry[pattern.EntryOf(from, to)]) + (from < to ? 0 : 1);

    public int SlotToFixedHeadsOf(int position) => (2 * entries.Length) + PlaceOf[position];

    public void Factor()
    {
        Array.Clear(sentOnward);
        var done = default(Level);
        foreach (var level in levels)
        {
            FindPivots(done, level);
            Eliminate(done, level);
            done = level;
        }
    }

    /// <summary>Turns the surplus at each place into its rise. A floating zone keeps the head of its last junction.</summary>
    public void Solve(double[] surpluses)
    {
        var (values, all) = (Values, entries);
        for (var entry = 0; entry < all.Length; entry++)
            surpluses[all[entry].Row] += values[2 * entry] * surpluses[all[entry].Column];

        var inverses = inversePivots;
        for (var place = 0; place < inverses.Length; place++)
            surpluses[place] *= inverses[place];

        for (var entry = all.Length - 1; entry >= 0; entry--)
            surpluses[all[entry].Column] +=
                values[(2 * entry) + 1] * inverses[all[entry].Column] * surpluses[all[entry].Row];
    }

    /// <summary>A junction's level is above those of all that are eliminated into it.</summary>
    private static int[] LevelsOf(SparsePattern pattern)
    {
        var levelOf = new int[pattern.Size];
        for (var position = 0; position < pattern.Size; position++)
        {
            foreach (var later in pattern.RowsOf(position))
                levelOf[later] = Math.Max(levelOf[later], levelOf[position] + 1);
        }

        return levelOf;
    }

    private (Update[], Level[]) ListUpdates(int[] order, int[] levelOf)
    {
        List<Update> listed = [];
        List<Level> ends = [];
        var entriesSoFar = 0;
        foreach (var (place, position) in order.Index())
        {
            var (start, end) = (pattern.ColumnStarts[position], pattern.ColumnStarts[position + 1]);
            for (var first = start; first < end; first++)
            {
                for (var second = first + 1; second < end; second++)
                    listed.Add(
                        new Update(
                            SlotOf(pattern.Rows[first], pattern.Rows[second]),
                            2 * entryOfPatternsEntry[first],
                            2 * entryOfPatternsEntry[second]
                        )
                    );
            }

            entriesSoFar += end - start;
            var endsALevel = place == order.Length - 1 || levelOf[order[place + 1]] != levelOf[position];
            if (endsALevel)
                ends.Add(new Level(place + 1, entriesSoFar, listed.Count));
        }

        return ([.. listed], [.. ends]);
    }

    private void FindPivots(Level start, Level end)
    {
        var (values, all, onward) = (Values, entries, sentOnward);
        var toFixedHeads = values.AsSpan(2 * all.Length);
        for (var entry = start.Entries; entry < end.Entries; entry++)
            onward[all[entry].Column] += values[2 * entry];

        for (var place = start.Places; place < end.Places; place++)
        {
            var pivot = toFixedHeads[place] + onward[place];
            var inverse = pivot > 0 ? 1 / pivot : 0;
            inversePivots[place] = inverse;
            toFixedHeads[place] = pivot > 0 ? toFixedHeads[place] * inverse : 1;
        }
    }

    /// <summary>What a junction sent to an eliminated one now goes straight on to where that one sent it.</summary>
    private void Eliminate(Level start, Level end)
    {
        var (values, all, inverses) = (Values, entries, inversePivots);
        var toFixedHeads = values.AsSpan(2 * all.Length);
        for (var entry = start.Entries; entry < end.Entries; entry++)
        {
            var (column, row) = all[entry];
            values[2 * entry] *= inverses[column];
            toFixedHeads[row] += values[(2 * entry) + 1] * toFixedHeads[column];
        }

        foreach (var (target, first, second) in updates.AsSpan(start.Updates..end.Updates))
        {
            values[target] += values[first + 1] * values[second];
            values[target + 1] += values[second + 1] * values[first];
        }
    }

    private readonly record struct Entry(int Column, int Row);

    /// <summary>The slots of the coupling between two neighbors of a junction, and of its coupling to each.</summary>
    private readonly record struct Update(int Target, int First, int Second);

    /// <summary>How many of each are done at its end.</summary>
    private readonly record struct Level(int Places, int Entries, int Updates);
}
