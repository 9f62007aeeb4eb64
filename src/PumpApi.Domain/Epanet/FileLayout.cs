using PumpApi.Domain.Epanet.Laws;
using PumpApi.Domain.Networks.Epanet;
using PumpApi.Domain.Numerics;
using PumpApi.Domain.Surge.Layout;

namespace PumpApi.Domain.Epanet;

/// <summary>A file's pipes, valves and pumps as a surge finds them.</summary>
internal sealed class FileLayout(
    Network network,
    NetworkState state,
    IReadOnlyList<Tank> tanks,
    Beginning beginning,
    FileSurgeUse use
) : GraphLayout(network, state, tanks, beginning)
{
    // A pump's curve is sampled at so many even flows.
    private const int CurvePoints = 101;

    protected override bool IsOpenedByAnEvent(Link link) =>
        Beginning.Opens(link.Id) && link is FileValve or FilePipe { Law.MinorResistance: > 0 };

    protected override bool KnowsWaveSpeedsOf(Link link) => true;

    protected override void LeaveOut(int link)
    {
        if (Network.Links[link] is FilePipe)
            Builder.LeftOut.Add(Network.LinkPath(link));
    }

    protected override string PathOfSpeed(string pump) =>
        use.Pumps.TakeWhile(facts => facts.Link != pump).Count() is var index && index < use.Pumps.Count
            ? $"pumps[{index}].curveSpeed"
            : "pumps";

    // A reservoir has no elevation, so a link stands level where it meets one.
    protected override (Place From, Place To) EndsOf(int link)
    {
        var (from, to) = base.EndsOf(link);
        var (start, end) = (Network.Nodes[Network.Ends[link].From], Network.Nodes[Network.Ends[link].To]);
        var lower = Math.Min(from.Elevation, to.Elevation);
        return (
            IsAReservoir(start) ? Beside(start, from, IsAReservoir(end) ? lower : to.Elevation) : from,
            IsAReservoir(end) ? Beside(end, to, IsAReservoir(start) ? lower : from.Elevation) : to
        );
    }

    protected override (PumpUnit Unit, int Count) PumpOf(int index, PumpPerformance? duty)
    {
        var pump = (FilePump)Network.Links[index];
        if (pump.Offer is not { } offer)
            return (UnitOf(pump, duty), 1);

        var unit = duty is null
            ? PumpUnit.Of(new RunningPump(offer.Pump, Network.Conditions.Liquid), offer.Efficiency)
            : PumpUnit.Of(duty, PumpSpecification.Unknown);
        return (unit, offer.Pump.Count);
    }

    protected override void AddPiping(int index, LinkCourse course, Place from, Place to, double flow)
    {
        if (Network.Links[index] is FilePipe pipe)
            AddPipe(pipe, Network.LinkPath(index), course, from, to, flow);
        else if (course != LinkCourse.DeadEnd)
            AddValve((FileValve)Network.Links[index], course, from, to, flow);
    }

    private static bool IsAReservoir(Node node) => node is Vessel { Elevation: null };

    private Place Beside(Node reservoir, Place surface, double elevation)
    {
        var place = new Place(elevation, surface.Head) { KeepsItsHead = true };
        Builder.Landmarks.Add((reservoir.Id, place));
        return place;
    }

    private PumpUnit UnitOf(FilePump pump, PumpPerformance? duty)
    {
        var facts = use.Pumps.FirstOrDefault(one => one.Link == pump.Id);
        var speed = duty?.SpeedRatio ?? pump.Speed;
        var unit = new PumpUnit
        {
            EfficiencyAt = flow => pump.EfficiencyAt(flow, speed)?.Fraction,
            AbsorbedPower = duty?.AbsorbedPower,
            Speed = facts?.CurveSpeed is { } ofTheCurve ? RotationalSpeed.FromRpm(speed * ofTheCurve.Rpm) : null,
            SpeedRatio = speed,
            Inertia = facts?.Inertia,
            CheckValve = facts?.CheckValve,
        };
        if (pump.Head is ConstantPowerHead)
            return unit;

        // The file's law goes on past its last point, and the duty may lie there.
        var (first, last) = (
            speed * pump.Head.FirstFlow,
            Math.Max(speed * pump.Head.LastFlow, duty?.Flow.CubicMetersPerSecond ?? 0)
        );
        double[] flows =
        [
            .. Enumerable.Range(0, CurvePoints).Select(point => double.Lerp(first, last, point / (CurvePoints - 1.0))),
        ];
        var heads = Array.ConvertAll(flows, flow => speed * speed * pump.Head.At(flow / speed, out _));
        var makesNoHead = duty?.Head is { Meters: <= 0 };
        const int PointsBetweenThoseShown = 20;
        return unit with
        {
            Curve = new Interpolant(flows, heads, Interpolation.Linear),
            BestFlow = speed * (pump.BestFlow ?? (makesNoHead ? pump.Head.UsualFlow : null)),
            Points =
            [
                .. flows
                    .Zip(heads)
                    .Where((_, point) => point % PointsBetweenThoseShown == 0)
                    .Select(point => new CurvePoint(
                        VolumeFlow.FromCubicMetersPerSecond(point.First),
                        Length.FromMeters(Math.Max(0, point.Second))
                    )),
            ],
        };
    }

    // Where an event moves it, its minor loss is a valve at its downstream end.
    private void AddPipe(FilePipe pipe, FieldPath path, LinkCourse course, Place from, Place to, double flow)
    {
        var isAValve = pipe.Law.MinorResistance > 0 && Beginning.Moves(pipe.Id) && course != LinkCourse.DeadEnd;
        var minor = isAValve ? pipe.Law.MinorResistance : 0;
        var valve = new ValveFacts(pipe.Id, minor) { StartsShut = course == LinkCourse.ToBeOpened };
        var minorLoss = minor * flow * Math.Abs(flow);

        if (pipe.HasCheckValve)
            from = Builder.AddCheckValve(from, course == LinkCourse.HeldByItsCheckValve ? to.Head : from.Head, flow);

        if (isAValve && flow < 0)
            from = Builder.AddThrottle(from, new Place(from.Elevation, from.Head - minorLoss), flow, valve);

        var endsAtItsValve = isAValve && flow >= 0;
        var isShut = course is LinkCourse.DeadEnd or LinkCourse.ToBeOpened;
        var end = isShut || endsAtItsValve ? new Place(to.Elevation, isShut ? from.Head : to.Head + minorLoss) : to;
        Builder.Add(ConduitOf(pipe, path, from, end, flow, minor));
        if (endsAtItsValve)
            Builder.AddThrottle(end, to, flow, valve);
        else if (isShut)
            Builder.Landmarks.Add((pipe.To, end));
    }

    private Conduit ConduitOf(FilePipe pipe, FieldPath path, Place from, Place to, double flow, double minorOfItsValve)
    {
        double ResistanceAt(double size) => (pipe.Law.LossAt(size, out _) / (size * size)) - minorOfItsValve;

        var bore = Bore.OfInnerDiameter(pipe.Law.Bore);
        var resistance = ResistanceAt(LayoutBuilder.FlowOfFriction(flow, bore.Area.SquareMeters));
        var size = Math.Abs(flow);
        return new Conduit(
            from,
            to,
            flow,
            new PipeIdentity(Line: null, pipe.Id, Segment: 0, Name: null) { Path = path }
        )
        {
            Segment = new Segment
            {
                Bore = bore,
                Length = Length.FromMeters(pipe.Length),
                PressureRating = pipe.Rating ?? Network.PlainPipeRating,
            },
            Area = bore.Area.SquareMeters,
            WaveSpeed = use.WaveSpeeds.GetValueOrDefault(pipe.Id, use.WaveSpeed).MetersPerSecond,
            Resistance = resistance,

            // Where Q|Q| does not give the whole steady loss, the rest goes with Q.
            Slope = size < LayoutBuilder.NoFlow ? 0 : (ResistanceAt(size) - resistance) * size,
        };
    }

    private void AddValve(FileValve valve, LinkCourse course, Place from, Place to, double flow)
    {
        // A pressure breaker may add head against its flow, which no Kv does. Its flow then goes on as it is.
        if ((from.Head - to.Head) * Math.Sign(flow) < -SameHead)
            return;

        var wideOpen = FileValveModel.ResistanceOf(valve, valve.Type == ValveKind.Throttle ? valve.Setting : null);
        var regulates = valve is { Type: ValveKind.Reducing or ValveKind.Sustaining, Setting: not null };
        Builder.AddThrottle(
            from,
            to,
            flow,
            new ValveFacts(valve.Id, wideOpen) { StartsShut = course == LinkCourse.ToBeOpened, IsOneWay = regulates }
        );
    }
}
