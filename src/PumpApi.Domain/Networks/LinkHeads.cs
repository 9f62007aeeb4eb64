namespace PumpApi.Domain.Networks;

/// <summary>
/// The total head at each station of a link, in meters. A segment's stations are the points of its pipe, and
/// then the outlet of each piece of its equipment.
/// </summary>
internal sealed class LinkHeads
{
    /// <summary>Heads that are closer than this are the same.</summary>
    private const double SameHead = 1e-4;

    private readonly RunFlow working;
    private readonly int direction;
    private readonly int[] firstStations;
    private readonly Station[] stations;

    /// <summary>Also notes in the working what each air valve takes, and each orifice that chokes.</summary>
    public LinkHeads(NetworkState state, Network network, int link, RunFlow working)
    {
        this.working = working;
        direction = Math.Sign(working.Flow.CubicMetersPerSecond);
        firstStations = new int[working.Segments.Count + 1];
        for (var index = 0; index < working.Segments.Count; index++)
            firstStations[index + 1] =
                firstStations[index]
                + working.Segments[index].Pipe.PointCount
                + working.Segments[index].Equipment.Count;
        stations = new Station[firstStations[^1]];

        var (fullStart, fullEnd) = state.FullHeadsOf(link);
        var (from, to) = network.Ends[link];
        LayOut(fullStart);
        if (direction == 0)
        {
            Stand(network.Links[link], state.Heads[from], state.Heads[to]);
            return;
        }

        var headAhead = state.Heads[direction > 0 ? from : to];
        var neededAhead = (direction > 0 ? fullStart : fullEnd) + RaiseToWhatIsHeld();
        FollowTheAir(comesWithAir: headAhead > neededAhead + SameHead, headAhead);
    }

    /// <summary>Whether some air valve lets air in, so that the pipe runs partly full.</summary>
    public bool IsVented { get; private set; }

    public ReadOnlySpan<Station> StationsOf(int segment) =>
        stations.AsSpan(firstStations[segment]..firstStations[segment + 1]);

    /// <summary>As the link would run full, with nothing held.</summary>
    private void LayOut(double head)
    {
        var station = 0;
        foreach (var (index, segment) in working.Segments.Index())
        {
            var pipe = segment.Pipe;
            var friction = direction * segment.Friction.Head.Meters;
            for (var point = 0; point < pipe.PointCount; point++)
            {
                var hasAirValve = segment.Segment.Profile?.Points[point].HasAirValve is true;
                stations[station++] = new Station(
                    index,
                    pipe.ElevationOf(point).Meters,
                    head - (pipe.ShareBefore(point) * friction)
                )
                {
                    HasAirValve = hasAirValve,
                };
            }

            head -= friction;
            foreach (var item in segment.Equipment)
            {
                head -= direction * item.HeadLoss.Meters;
                stations[station++] = new Station(index, pipe.EndElevation.Meters, head);
            }
        }
    }

    /// <summary>
    /// Nothing says where a link is shut, so either side's head may stand in it, though a valve stands at its end.
    /// An open pipe is parted only at its highest air valve.
    /// </summary>
    private void Stand(Link link, double startHead, double endHead)
    {
        var crest = (link as PipeLink)?.HighestAirValve?.Meters ?? double.NegativeInfinity;
        var isOpenPipe = link is { Kind: LinkKind.Pipe, IsClosed: false, HasCheckValve: false };
        var isPartedAtItsCrest = isOpenPipe && double.IsFinite(crest);
        var head = link.Kind == LinkKind.Pipe && !isPartedAtItsCrest ? double.MaxNumber(startHead, endHead) : startHead;
        foreach (ref var station in stations.AsSpan())
        {
            var isDrained = head < station.Elevation && station.Elevation <= crest;
            IsVented |= isDrained;
            station.Head = station.FullHead = head;
            if (isDrained)
                station.Head = station.Elevation;
            if (isPartedAtItsCrest && station.HasAirValve && station.Elevation == crest)
                head = endHead;
        }
    }

    private ref Station InTheFlowsOrder(int step) => ref stations[direction > 0 ? step : stations.Length - 1 - step];

    /// <summary>
    /// Works against the flow, because what is held at one point raises every head upstream. Gives the whole raise.
    /// </summary>
    private double RaiseToWhatIsHeld()
    {
        var raise = 0.0;
        for (var step = stations.Length - 1; step >= 0; step--)
        {
            ref var station = ref InTheFlowsOrder(step);
            var place = (direction > 0 ? step : stations.Length - 1 - step) - firstStations[station.Segment];
            raise += ChokingAt(station, place, station.FullHead + raise);
            station.HeadBeyond = station.FullHead + raise;
            if (station.HasAirValve)
            {
                var lift = Shortfall(station.Elevation, station.FullHead + raise);
                working.Segments[station.Segment].NoteLift(place, Length.FromMeters(lift));
                station.LetsAirIn = lift > 0;
                raise += lift;
            }

            station.Head = station.FullHead += raise;
        }

        return raise;
    }

    /// <summary>
    /// What the equipment takes beyond its own loss, where this station is its inlet and it chokes.
    /// </summary>
    private double ChokingAt(in Station station, int place, double head)
    {
        var segment = working.Segments[station.Segment];
        var item = place - segment.Pipe.PointCount + (direction > 0 ? 1 : 0);
        if (
            item < 0
            || item >= segment.Equipment.Count
            || segment.Pipe.Equipment[item].InletHeadAgainstChoking(working.Flow.Size) is not { } needed
        )
            return 0;

        var shortfall = Shortfall(station.Elevation + (segment.Friction.Velocity.Head + needed).Meters, head);
        if (shortfall > 0)
            (segment.Equipment[item].ThrottlingHead, segment.Equipment[item].IsChoking) = (
                Length.FromMeters(shortfall),
                true
            );
        return shortfall;
    }

    private static double Shortfall(double needed, double head) => needed - head > SameHead ? needed - head : 0;

    /// <summary>
    /// Beyond an air valve that acts, the pipe runs partly full at 0 gauge, as far as it falls by more than its
    /// friction.
    /// </summary>
    private void FollowTheAir(bool comesWithAir, double headAhead)
    {
        var hasAir = comesWithAir;
        var spare = headAhead - InTheFlowsOrder(0).FullHead;
        for (var step = 0; step < stations.Length; step++)
        {
            ref var station = ref InTheFlowsOrder(step);
            IsVented |= hasAir;
            if (hasAir)
                station.Head = Math.Max(station.FullHead, Math.Min(station.Elevation, station.FullHead + spare));

            spare = station.Head - station.HeadBeyond;
            hasAir = station.LetsAirIn || (hasAir && station.Head > station.FullHead + SameHead);
        }
    }

    internal struct Station(int segment, double elevation, double head)
    {
        public readonly int Segment => segment;

        public readonly double Elevation => elevation;

        public bool HasAirValve { get; init; }

        public bool LetsAirIn { get; set; }

        /// <summary>What a gauge would show. NaN where the link has no head.</summary>
        public double Head { get; set; } = head;

        /// <summary>What the link beyond it calls for, running full, with what is held at this station.</summary>
        public double FullHead { get; set; } = head;

        /// <summary>The same without what its own air valve holds.</summary>
        public double HeadBeyond { get; set; }

        public readonly double PressureHead => Head - elevation;
    }
}
