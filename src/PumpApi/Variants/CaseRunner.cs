namespace PumpApi.Variants;

/// <summary>Reads and computes each case, and refuses the request with the faults of all.</summary>
internal static class CaseRunner
{
    /// <summary>Links, segments and pieces of equipment, whose working the answer holds for every case.</summary>
    public const long MostParts = 200_000;

    /// <summary>Of the same, in all cases together.</summary>
    public const long HugeParts = MostParts / 4;

    public static List<TResult> Run<TRequest, TResult>(
        List<CaseInput> cases,
        VariantReader<TRequest> variants,
        Action<TRequest, CaseInput> complete,
        Func<TRequest, CaseInput, TResult> compute,
        IReadOnlyList<Assignment>? before = null
    )
        where TRequest : class, new()
    {
        var faults = new Faults();
        List<TResult> results = [];
        foreach (var (index, one) in cases.Index())
        {
            var request = variants.Make(one.Set ?? [], made => complete(made, one), out var found, before);
            try
            {
                if (request is not null && faults.ByPath.Count == 0)
                    results.Add(compute(request, one));
            }
            catch (Refusal refusal) when (refusal.Faults?.Covers("cases") is false)
            {
                found.AddRange(VariantReader<TRequest>.MessagesOf(refusal.Faults));
            }

            found.ForEach(message => faults.Add($"cases[{index}].set", message));
        }

        return faults.ByPath.Count == 0 ? results : throw Refusal.Of(faults);
    }
}

/// <summary>The sum of something over all the runs of a request, and its limit.</summary>
internal sealed class Allowance(long most, string what, string path)
{
    private long spent;

    public void Spend(long count)
    {
        spent += count;
        if (spent > most)
            throw Refusal.At(path, $"Together they come to more than {most} {what}. Split the request.");
    }
}
