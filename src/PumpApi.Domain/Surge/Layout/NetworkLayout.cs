namespace PumpApi.Domain.Surge.Layout;

/// <summary>A network whose links are made of segments.</summary>
internal sealed class NetworkLayout(Network network, NetworkState state, IReadOnlyList<Tank> tanks, Beginning beginning)
    : GraphLayout(network, state, tanks, beginning)
{
    protected override bool IsOpenedByAnEvent(Link link) =>
        link is PipeLink pipe
        && (
            (pipe.Valve is not null && Beginning.Opens(pipe.Id))
            || pipe.Segments.SelectMany(segment => segment.Equipment).Any(item => Beginning.Opens(item.Name))
        );

    protected override bool KnowsWaveSpeedsOf(Link link) =>
        SegmentsOf(link)
            .All(segment =>
                segment.Length.Meters == 0
                || !double.IsNaN(WaveSpeeds.Of(segment, Network.Conditions.Liquid, FieldPath.Root, new SurgeFaults()))
            );

    protected override void LeaveOut(int link) =>
        Builder.LeftOut.AddRange(
            SegmentsOf(Network.Links[link]).Select((_, segment) => Network.LinkPath(link).Item("segments", segment))
        );

    protected override (PumpUnit Unit, int Count) PumpOf(int index, PumpPerformance? duty)
    {
        var link = (PumpLink)Network.Links[index];
        if (duty is not null)
            return (PumpUnit.Of(duty, link.Specification), duty.Count);

        return link is CurvePumpLink { Pump: var pump }
            ? (PumpUnit.Of(new RunningPump(pump, Network.Conditions.Liquid), link.Efficiency), pump.Count)
            : (PumpUnit.Of(link.Specification, link.Efficiency), 1);
    }

    protected override void AddPiping(int index, LinkCourse course, Place from, Place to, double flow)
    {
        if (Network.Links[index] is not PipeLink link)
            throw new ArgumentException("A file's solution needs the file's own way to a surge.", nameof(index));

        var segments = State.SegmentsAt(index)?.Segments ?? [];
        var length = segments.Sum(segment => segment.Segment.Length.Meters);
        if (!CanBeLaidOut(index, flow))
            return;

        var (height, at) = (from.Elevation, from);

        // The last piece ends at the node, and a dead end has none such.
        var piecesLeft =
            segments.Sum(segment => 1 + segment.Equipment.Count)
            + (link.Valve is null && course != LinkCourse.DeadEnd ? 0 : 1);
        Place Next(double head) => --piecesLeft == 0 ? to : new Place(height, head);
        Place After(Length loss) => Next(at.Head - (Math.Sign(flow) * loss.Meters));
        void AddCheckValve() =>
            at = Builder.AddCheckValve(
                at,
                course == LinkCourse.HeldByItsCheckValve ? Math.Max(at.Head, to.Head) : at.Head,
                flow
            );
        bool StartsShut(string? valve) => course == LinkCourse.ToBeOpened && Beginning.Opens(valve);

        if (link.CheckValve)
            AddCheckValve();

        foreach (var (number, segment) in segments.Index())
        {
            var isThePumpsOwn =
                number == 0
                && course != LinkCourse.HeldByItsCheckValve
                && segment.Segment.StopsReverseFlow
                && IsFedByPumpsAlone(index);
            if (segment.Segment.StopsReverseFlow && !isThePumpsOwn)
                AddCheckValve();

            height = length > 0 ? segment.Pipe.EndElevation.Meters : height;
            var identity = new PipeIdentity(Line: null, link.Id, number, segment.Segment.Name)
            {
                Path = Network.LinkPath(index).Item("segments", number),
            };
            List<Place> sides = [at];
            var profile = segment.Segment.Profile is null
                ? null
                : new ProfileLayout(Builder, Beginning, segment, identity, flow);
            var end = After(segment.Friction.Head);
            at = profile?.Add(at, end) ?? Builder.AddSegment(at, end, flow, segment.Pipe, identity);
            if (profile?.OpenEnd is not null)
            {
                Builder.LeftOut.AddRange(
                    Enumerable
                        .Range(number + 1, segments.Count - number - 1)
                        .Select(beyond => Network.LinkPath(index).Item("segments", beyond))
                );
                return;
            }

            sides.Add(at);
            foreach (var (order, item) in segment.Equipment.Index())
            {
                if (item.Equipment.Loss.IsConstant)
                {
                    var beyond =
                        course == LinkCourse.HeldByItsCheckValve
                            ? Next(Math.Max(to.Head, at.Head - item.HeadLoss.Meters))
                            : After(item.HeadLoss);
                    at = Builder.Add(
                        new Throttle(at, beyond, flow)
                        {
                            Name = item.Equipment.Name,
                            IsOneWay = true,
                            ConstantLoss = item.HeadLoss.Meters,
                        }
                    );
                    sides.Add(at);
                    continue;
                }

                var wideOpen =
                    Math.Abs(flow) < LayoutBuilder.NoFlow
                        ? LayoutBuilder.ResistanceOf(segment.Pipe, order)
                        : item.HeadLoss.Meters / (flow * flow);
                var valve = new ValveFacts(item.Equipment.Name, wideOpen)
                {
                    StartsShut = StartsShut(item.Equipment.Name),
                };
                at = Builder.AddThrottle(
                    at,
                    valve.StartsShut ? Next(to.Head) : After(item.HeadLoss + item.ThrottlingHead.GetValueOrDefault()),
                    flow,
                    valve
                );
                sides.Add(at);
            }

            Builder.NoteIfShort(identity, segment.Segment, sides);
        }

        if (course == LinkCourse.DeadEnd)
            Builder.Landmarks.Add((link.To, at));
        else if (link.Valve is { } regulator)
            Builder.AddThrottle(at, to, flow, FactsOf(link.Id, regulator) with { StartsShut = StartsShut(link.Id) });
    }

    protected override bool LetsAirIn(int link) =>
        Network.Links[link] is PipeLink { HighestAirValve: not null }
        && State.SegmentsAt(link)?.Segments.Any(segment => segment.MostLifted is not null) is true;

    /// <summary>
    /// A profile's air valves may leave it drained at rest, or act on a flow against its direction.
    /// </summary>
    private bool CanBeLaidOut(int link, double flow)
    {
        if (
            Network.Links[link] is not PipeLink { HighestAirValve: not null }
            || State.SegmentsAt(link) is not { } working
        )
            return true;

        var path = Network.LinkPath(link).ToString();
        if (flow < 0 && LetsAirIn(link))
            Builder.Faults.Add(
                path,
                $"An air valve of its profile lets air in while it flows against its direction. For a surge, turn the link and its profile round."
            );

        var isDrained = flow == 0 && State.PressuresIn(link, working).Heads.IsVented;
        if (isDrained && Beginning.EarliestIsAStart)
            Builder.Faults.Add(
                path,
                $"Its air valves leave it partly empty at rest. The filling of a main is not computed."
            );
        if (isDrained)
            LeaveOut(link);
        return !isDrained;
    }

    private static IReadOnlyList<Segment> SegmentsOf(Link link) => (link as PipeLink)?.Segments ?? [];

    private ValveFacts FactsOf(string link, Valve valve) =>
        new(link, LayoutBuilder.ResistanceOf(valve.WideOpen, Network.Conditions.Liquid))
        {
            IsOneWay = valve is PressureReducingValve or PressureSustainingValve,
        };

    // Nothing but pumps that deliver into it meets this link at its start.
    private bool IsFedByPumpsAlone(int link)
    {
        var start = Network.Ends[link].From;
        var others = LinksAt[start].Where(other => other != link).ToList();
        return Network.Nodes[start] is Junction
            && others.Count > 0
            && others.TrueForAll(other => Network.Links[other] is PumpLink && Network.Ends[other].To == start);
    }
}
