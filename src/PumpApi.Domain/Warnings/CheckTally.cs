namespace PumpApi.Domain.Warnings;

/// <summary>Folds checks into one row for each kind. Its memory does not grow with the number of cases or times.</summary>
internal sealed class CheckTally
{
    private static readonly int KindCount = Enum.GetValues<CheckKind>().Length;

    private readonly KindTally?[] kinds = new KindTally?[KindCount];

    public bool IsComplete => Array.TrueForAll(kinds, static tally => tally is null || tally.NotMade == 0);

    public void Add(in Check check) => TallyOf(check.Kind).Add(check);

    /// <param name="other">It is left as it is.</param>
    /// <param name="inCase">The name of the case that its checks are of.</param>
    /// <param name="except">A kind that is left out.</param>
    public void Add(CheckTally other, string? inCase = null, CheckKind? except = null)
    {
        for (var index = 0; index < KindCount; index++)
        {
            if (other.kinds[index] is { IsEmpty: false } tally && (CheckKind)index != except)
                TallyOf((CheckKind)index).Add(tally, inCase);
        }
    }

    public Check? WorstOf(CheckKind kind) => kinds[(int)kind]?.Worst;

    public void Clear()
    {
        foreach (var tally in kinds)
            tally?.Clear();
    }

    public List<CheckRow> ToRows() =>
        [.. kinds.OfType<KindTally>().Where(tally => !tally.IsEmpty).Select(tally => tally.ToRow())];

    private KindTally TallyOf(CheckKind kind) => kinds[(int)kind] ??= new KindTally(kind);
}
