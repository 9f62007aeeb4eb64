namespace PumpApi.Domain.Surge.Layout;

/// <summary>
/// Lays a surveyed segment out as one pipe, which is cut only at its air valves and at the points where a
/// device stands.
/// </summary>
/// <param name="builder">Takes the pipes.</param>
/// <param name="beginning">Knows where the devices stand.</param>
/// <param name="segment">With its working in the steady state.</param>
/// <param name="identity">Of all its pieces.</param>
/// <param name="flow">At the start.</param>
internal sealed class ProfileLayout(
    LayoutBuilder builder,
    Beginning beginning,
    SegmentFlow segment,
    PipeIdentity identity,
    double flow
)
{
    private readonly Survey survey = segment.Segment.Profile
        ?? throw new ArgumentException("It has no profile.", nameof(segment));

    /// <summary>The first air valve that acts, beyond which nothing is laid out.</summary>
    public Place? OpenEnd { get; private set; }

    /// <summary>Gives its end, or else its <see cref="OpenEnd"/>.</summary>
    public Place Add(Place from, Place to)
    {
        var (at, reached) = (from, 0);
        var last = survey.Points.Count - 1;
        for (var point = 0; point <= last && OpenEnd is null; point++)
        {
            var isCut =
                survey.Points[point] is var surveyed && (surveyed.HasAirValve || beginning.HasADeviceAt(surveyed.Name));
            if (!isCut && point < last)
                continue;

            var place = isCut ? PlaceAt(point, from, to) : to;
            if (point > reached)
                builder.AddSegment(
                    at,
                    place,
                    flow,
                    segment.Pipe,
                    identity,
                    new SurveyedStretch(segment.Pipe, survey, reached, point)
                );
            else if (place != at)
                builder.AddThrottle(at, place, flow);
            (at, reached) = (place, point);
            if (isCut)
                Equip(place, point);
        }

        return OpenEnd ?? (at == to ? to : builder.AddThrottle(at, to, flow));
    }

    private bool ActsAt(int point) => flow != 0 && segment.Lifts?[point].Meters > 0;

    /// <summary>At either end, that is the place beside it, unless the pipe steps up or down there.</summary>
    private Place PlaceAt(int point, Place from, Place to)
    {
        var height = segment.Pipe.ElevationOf(point).Meters;
        var beside = point == 0 ? from : to;
        var isAtAnEnd = point == 0 || point == survey.Points.Count - 1;
        if (isAtAnEnd && !ActsAt(point) && Math.Abs(beside.Elevation - height) < ElevationWarnings.Resolution)
            return beside;

        return new Place(
            height,
            from.Head - (Math.Sign(flow) * segment.Friction.Head.Meters * segment.Pipe.ShareBefore(point))
        );
    }

    private void Equip(Place place, int point)
    {
        builder.Name(survey.Points[point].Name, place);
        place.HasPlainAirValve |= survey.Points[point].HasAirValve;
        if (!ActsAt(point))
            return;

        OpenEnd = place;
        place.KeepsItsHead = true;
        place.OpenEnd = identity.Path.Item("profile", point).Field("airValve");
        if (point < survey.Points.Count - 1)
            builder.LeftOut.Add(identity.Path);
    }
}
