using PumpApi.Domain.Numerics;
using PumpApi.Domain.Surge.Layout;

namespace PumpApi.Domain.Surge;

/// <summary>Finds the ways through a system that its long sections are drawn along.</summary>
internal sealed class LongSections(SurgeSystem system, Passage source)
{
    private readonly Dictionary<Conduit, int> indexOf = system
        .Pipes.Index()
        .ToDictionary(pipe => pipe.Item, pipe => pipe.Index);

    /// <summary>Along the greatest flow to the event, and on from it.</summary>
    public List<SectionLeg> ThroughTheEvent() => LegsOf(Extended([StepAlong(source)]));

    /// <summary>One way through both pipes if there is such, and else one through each.</summary>
    public List<List<SectionLeg>> Through(int one, int other)
    {
        List<List<SectionLeg>> ways =
        [
            ThroughTheEvent(),
            FromTheEventThrough(system.Pipes[one]),
            FromTheEventThrough(system.Pipes[other]),
        ];
        List<List<SectionLeg>> Passing(int pipe) => ways.FindAll(way => way.Exists(leg => leg.Pipe == pipe));
        return Passing(one).Intersect(Passing(other)).FirstOrDefault() is { } both
            ? [both]
            : [Passing(one)[0], Passing(other)[0]];
    }

    /// <summary>The shortest way between two places. Without an end it follows the greatest flow.</summary>
    /// <exception cref="SurgeInputException">A name is not known, or no pipes join the two.</exception>
    public List<SectionLeg> Between(string? from, string? to)
    {
        List<Place> starts = from is null ? [Extended([StepAlong(source)])[0].From] : PlacesNamed(from, "from");
        var steps = to is null
            ? starts.Select(start => Follow(start, direction: 1, passed: [])).MaxBy(way => way.Count)
            : ShortestWay(starts, PlacesNamed(to, "to"));
        return LegsOf(steps ?? []) is [_, ..] legs
            ? legs
            : throw SurgeFaults.At(
                to is null ? "from" : "to",
                $"No pipes of the surge lie between the two ends of the long section."
            );
    }

    private static Step StepAlong(Passage passage) => new(passage, passage.Flow >= 0 ? passage.From : passage.To);

    // Null where none leads there. Of several ends, the first that can be reached counts.
    private static List<Step>? ShortestWay(List<Place> starts, List<Place> ends)
    {
        static IEnumerable<(Place, Passage, double)> StepsFrom(Place place) =>
            place.Passages.Select(passage => (passage.OtherEndOf(place), passage, (passage as Conduit)?.Length ?? 0));

        var cameBy = Walk.NearestFirst(starts, StepsFrom).ToDictionary(way => way.Node, way => way.LastStep);
        if (ends.Find(cameBy.ContainsKey) is not { } at)
            return null;

        List<Step> steps = [];
        while (cameBy[at] is { } passage)
        {
            at = passage.OtherEndOf(at);
            steps.Add(new Step(passage, at));
        }

        steps.Reverse();
        return steps;
    }

    // With the flow where the direction is 1, and against it where it is −1. Where nothing flows, it goes by the links' own direction.
    private static List<Step> Follow(Place at, int direction, HashSet<Passage> passed)
    {
        List<Step> steps = [];
        while (NextFrom(at, direction, passed) is { } passage && passed.Add(passage))
        {
            steps.Add(new Step(passage, at));
            at = passage.OtherEndOf(at);
            if (at.KeepsItsHead)
                break;
        }

        return steps;
    }

    private static Passage? NextFrom(Place at, int direction, HashSet<Passage> passed)
    {
        double FlowOf(Passage passage) => direction * (passage.From == at ? passage.Flow : -passage.Flow);
        var ways = at.Passages.FindAll(passage => !passed.Contains(passage));
        var isAtRest = at.Passages.TrueForAll(passage => passage.Flow == 0);
        return isAtRest
            ? ways.Find(passage => (passage.From == at) == (direction > 0))
            : ways.Where(passage => FlowOf(passage) > 0).MaxBy(FlowOf);
    }

    private static List<Step> Extended(List<Step> steps)
    {
        HashSet<Passage> passed = [.. steps.Select(step => step.Passage)];
        var onward = steps[^1].To.KeepsItsHead ? [] : Follow(steps[^1].To, direction: 1, passed);
        var back = steps[0].From.KeepsItsHead ? [] : Follow(steps[0].From, direction: -1, passed);
        return [.. back.Select(step => step.Reversed).Reverse(), .. steps, .. onward];
    }

    private List<SectionLeg> FromTheEventThrough(Conduit pipe)
    {
        var ways = new[] { pipe.From, pipe.To }.Select(end => ShortestWay([source.From, source.To], [end]));
        if (
            ways.OfType<List<Step>>().FirstOrDefault(way => way.TrueForAll(step => step.Passage != pipe))
            is not { } toIt
        )
            return LegsOf(Extended([StepAlong(pipe)]));

        var entry = toIt is [.., var last]
            ? last.To
            : (pipe.From == source.From || pipe.From == source.To ? pipe.From : pipe.To);
        List<Step> steps = [.. toIt, new Step(pipe, entry)];
        var liesUpstream = steps[0].From == StepAlong(source).From;
        return LegsOf(Extended(liesUpstream ? [.. steps.Select(step => step.Reversed).Reverse()] : steps));
    }

    private List<Place> PlacesNamed(string name, string path) =>
        system.Landmarks[name].ToList() is [_, ..] places
            ? places
            : throw SurgeFaults.At(
                path,
                Cast.NoSuch(
                    system.PumpOutlet is null ? "node" : "segment",
                    name,
                    system.Landmarks.Select(mark => mark.Key)
                )
            );

    private List<SectionLeg> LegsOf(List<Step> steps) =>
        [
            .. steps
                .Where(step => step.Passage is Conduit)
                .Select(step => new SectionLeg(
                    indexOf[(Conduit)step.Passage],
                    IsForward: step.From == step.Passage.From
                )),
        ];

    private readonly record struct Step(Passage Passage, Place From)
    {
        public Place To => Passage.OtherEndOf(From);

        public Step Reversed => new(Passage, To);
    }
}
