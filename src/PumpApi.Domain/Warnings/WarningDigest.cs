namespace PumpApi.Domain.Warnings;

/// <summary>The warnings that say the same thing of several places or cases, for a reader who wants it once.</summary>
/// <param name="Worst">The one with the worst figure.</param>
/// <param name="Others">The rest, but for the slight doubts of other cases.</param>
/// <param name="LeftOut">How many more there are that the answer only counts.</param>
public sealed record WarningDigest(Warning Worst, IReadOnlyList<Warning> Others, int LeftOut)
{
    /// <summary>The gravest first, and otherwise in the order in which they first come.</summary>
    public static IReadOnlyList<WarningDigest> Of(IEnumerable<Warning> warnings)
    {
        var all = warnings.ToLookup(warning => warning.LeftOut > 0);
        var digests = all[false]
            .GroupBy(warning => (warning.Code, warning.Severity, warning.Gist))
            .Select(OfAlike)
            .ToList();
        foreach (var counter in all[true])
        {
            var index = digests.FindIndex(digest =>
                digest.Worst.Code == counter.Code && digest.Worst.Severity == counter.Severity
            );
            if (index < 0)
                digests.Add(new WarningDigest(counter, Others: [], LeftOut: 0));
            else
                digests[index] = digests[index] with { LeftOut = digests[index].LeftOut + counter.LeftOut };
        }

        return [.. digests.OrderByDescending(digest => digest.Worst.Severity)];
    }

    private static WarningDigest OfAlike(IEnumerable<Warning> alike)
    {
        var worst = alike.Aggregate((one, other) => Outweighs(other, one) ? other : one);
        bool IsWorthNaming(Warning other) => other != worst && !(other.IsSlight && other.Case != worst.Case);
        return new WarningDigest(worst, [.. alike.Where(IsWorthNaming)], LeftOut: 0);
    }

    private static bool Outweighs(Warning one, Warning other) =>
        one.IsSlight == other.IsSlight ? one.IsWorseThan(other) : other.IsSlight;
}
