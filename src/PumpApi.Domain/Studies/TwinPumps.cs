using PumpApi.Domain.Numerics;

namespace PumpApi.Domain.Studies;

/// <summary>
/// Finds the pumps of a network that are one purchase: those with the same curve, speed and trim in some case, or that are said to be the same.
/// </summary>
internal sealed class TwinPumps
{
    private readonly ILookup<string, string> alike;

    public TwinPumps(IEnumerable<Network> cases)
    {
        var pairs =
            from network in cases
            from kind in network.Links.OfType<CurvePumpLink>().GroupBy(link => link.Pump, SamePump.Comparer)
            from link in kind.Skip(1)
            select (First: kind.First().Id, Other: link.Id);
        var named =
            from network in cases
            from link in network.Links.OfType<PumpLink>()
            let original = link.SameAs
            where original is not null
            select (First: original, Other: link.Id);
        alike = pairs
            .Concat(named)
            .Distinct()
            .SelectMany(pair => new[] { pair, (First: pair.Other, Other: pair.First) })
            .ToLookup(pair => pair.First, pair => pair.Other);
    }

    /// <summary>The ids of the other links.</summary>
    public List<string> Of(string link) => [.. Walk.From([link], id => alike[id]).Where(id => id != link)];

    private sealed class SamePump : IEqualityComparer<Pump>
    {
        public static readonly SamePump Comparer = new();

        public bool Equals(Pump? one, Pump? other) =>
            one is not null
            && other is not null
            && RunOf(one) == RunOf(other)
            && one.Curve.Points.SequenceEqual(other.Curve.Points)
            && (one.Displacement is null) == (other.Displacement is null);

        public int GetHashCode(Pump pump) => HashCode.Combine(RunOf(pump), pump.Curve.Points[^1]);

        private static (RotationalSpeed? CurveSpeed, double Speed, double Trim) RunOf(Pump pump) =>
            (pump.CurveSpeed, pump.SpeedRatio, pump.ImpellerRatio);
    }
}
