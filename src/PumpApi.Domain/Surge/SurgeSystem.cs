using PumpApi.Domain.Networks.Models;
using PumpApi.Domain.Numerics;
using PumpApi.Domain.Surge.Layout;

namespace PumpApi.Domain.Surge;

/// <summary>A line or a network in steady flow, as a surge finds it. It may be studied many times, also on several threads.</summary>
public sealed class SurgeSystem
{
    public const int MostPipes = 10_000;

    private readonly Judgment steady;
    private readonly Func<Beginning, LayoutBuilder> layOut;

    /// <param name="steady">Of the state that it starts from.</param>
    /// <param name="layOut">Lays it out for the way in which a run begins.</param>
    internal SurgeSystem(Judgment steady, Func<Beginning, LayoutBuilder> layOut)
        : this(steady, layOut, layOut(Beginning.Steady)) { }

    private SurgeSystem(Judgment steady, Func<Beginning, LayoutBuilder> layOut, LayoutBuilder builder)
    {
        this.steady = steady;
        this.layOut = layOut;
        PumpOutlet = builder.PumpOutlet;
        LinkIds = builder.LinkIds;
        Landmarks = builder.Landmarks.ToLookup(mark => mark.Name, mark => mark.Place);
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
            faults.Add("$", $"It has {Pipes.Count} pipes with a length, and a surge needs from 1 to {MostPipes}.");
        faults.ThrowIfAny();

        AtmosphereHead = Conditions.Liquid.HeadOf(Conditions.BarometricPressure.Pascals).Meters;
        VaporHead = Conditions.HeadOf(Boiling.PressureOf(Conditions.Liquid), elevation: default);

        // In meters. A vessel at its boiling point is itself at the vapor pressure.
        const double Rounding = 0.01;
        if (Pipes.Find(pipe => pipe.LeastPressureHead < VaporHead - Rounding) is { } boiling)
            throw SurgeFaults.At(
                boiling.Identity.Path.ToString(),
                $"The steady flow is under the vapor pressure in {Spelling.Quote(boiling.Identity.Label)} already, so no surge can start from it. Check the elevations of its ends."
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
    internal Place? PumpOutlet { get; }

    /// <summary>The places that a long section may start or end at.</summary>
    internal ILookup<string, Place> Landmarks { get; }

    internal HashSet<string> LinkIds { get; }

    /// <summary>In meters.</summary>
    internal double AtmosphereHead { get; }

    /// <summary>The vapor pressure as a gauge head, in meters.</summary>
    internal double VaporHead { get; }

    /// <exception cref="SurgeInputException">It lacks something that a surge needs.</exception>
    public static SurgeSystem Of(PumpSizing sizing)
    {
        var displacement = sizing.Basis.Pump.Type switch
        {
            PumpType.Centrifugal => null,
            PumpType.Reciprocating => "pump.reciprocating",
            _ => "pump.type",
        };
        SurgeScope.Require(sizing.Piping.Conditions.Liquid, displacement);
        return LineLayout.Of(sizing);
    }

    /// <summary>Null where it has no duty.</summary>
    /// <exception cref="SurgeInputException">It lacks something that a surge needs.</exception>
    public static SurgeSystem? Of(OperatingPoint point)
    {
        SurgeScope.Require(
            point.System.Conditions.Liquid,
            point.Station.Pumps[0].Displacement is null ? null : "pumps[0].type"
        );
        return point.Duty is { } duty ? LineLayout.Of(duty, point.Station.Arrangement, point.Judge()) : null;
    }

    /// <summary>The same, but a study that cannot begin in this line is refused even where the pumps have no duty.</summary>
    /// <exception cref="SurgeInputException">It lacks something that a surge needs.</exception>
    public static SurgeSystem? Of(OperatingPoint point, SurgeStudy study)
    {
        LineLayout.RefuseIfEmptyAtRest(point.System.Discharge, new Beginning(study));
        return Of(point);
    }

    /// <summary>Null where it has no solution.</summary>
    /// <exception cref="SurgeInputException">It lacks something that a surge needs.</exception>
    public static SurgeSystem? Of(NetworkSolution solution) => Of(solution, tanks: []);

    /// <summary>The same, where the levels of some vessels move. Null where it has no solution.</summary>
    /// <exception cref="SurgeInputException">It lacks something that a surge needs.</exception>
    public static SurgeSystem? Of(NetworkSolution solution, IReadOnlyList<Tank> tanks)
    {
        var displacement = solution.Network.Links.Index().Where(link => link.Item is PumpLink { IsDisplacement: true });
        SurgeScope.Require(
            solution.Network.Conditions.Liquid,
            displacement.Select(link => Network.LinkPath(link.Index).Field("pump.type")).FirstOrDefault()
        );
        return solution.State is { } state
            ? new(solution.Judgment, beginning => new NetworkLayout(solution.Network, state, tanks, beginning).Build())
            : null;
    }

    /// <summary>
    /// As it stands before a study's events: with the pumps that they start at rest, the valves that they open shut, and its profiles cut at the devices.
    /// </summary>
    internal SurgeSystem Before(SurgeStudy study) =>
        new Beginning(study) is var beginning && (beginning.MayChangeTheLayout || CutsAProfile(beginning))
            ? new SurgeSystem(steady, layOut, layOut(beginning))
            : this;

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

        // The steady state knows nothing of the duty of a pump whose link is closed in it.
        foreach (var pump in Pumps.Where(pump => pump is { IsAtRest: true, Link: not null }))
        {
            findings.Add(Check.Lacking(CheckKind.Npsh, FieldPath.Of(pump.Path), needs: null));
            findings.Add(Check.Lacking(CheckKind.Motor, FieldPath.Of(pump.Path), needs: null));
        }

        return findings.ToJudgment();
    }

    private bool CutsAProfile(Beginning beginning) =>
        Pipes.Exists(pipe => pipe.Stretch?.Points.Any(point => beginning.HasADeviceAt(point.Name)) is true);
}
