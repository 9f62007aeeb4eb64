using PumpApi.Domain.Networks.Models;
using PumpApi.Domain.Numerics;
using PumpApi.Domain.Surge.Layout;

namespace PumpApi.Domain.Surge;

/// <summary>A line or a network in steady flow, as a surge finds it. It may be studied many times, also on several threads.</summary>
public sealed class SurgeSystem
{
    public const int MostPipes = 10_000;

    private readonly Judgment steady;

    internal SurgeSystem(LayoutBuilder builder, Judgment steady)
    {
        this.steady = steady;
        ShortSegments = builder.ShortSegments;
        LeftOut = builder.LeftOut;
        Conditions = builder.Conditions;
        Passages = builder.Passages;
        Named = builder.Named;
        Pipes = [.. Passages.OfType<Conduit>()];
        Pumps = [.. Passages.OfType<Machine>()];
        Places = [.. Passages.SelectMany(passage => new[] { passage.From, passage.To }).Distinct()];
        foreach (var passage in Passages)
        {
            passage.From.Passages.Add(passage);
            passage.To.Passages.Add(passage);
        }

        var faults = builder.Faults;
        if (Conditions.Liquid.VaporPressure is null)
            faults.Add("fluid.vaporPressure", $"Is needed: the column parts at that pressure.");
        if (Pipes.Count is 0 or > MostPipes)
            faults.Add("$", $"It has {Pipes.Count} open pipes with a length, and a surge needs from 1 to {MostPipes}.");
        faults.ThrowIfAny();

        AtmosphereHead = Conditions.Liquid.HeadOf(Conditions.BarometricPressure.Pascals).Meters;
        VaporHead = Conditions.HeadOf(Boiling.PressureOf(Conditions.Liquid), elevation: default);

        // In meters. A vessel at its boiling point is itself at the vapor pressure.
        const double Rounding = 0.01;
        if (
            Pipes.Find(pipe =>
                Math.Min(pipe.From.Head - pipe.From.Elevation, pipe.To.Head - pipe.To.Elevation) < VaporHead - Rounding
            ) is
            { } boiling
        )
            throw SurgeFaults.At(
                boiling.Identity.Path.ToString(),
                $"The steady flow is under the vapor pressure here already, so no surge can start from it."
            );
    }

    public Conditions Conditions { get; }

    internal List<Passage> Passages { get; }

    internal List<Place> Places { get; }

    internal List<Conduit> Pipes { get; }

    internal List<Machine> Pumps { get; }

    internal List<ShortSegment> ShortSegments { get; }

    /// <summary>The segments that are not part of the run.</summary>
    internal List<FieldPath> LeftOut { get; }

    internal Dictionary<string, Place?> Named { get; }

    /// <summary>Of a line.</summary>
    internal Place? PumpOutlet { get; init; }

    /// <summary>In meters.</summary>
    internal double AtmosphereHead { get; }

    /// <summary>The vapor pressure as a gauge head, in meters.</summary>
    internal double VaporHead { get; }

    /// <exception cref="SurgeInputException">It lacks something that a surge needs.</exception>
    public static SurgeSystem Of(PumpSizing sizing) => LineLayout.Of(sizing);

    /// <summary>Null where it has no duty.</summary>
    /// <exception cref="SurgeInputException">It lacks something that a surge needs.</exception>
    public static SurgeSystem? Of(OperatingPoint point) =>
        point.Duty is { } duty ? LineLayout.Of(duty, point.Station.Arrangement, point.Judge()) : null;

    /// <summary>Null where it has no solution.</summary>
    /// <exception cref="SurgeInputException">It lacks something that a surge needs.</exception>
    public static SurgeSystem? Of(NetworkSolution solution) =>
        solution.State is { } state ? NetworkLayout.Of(solution.Network, state, solution.Judgment) : null;

    /// <summary>The places that can be reached from one, by passages that may be left in that way. A fixed head ends a way.</summary>
    internal static HashSet<Place> Reach(Place start, Func<Passage, Place, bool> mayLeave)
    {
        IEnumerable<Place> NeighborsOf(Place place) =>
            place != start && place.KeepsItsHead
                ? []
                : place
                    .Passages.Where(passage => mayLeave(passage, place))
                    .Select(passage => passage.OtherEndOf(place));

        return [.. Walk.From([start], NeighborsOf)];
    }

    /// <summary>The longest that a wave takes from any of these places to any other, by the quickest way, in seconds.</summary>
    internal static double TravelTimeFrom(IEnumerable<Place> starts)
    {
        static IEnumerable<(Place, Passage, double)> StepsFrom(Place place) =>
            place.Passages.Select(passage =>
                (passage.OtherEndOf(place), passage, (passage as Conduit)?.TravelTime ?? 0)
            );

        return Walk.NearestFirst(starts, StepsFrom).Last().Distance;
    }

    /// <summary>The pipes along the greatest flow to a passage and on from it, each with whether the flow runs its own way.</summary>
    internal List<SectionLeg> SectionThrough(Passage passage)
    {
        HashSet<Passage> passed = [passage];
        List<Passage> Follow(Place place, int direction)
        {
            IEnumerable<(Place, Passage, double)> StepsFrom(Place at) =>
                at.KeepsItsHead
                    ? []
                    : at.Passages.Select(next =>
                        (next.OtherEndOf(at), next, direction * (next.From == at ? next.Flow : -next.Flow))
                    );

            return [.. Walk.AlongTheGreatestFlow(place, StepsFrom).Select(way => way.Step).TakeWhile(passed.Add)];
        }

        var (inlet, outlet) = passage.Flow >= 0 ? (passage.From, passage.To) : (passage.To, passage.From);
        var (onward, back) = (Follow(outlet, direction: 1), Follow(inlet, direction: -1));
        back.Reverse();
        return
        [
            .. back.Concat(onward)
                .OfType<Conduit>()
                .Select(pipe => new SectionLeg(Pipes.IndexOf(pipe), pipe.Flow >= 0)),
        ];
    }

    /// <summary>
    /// Joins what a surge has found to what the steady state has. The surge's limits take the place of the ratings.
    /// </summary>
    internal Judgment JudgmentWith(Judgment surge)
    {
        var findings = new Findings();
        findings.Warnings.AddRange([.. surge.Warnings, .. steady.Warnings]);
        findings.Checks.Add(surge.Tally);
        findings.Checks.Add(steady.Tally, except: CheckKind.PressureRating);
        if (steady.Tally.WorstOf(CheckKind.PressureRating) is { Warning: not null } overItsRating)
            findings.Checks.Add(overItsRating);

        return findings.ToJudgment();
    }
}
