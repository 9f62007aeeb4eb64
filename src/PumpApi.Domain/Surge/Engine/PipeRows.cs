using PumpApi.Domain.Surge.Layout;

namespace PumpApi.Domain.Surge.Engine;

/// <summary>
/// Finds short pipes that follow each other with nothing between them, as the pieces of a surveyed main do.
/// </summary>
internal static class PipeRows
{
    // A greater change of impedance reflects so much that each pipe needs a fit of its own.
    private const double MostContrast = 1.5;

    /// <summary>Each of the pipes stands in one row, in the order in which a wave passes them.</summary>
    public static IEnumerable<List<Conduit>> Of(IReadOnlyList<Conduit> pipes)
    {
        HashSet<Conduit> left = [.. pipes];
        List<Conduit> Follow(Conduit pipe, Place end)
        {
            List<Conduit> passed = [];
            while (NextOf(pipe, end) is { } next && left.Remove(next))
            {
                passed.Add(next);
                (pipe, end) = (next, next.OtherEndOf(end));
            }

            return passed;
        }

        foreach (var pipe in pipes.Where(left.Remove))
        {
            var before = Follow(pipe, pipe.From);
            before.Reverse();
            yield return [.. before, pipe, .. Follow(pipe, pipe.To)];
        }
    }

    private static Conduit? NextOf(Conduit pipe, Place end)
    {
        if (end is not { KeepsItsHead: false, Passages: [Conduit one, Conduit other] })
            return null;

        var isAlike =
            Math.Max(one.Impedance, other.Impedance) <= MostContrast * Math.Min(one.Impedance, other.Impedance);
        return isAlike ? (one == pipe ? other : one) : null;
    }
}
