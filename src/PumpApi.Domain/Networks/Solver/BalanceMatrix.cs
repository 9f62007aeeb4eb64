using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace PumpApi.Domain.Networks.Solver;

/// <summary>
/// The linear balance of the junctions: how much more each sends to each neighbor, and to fixed heads, for a meter more
/// of its own head. A valve that holds a pressure answers to one end only, so the matrix is not symmetric.
/// </summary>
/// <remarks>
/// Gaussian elimination after Grassmann, Taksar and Heyman (1985): a pivot is the sum of what its junction still sends
/// anywhere, so nothing is ever subtracted. Conductances 10¹⁵ apart lose no digits, and a zone that reaches no fixed
/// head has a pivot of exactly 0.
/// </remarks>
internal sealed class BalanceMatrix(SparsePattern pattern)
{
    private const int Onward = 0;
    private const int Back = 1;

    /// <summary>
    /// For each entry: what the earlier junction sends to the later, and what that sends back. Factoring divides the
    /// first by its pivot.
    /// </summary>
    private readonly Vector128<double>[] couplings = new Vector128<double>[pattern.Rows.Length];
    private readonly Vector128<double>[] column = new Vector128<double>[pattern.Size];
    private readonly double[] toFixedHeads = new double[pattern.Size];
    private readonly double[] inversePivots = new double[pattern.Size];
    private readonly int[] nextEntry = new int[pattern.Size];
    private readonly int[] leaderOf = new int[pattern.Size];
    private readonly double[] greatest = new double[pattern.Size];

    /// <summary>
    /// For each zone that reaches no fixed head: its last position, and what its flows leave over in the last solution.
    /// </summary>
    public List<(int Position, double Surplus)> FloatingZones { get; } = [];

    /// <summary>Whether it is the last junction of a zone that reaches no fixed head. After factoring.</summary>
    public bool LeadsAFloatingZone(int position) => inversePivots[position] == 0;

    public void Clear()
    {
        Array.Clear(couplings);
        Array.Clear(toFixedHeads);
    }

    /// <summary>Where <see cref="AddCoupling"/> keeps what one position sends to another.</summary>
    public int SlotOf(int from, int to) => (2 * pattern.EntryOf(from, to)) + (from < to ? Onward : Back);

    public void AddCoupling(int slot, double sent, double sentBack)
    {
        var slots = MemoryMarshal.Cast<Vector128<double>, double>(couplings.AsSpan());
        var otherOfTheEntry = slot ^ 1;
        slots[slot] += sent;
        slots[otherOfTheEntry] += sentBack;
    }

    public void AddFixedHead(int position, double conductance) => toFixedHeads[position] += conductance;

    /// <remarks>
    /// What a junction sent to an eliminated one goes straight on to that one's other neighbors, and likewise back. A
    /// short column passes that on at once. A long one would need too long a list of places, so its neighbors fetch it.
    /// </remarks>
    public void Factor()
    {
        var meeting = 0;
        for (var position = 0; position < pattern.Size; position++)
        {
            var start = pattern.ColumnStarts[position];
            var rows = pattern.RowsOf(position);
            var entries = couplings.AsSpan(start, rows.Length);
            if (!pattern.LongColumnsOf(position).IsEmpty)
                FetchFromLongColumns(position, entries, rows);

            DivideByThePivot(position, entries);
            if (pattern.IsShort(position))
                meeting = PassOn(position, entries, rows, meeting);
            else
                nextEntry[position] = start;
        }
    }

    /// <summary>
    /// Turns each junction's surplus of flow into the rise of head that sends it away. A floating zone keeps the head
    /// of its last junction.
    /// </summary>
    public void Solve(double[] values)
    {
        var starts = pattern.ColumnStarts;
        var rows = pattern.Rows;
        for (var position = 0; position < values.Length; position++)
        {
            var surplus = values[position];
            for (var entry = starts[position]; entry < starts[position + 1]; entry++)
                values[rows[entry]] += couplings[entry][Onward] * surplus;
        }

        FloatingZones.Clear();
        for (var position = values.Length - 1; position >= 0; position--)
        {
            var surplus = values[position] + SentBack(position, values);
            if (LeadsAFloatingZone(position))
                FloatingZones.Add((position, surplus));
            values[position] = surplus * inversePivots[position];
        }
    }

    /// <summary>
    /// Given ±1 at the last junctions of floating zones and 0 elsewhere, finds how the other heads follow. Each zone's
    /// greatest rise is then ±1.
    /// </summary>
    public void Follow(double[] rises)
    {
        Array.Clear(greatest);
        for (var position = rises.Length - 1; position >= 0; position--)
        {
            leaderOf[position] = position;
            for (var entry = pattern.ColumnStarts[position]; entry < pattern.ColumnStarts[position + 1]; entry++)
            {
                var later = pattern.Rows[entry];
                var share = couplings[entry][Back] * rises[later] * inversePivots[position];
                rises[position] += share;
                if (share != 0)
                    leaderOf[position] = leaderOf[later];
            }

            greatest[leaderOf[position]] = Math.Max(greatest[leaderOf[position]], Math.Abs(rises[position]));
        }

        for (var position = 0; position < rises.Length; position++)
        {
            if (rises[position] != 0)
                rises[position] /= greatest[leaderOf[position]];
        }
    }

    private double SentBack(int position, double[] rises)
    {
        var rows = pattern.Rows;
        var flow = 0.0;
        for (var entry = pattern.ColumnStarts[position]; entry < pattern.ColumnStarts[position + 1]; entry++)
            flow += couplings[entry][Back] * rises[rows[entry]];
        return flow;
    }

    private void DivideByThePivot(int position, Span<Vector128<double>> entries)
    {
        var pivot = toFixedHeads[position];
        foreach (var entry in entries)
            pivot += entry[Onward];

        var inverse = pivot > 0 ? 1 / pivot : 0;
        foreach (ref var entry in entries)
            entry *= Vector128.Create(inverse, 1);

        inversePivots[position] = inverse;
        // What is sent to a floating zone stays there, as it would at a fixed head.
        toFixedHeads[position] = pivot > 0 ? toFixedHeads[position] * inverse : 1;
    }

    /// <summary>Takes and returns its place among the pattern's meetings.</summary>
    private int PassOn(int position, ReadOnlySpan<Vector128<double>> entries, ReadOnlySpan<int> rows, int meeting)
    {
        for (var first = 0; first < entries.Length; first++)
        {
            var link = entries[first];
            toFixedHeads[rows[first]] += link[Back] * toFixedHeads[position];

            var factor = Vector128.Create(link[Back], link[Onward]);
            for (var second = first + 1; second < entries.Length; second++)
                couplings[pattern.Meetings[meeting++]] += entries[second] * factor;
        }

        return meeting;
    }

    private void FetchFromLongColumns(int position, Span<Vector128<double>> entries, ReadOnlySpan<int> rows)
    {
        for (var index = 0; index < rows.Length; index++)
            column[rows[index]] = entries[index];
        foreach (var earlier in pattern.LongColumnsOf(position))
            Fetch(earlier, position);
        for (var index = 0; index < rows.Length; index++)
            entries[index] = column[rows[index]];
    }

    private void Fetch(int earlier, int position)
    {
        var entry = nextEntry[earlier]++;
        var link = couplings[entry];
        toFixedHeads[position] += link[Back] * toFixedHeads[earlier];

        var factor = Vector128.Create(link[Back], link[Onward]);
        var count = pattern.ColumnStarts[earlier + 1] - entry - 1;
        var rows = pattern.Rows.AsSpan(entry + 1, count);
        var others = couplings.AsSpan(entry + 1, count);
        var target = column;
        for (var index = 0; index < rows.Length; index++)
            target[rows[index]] += others[index] * factor;
    }
}
