using PumpApi.Domain.Surge.Engine;
using PumpApi.Domain.Surge.Layout;

namespace PumpApi.Domain.Surge;

/// <summary>Holds the pressures of a run so far to the study's limits.</summary>
internal sealed class PressureChecks(Transient run, SurgeSystem system, SurgeLimits limits)
{
    // In pascals: a relief valve may hold just the limit.
    private const double Rounding = 1;

    private const double NearVapor = 0.05 * Physics.Bar;

    private readonly Envelopes envelopes = new(run, system, limits);

    /// <summary>Those of each pipe, and then of the segments that have no length or are left out.</summary>
    public IEnumerable<Check> All()
    {
        foreach (var pieces in run.Pipes.GroupBy(pipe => pipe.Conduit.Identity))
        {
            foreach (var ofOneKind in pieces.SelectMany(Of).GroupBy(check => check.Kind))
                yield return ofOneKind.Aggregate((worst, other) => other.IsWorseThan(worst) ? other : worst);
        }

        foreach (var check in system.ShortSegments.Select(OfHighest).OfType<Check>())
            yield return check;

        foreach (var path in system.LeftOut)
            yield return Check.Lacking(CheckKind.PressureRating, path, needs: null);
    }

    private static string NameOf(PipeIdentity identity) => $"Pipe {Spelling.Quote(identity.Label)}";

    private static Check With(
        Check check,
        PipeIdentity identity,
        WarningCode code,
        FormattableString message,
        PipeSpot spot = default
    ) =>
        check.With(
            new Warning(code, identity.Path.ToString(), message).At(spot.Surveyed?.Label).About(NameOf(identity))
        );

    // A line's suction needs no rating.
    private static Check? Unrated(PipeIdentity identity) =>
        identity.Line == Side.Suction ? null : RatingChecks.Unrated(identity.Path);

    private IEnumerable<Check> Of(PipeRun pipe)
    {
        if (OfHighest(pipe) is { } highest)
            yield return highest;

        var (spot, lowest) = envelopes.ExtremeOf(pipe, highest: false);
        yield return OfLowest(pipe, spot, lowest);
        yield return OfBoiling(pipe, spot, lowest);
    }

    private Check? OfHighest(PipeRun pipe)
    {
        var identity = pipe.Conduit.Identity;
        if (limits.UpperFor(pipe.Conduit.Segment) is not { } limit)
            return Unrated(identity);

        var (spot, pressure) = envelopes.ExtremeOf(pipe, highest: true);
        var check = Check.AtMost(CheckKind.PressureRating, identity.Path, pressure, limit, Rounding);
        return check.IsMissed
            ? With(
                check,
                identity,
                WarningCode.SurgeAboveLimit,
                $"The pressure reaches {pressure} at {Length.FromMeters(spot.Distance)} from its start, above the limit of {limit}.",
                spot
            )
            : check;
    }

    private Check? OfHighest(ShortSegment segment)
    {
        if (limits.UpperFor(segment.Segment) is not { } limit)
            return Unrated(segment.Identity);

        var head = segment.Places.Max(place => run.JointAt(place).Highest - place.Elevation);
        var pressure = envelopes.PressureOf(head, elevation: 0);
        var check = Check.AtMost(CheckKind.PressureRating, segment.Identity.Path, pressure, limit, Rounding);
        return check.IsMissed
            ? With(
                check,
                segment.Identity,
                WarningCode.SurgeAboveLimit,
                $"The pressure reaches {pressure}, above the limit of {limit}."
            )
            : check;
    }

    private Check OfLowest(PipeRun pipe, PipeSpot spot, GaugePressure pressure)
    {
        var identity = pipe.Conduit.Identity;
        var limit = limits.LowerFor(pipe.Conduit);
        var why = limit == limits.MinPressure ? "" : " That is half the vacuum at which its wall would fold.";
        var check = Check.AtLeast(CheckKind.LeastPressure, identity.Path, pressure, limit, Rounding);
        return check.IsMissed
            ? With(
                check,
                identity,
                WarningCode.SurgeBelowLimit,
                $"The pressure falls to {pressure} at {Length.FromMeters(spot.Distance)} from its start, under the limit of {limit}.{why}",
                spot
            )
            : check;
    }

    private Check OfBoiling(PipeRun pipe, PipeSpot spot, GaugePressure lowest)
    {
        var conditions = system.Conditions;
        AbsolutePressure Absolute(StatedPressure gauge) => gauge.ToAbsolute(conditions.BarometricPressure);

        var identity = pipe.Conduit.Identity;
        var check = Check.AtLeast(
            CheckKind.Boiling,
            identity.Path,
            Absolute(lowest),
            Absolute(envelopes.PressureOf(system.VaporHead, elevation: 0))
        );
        return Parts(pipe)
            ? With(
                check,
                identity,
                WarningCode.ColumnSeparation,
                $"The pressure falls to {lowest}, so near the vapor pressure that the column parts. The peaks after that are uncertain, and the design should not rest on them.",
                spot
            )
            : check;
    }

    private bool Parts(PipeRun pipe)
    {
        // In meters. A pipe that leaves a boiling vessel is near the vapor pressure before any surge.
        const double NoticeableFall = 0.01;

        var nearVapor = system.VaporHead + system.Conditions.Liquid.HeadOf(NearVapor).Meters;
        return PipeSpot
            .AllOf(pipe, system.VaporHead)
            .Any(spot => spot.Lowest < spot.Initial - NoticeableFall && spot.Lowest - spot.Elevation < nearVapor);
    }
}
