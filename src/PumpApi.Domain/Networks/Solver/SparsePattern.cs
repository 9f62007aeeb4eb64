namespace PumpApi.Domain.Networks.Solver;

/// <summary>Where the factors of a network's matrix have entries. It is found once, and serves every step.</summary>
internal sealed class SparsePattern
{
    private const int MostEntriesOfAShortColumn = 6;

    /// <param name="count">Of unknowns.</param>
    /// <param name="pairs">The two ends of each coupling, one after the other.</param>
    /// <param name="budget">Counts the work.</param>
    public SparsePattern(int count, ReadOnlySpan<int> pairs, WorkBudget budget)
    {
        var order = new MinimumDegree(count, pairs, budget);
        PositionOf = order.PositionOf;
        ColumnStarts = order.ColumnStarts;
        RowStarts = new int[count + 1];
        foreach (var unknown in order.Entries)
            RowStarts[PositionOf[unknown] + 1]++;
        for (var row = 0; row < count; row++)
            RowStarts[row + 1] += RowStarts[row];

        // Listing the entries by row, and from there by column again, sorts both.
        Columns = new int[order.Entries.Count];
        var nextInRow = RowStarts[..count];
        for (var column = 0; column < count; column++)
        {
            for (var entry = ColumnStarts[column]; entry < ColumnStarts[column + 1]; entry++)
                Columns[nextInRow[PositionOf[order.Entries[entry]]]++] = column;

            long length = ColumnStarts[column + 1] - ColumnStarts[column];
            Operations += length * (length + 1) / 2;
        }

        Rows = new int[Columns.Length];
        var nextInColumn = ColumnStarts[..count];
        for (var row = 0; row < count; row++)
        {
            foreach (var column in Columns.AsSpan(RowStarts[row]..RowStarts[row + 1]))
                Rows[nextInColumn[column]++] = row;
        }

        KeepOnlyLongColumns();
        Meetings = FindMeetings();
    }

    public int Size => PositionOf.Length;

    /// <summary>Of each unknown in the order of elimination. Rows and columns are such positions.</summary>
    public int[] PositionOf { get; }

    public int[] ColumnStarts { get; }

    /// <summary>Of each entry under the diagonal, by column.</summary>
    public int[] Rows { get; }

    /// <summary>The multiplications of one factorization.</summary>
    public long Operations { get; }

    /// <summary>For each two entries of each short column, in their order: the entry that couples their rows.</summary>
    public int[] Meetings { get; }

    private int[] RowStarts { get; }

    private int[] Columns { get; }

    public ReadOnlySpan<int> RowsOf(int column) => Rows.AsSpan(ColumnStarts[column]..ColumnStarts[column + 1]);

    /// <summary>Nearly all of a town's columns are.</summary>
    public bool IsShort(int column) => ColumnStarts[column + 1] - ColumnStarts[column] <= MostEntriesOfAShortColumn;

    /// <summary>The earlier columns that have an entry in this row, and are not short.</summary>
    public ReadOnlySpan<int> LongColumnsOf(int row) => Columns.AsSpan(RowStarts[row]..RowStarts[row + 1]);

    /// <summary>The entry that couples two positions.</summary>
    public int EntryOf(int one, int other)
    {
        var column = Math.Min(one, other);
        return ColumnStarts[column] + RowsOf(column).BinarySearch(Math.Max(one, other));
    }

    private void KeepOnlyLongColumns()
    {
        var kept = 0;
        for (var row = 0; row < Size; row++)
        {
            var columns = Columns.AsSpan(RowStarts[row]..RowStarts[row + 1]);
            RowStarts[row] = kept;
            foreach (var column in columns)
            {
                if (!IsShort(column))
                    Columns[kept++] = column;
            }
        }

        RowStarts[Size] = kept;
    }

    private int[] FindMeetings()
    {
        List<int> meetings = new(Size);
        for (var column = 0; column < Size; column++)
        {
            if (!IsShort(column))
                continue;

            var rows = RowsOf(column);
            for (var first = 0; first < rows.Length; first++)
            {
                for (var second = first + 1; second < rows.Length; second++)
                    meetings.Add(EntryOf(rows[first], rows[second]));
            }
        }

        return [.. meetings];
    }
}
