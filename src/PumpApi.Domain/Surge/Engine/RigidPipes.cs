using PumpApi.Domain.Networks.Solver;
using PumpApi.Domain.Surge.Layout;

namespace PumpApi.Domain.Surge.Engine;

/// <summary>
/// Chooses the pipes whose liquid is taken to move as one body. Those that touch count together.
/// </summary>
internal static class RigidPipes
{
    // The risers of a manifold lie side by side, so together they may be somewhat longer than one may be.
    private const double GroupOverOne = 4;

    // A group is solved as a whole, at a cost that goes with the cube of its size.
    private const int MostInAGroup = 20;

    /// <param name="candidates">The shortest are taken first.</param>
    /// <param name="longest">The greatest travel time of one, in seconds.</param>
    /// <param name="system">Has the pumps and valves that join them.</param>
    public static HashSet<Conduit> Among(IEnumerable<Conduit> candidates, double longest, SurgeSystem system)
    {
        var indexOf = system.Places.Index().ToDictionary(place => place.Item, place => place.Index);
        var groups = new DisjointSets(indexOf.Count);
        var sums = new (double TravelTime, int Count)[indexOf.Count];
        List<int> GroupsAt(Passage passage) =>
            [
                .. new[] { passage.From, passage.To }
                    .Where(place => !place.KeepsItsHead)
                    .Select(place => groups.GroupOf(indexOf[place]))
                    .Distinct(),
            ];

        foreach (var passage in system.Passages.Where(passage => passage is not Conduit))
        {
            if (GroupsAt(passage) is [var one, var other])
                groups.Join(one, other);
        }

        HashSet<Conduit> rigid = [];
        foreach (var pipe in candidates.Where(pipe => pipe.TravelTime < longest).OrderBy(pipe => pipe.TravelTime))
        {
            var touched = GroupsAt(pipe);
            var travelTime = pipe.TravelTime + touched.Sum(group => sums[group].TravelTime);
            var count = 1 + touched.Sum(group => sums[group].Count);
            if (travelTime > GroupOverOne * longest || count > MostInAGroup)
                continue;

            rigid.Add(pipe);
            if (touched is [var first, ..])
            {
                groups.Join(first, touched[^1]);
                sums[groups.GroupOf(first)] = (travelTime, count);
            }
        }

        return rigid;
    }
}
