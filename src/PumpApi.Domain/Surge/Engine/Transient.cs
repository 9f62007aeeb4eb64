using PumpApi.Domain.Networks.Solver;
using PumpApi.Domain.Surge.Layout;

namespace PumpApi.Domain.Surge.Engine;

/// <summary>A system on its grid, which is moved on a step at a time. It allocates nothing as it goes.</summary>
internal sealed class Transient
{
    /// <summary>More would not fit in memory.</summary>
    private const double MostPoints = 2_000_000;
    private const int MostInACluster = 100;

    /// <summary>What a joint and an element cost in a step, in points of a pipe.</summary>
    private const int CostOfAJoint = 5;
    private const int CostOfAnElement = 50;

    /// <summary>The give of a joint without a pipe, as a share of that of the least reach.</summary>
    private const double OwnGive = 1e-3;

    private readonly Scenario scenario;
    private readonly SurgeStudy study;
    private readonly Dictionary<Place, Joint> jointAt = [];
    private readonly List<Element> elementList = [];
    private readonly Element[] elements;

    // All but the junctions, which have their own field.
    private readonly Joint[] joints;
    private readonly Joint[] plainJoints;
    private readonly OpenEnd[] openEnds;
    private readonly MovingTank[] tanks;
    private readonly bool checkValvesFail;
    private readonly PipeField points;
    private readonly JunctionField junctions;
    private readonly Cluster[] clusters;
    private long steps;

    public Transient(Scenario scenario, SurgeStudy study)
    {
        this.scenario = scenario;
        this.study = study;
        checkValvesFail = study.CheckValvesFail;
        var system = scenario.System;
        var grid = new SurgeGrid(scenario, QuickestChange(), study.TimeStep?.Seconds);
        Step = grid.Step;
        if (system.Pipes.Sum(grid.ReachesOf) > MostPoints)
            throw SurgeWork.TooMuch();

        var places = system.Places.ToLookup(place => IsAJunction(place, grid));
        junctions = new JunctionField(places[true].Count(), places[false].Count(), Step);
        foreach (var (index, place) in places[true].Index())
            jointAt[place] = junctions.NewJunction(place, system.VaporHead, index);

        joints =
        [
            .. places[false].Select((place, index) => jointAt[place] = JointFor(place, junctions.Length + index)),
        ];
        points = new PipeField([
            .. system.Pipes.Select(pipe => (int)grid.ReachesOf(pipe)).Where(reaches => reaches > 0),
        ]);
        Pipes = system.Pipes.ConvertAll(pipe => RunOf(pipe, grid));
        foreach (var place in places[true])
            LoadJunction(jointAt[place]);

        var leastConductance = system.Pipes.Min(pipe => 1 / pipe.Impedance);
        foreach (var joint in joints.Where(joint => joint is { Conductance: 0, Place.KeepsItsHead: false }))
            joint.StandAlone(OwnGive * leastConductance, ownAir: 1e-6 * Step * leastConductance);

        foreach (var supply in system.Passages.OfType<Supply>())
            Add(new Sagging(supply, jointAt[supply.From], jointAt[supply.To]));
        Rotors = system.Pumps.ConvertAll(RotorOf);
        Valves = system
            .Passages.OfType<Throttle>()
            .Select(OrificeOf)
            .ToList()
            .FindAll(orifice => scenario.Valves.Contains(orifice.Throttle));
        Devices =
        [
            .. study.Protection.Zip(scenario.PlacesOfDevices, (device, place) => ElementOf(device, jointAt[place])),
        ];
        Array.ForEach(joints, AddOutflows);

        elements = [.. elementList];
        clusters = FindClusters();
        plainJoints = [.. joints.Except(elements.SelectMany(element => new[] { element.From, element.To }))];
        openEnds =
        [
            .. joints
                .Where(joint => joint.Place.OpenEnd is not null)
                .Select(joint => new OpenEnd(joint, ElementsAt(joint))),
        ];
        tanks =
        [
            .. from joint in joints
            let shape = joint.Place.Tank
            where shape is not null
            select new MovingTank(joint, shape, ElementsAt(joint), system.Conditions.Liquid),
        ];
        GridPoints = Pipes.Sum(pipe => pipe.Last + 1);
        CostOfAStep = GridPoints + (CostOfAJoint * system.Places.Count) + (CostOfAnElement * elements.Length);
    }

    /// <summary>In seconds.</summary>
    public double Step { get; }

    public double Time => steps * Step;

    public int GridPoints { get; }

    public int CostOfAStep { get; }

    public List<PipeRun> Pipes { get; }

    public List<Rotor> Rotors { get; }

    /// <summary>Those that events move.</summary>
    public List<Orifice> Valves { get; }

    public IReadOnlyList<MovingTank> Tanks => tanks;

    public IEnumerable<AirValveJoint> AirValves => joints.OfType<AirValveJoint>();

    /// <summary>Of all cavities, in m³.</summary>
    public double VaporVolume => points.GasVolume + junctions.GasVolume + joints.Sum(joint => joint.GasVolume);

    /// <summary>In the study's order. Null for an air valve, which is its joint, and for a vessel without gas.</summary>
    public List<Element?> Devices { get; }

    public IReadOnlyList<OpenEnd> OpenEnds => openEnds;

    public Joint JointAt(Place place) => jointAt[place];

    /// <summary>False where it does not converge.</summary>
    public bool Advance()
    {
        steps++;
        var time = Time;
        points.AdvanceInside(junctions.Arrivals);
        var converges = junctions.Advance();
        foreach (var joint in joints)
        {
            joint.BeginStep();
            joint.Arrive(junctions.Arrivals[joint.Index]);
            junctions.Arrivals[joint.Index] = 0;
        }

        foreach (var element in elements)
            element.BeginStep(time);

        foreach (var joint in plainJoints)
            joint.Try();

        foreach (var cluster in clusters)
            converges &= cluster.Solve();

        foreach (var joint in joints)
            junctions.Heads[joint.Index] = joint.Head;

        points.AdvanceEnds(junctions.Heads);
        foreach (var element in elements)
            element.EndStep(time);
        foreach (var joint in joints)
        {
            joint.EndStep();
            converges &= double.IsFinite(joint.Head);
        }

        foreach (var end in openEnds)
            end.EndStep(Step);

        foreach (var tank in tanks)
            tank.EndStep(time, Step);
        return converges;
    }

    private Element[] ElementsAt(Joint joint) => Array.FindAll(elements, element => element.SignAt(joint) != 0);

    private double? InertiaOf(Machine pump) =>
        scenario.Tripped.Contains(pump) ? (study.InertiaFactor ?? 1) * scenario.Characteristics[pump].Inertia : null;

    // In seconds: of an event, of a pump that runs down, or of a check valve.
    private double QuickestChange()
    {
        var ofEvents = study.Events.Select(happening => happening.QuickestChange);
        var ofRotors = scenario.Tripped.Select(pump =>
            (double?)scenario.Characteristics[pump].RunDownTime(InertiaOf(pump).GetValueOrDefault())
        );
        var ofFlaps = scenario
            .System.Pumps.Select(pump => pump.CheckValve?.ClosingTime?.Seconds)
            .Where(seconds => seconds > 0);
        return ofEvents.Concat(ofRotors).Concat(ofFlaps).Min() ?? double.PositiveInfinity;
    }

    private Rotor RotorOf(Machine pump) =>
        Add(
            new Rotor(
                pump,
                scenario.Characteristics[pump],
                jointAt[pump.From],
                jointAt[pump.To],
                Step,
                scenario.Cast.EventsOf<IPumpEvent>(pump, study)
            )
            {
                Inertia = InertiaOf(pump),
                CheckValveHolds = !checkValvesFail,
                Flap =
                    !checkValvesFail && pump is { CheckValve: { } valve, AreaOfCheckValves: { } area }
                        ? new Flap(valve, area, Step, isShut: pump.Flow == 0)
                        : null,
            },
            isOneWay: !checkValvesFail
        );

    private Orifice OrificeOf(Throttle throttle)
    {
        var events = scenario.Valves.Contains(throttle) ? scenario.Cast.EventsOf<IValveEvent>(throttle, study) : [];
        var isOneWay = throttle.IsOneWay || (throttle.IsACheckValve && !checkValvesFail);
        return Add(new Orifice(throttle, jointAt[throttle.From], jointAt[throttle.To], events), isOneWay);
    }

    private Joint JointFor(Place place, int index)
    {
        var valve = scenario.PlacesOfDevices.IndexOf(place) is >= 0 and var device
            ? study.Protection[device] as AirValve
            : null;
        var vents = !place.KeepsItsHead && (valve is not null || place.HasPlainAirValve);
        return vents
            ? new AirValveJoint(place, scenario.System, Step, valve) { Index = index }
            : new Joint(place, scenario.System.VaporHead, Step) { Index = index };
    }

    private Joint FixedAt(double head) =>
        new(new Place(head, head) { KeepsItsHead = true }, scenario.System.VaporHead, Step);

    private T Add<T>(T element, bool isOneWay = false)
        where T : Element
    {
        element.LeastFlow = isOneWay ? 0 : double.NegativeInfinity;
        elementList.Add(element);
        return element;
    }

    private PipeRun RunOf(Conduit pipe, SurgeGrid grid)
    {
        var (start, end, reaches) = (jointAt[pipe.From], jointAt[pipe.To], (int)grid.ReachesOf(pipe));
        return reaches > 0
            ? new ElasticPipe(pipe, start, end, reaches, points, Step, scenario.System)
            : new RigidPipe(pipe, Add(new Column(pipe, start, end, Step, hasInertia: grid.IsRigid(pipe))));
    }

    // Only elastic pipes meet there, and what is drawn goes with the root of the pressure.
    private bool IsAJunction(Place place, SurgeGrid grid) =>
        place is { KeepsItsHead: false, HasPlainAirValve: false }
        && !scenario.PlacesOfDevices.Contains(place)
        && place.Passages.TrueForAll(passage => passage is Conduit pipe && grid.ReachesOf(pipe) > 0)
        && place.Draws.All(draw => draw.Exponent == 0.5);

    private void LoadJunction(Joint joint)
    {
        joint.Inflow = joint.Place.FlowIntoItsPassages;
        junctions.Load(joint, demand: joint.Place.Draws.Sum(draw => draw.Flow));
    }

    private Element? ElementOf(Device device, Joint joint)
    {
        var (liquid, elevation) = (scenario.System.Conditions.Liquid, joint.Place.Elevation);
        return device switch
        {
            SurgeTank tank => Add(new Standpipe(tank, joint, FixedAt(0), Step)),
            AirVessel { HoldsGas: true } vessel => Add(
                new GasCushion(
                    vessel,
                    joint,
                    FixedAt((vessel.Elevation?.Meters ?? elevation) - scenario.System.AtmosphereHead),
                    scenario.System.Conditions,
                    Step
                )
            ),
            ReliefValve valve => Add(new Relief(valve, joint, FixedAt(elevation), liquid, Step), isOneWay: true),
            _ => null,
        };
    }

    /// <summary>Whatever else its passages bring or take at the start goes on as it is: an inflow, or a link that is left out.</summary>
    private void AddOutflows(Joint joint)
    {
        var place = joint.Place;
        if (place.KeepsItsHead)
            return;

        joint.Inflow = place.FlowIntoItsPassages;
        foreach (var (flow, exponent) in place.Draws)
            joint.Inflow += Add(new Draw(joint, FixedAt(place.Elevation), flow, exponent), isOneWay: true).Flow;
    }

    private Cluster[] FindClusters()
    {
        var groups = new DisjointSets(elements.Length);
        Dictionary<Joint, int> firstAt = [];
        foreach (var (index, element) in elements.Index())
        {
            foreach (
                var joint in new[] { element.From, element.To }.Where(joint =>
                    !joint.Place.KeepsItsHead && !firstAt.TryAdd(joint, index)
                )
            )
                groups.Join(index, firstAt[joint]);
        }

        var members = elements
            .Index()
            .GroupBy(element => groups.GroupOf(element.Index), element => element.Item)
            .ToList();
        if (members.Exists(group => group.Count() > MostInACluster))
            throw SurgeFaults.At(
                "$",
                $"More than {MostInACluster} pumps, valves, demands and spools meet with no pipe between them. Give their links lengths, or join them."
            );

        var flowScale = Math.Max(scenario.System.Passages.Max(passage => Math.Abs(passage.Flow)), LayoutBuilder.NoFlow);
        return [.. members.Select(group => new Cluster([.. group], flowScale))];
    }
}
