using PumpApi.Domain.Surge.Layout;

namespace PumpApi.Domain.Surge;

/// <summary>
/// Finds the pumps and the valve that each event of a study names, and refuses an event that cannot happen to
/// them.
/// </summary>
internal sealed class Cast
{
    // In meters.
    private const double LeastLoss = 1e-4;

    private readonly SurgeSystem system;
    private readonly SurgeFaults faults;
    private readonly HashSet<Machine> running;
    private readonly HashSet<Machine> stopped = [];
    private readonly HashSet<Throttle> moved = [];
    private readonly List<Passage>[] ofEvents;

    public Cast(SurgeSystem system, SurgeStudy study, SurgeFaults faults)
    {
        this.system = system;
        this.faults = faults;
        running = [.. system.Pumps.Where(pump => !pump.IsAtRest)];
        ofEvents = new List<Passage>[study.Events.Count];
        foreach (var (turn, (index, happening)) in study.EventsInTurn.Index())
        {
            var path = study.PathOfEvent(index);
            ofEvents[index] = happening is IPumpEvent ofPumps
                ? [.. FindPumps(ofPumps, $"{path}.pumps")]
                : [.. FindValve((IValveEvent)happening, $"{path}.valve", isEarliest: turn == 0)];
        }
    }

    /// <summary>The pumps of the event at an index, or its one valve.</summary>
    public IReadOnlyList<Passage> Of(int happening) => ofEvents[happening];

    /// <summary>The events of a pump or a valve, in turn.</summary>
    public List<T> EventsOf<T>(Passage passage, SurgeStudy study) =>
        [
            .. study
                .EventsInTurn.Where(happening => ofEvents[happening.Index].Contains(passage))
                .Select(happening => happening.Event)
                .OfType<T>(),
        ];

    public static FormattableString NoSuch(string kind, string name, IEnumerable<string?> known) =>
        $"There is no {kind} {Spelling.Quote(name)}.{Spelling.OfferNearest(name, known.OfType<string>())}";

    private List<Throttle> FindValve(IValveEvent happening, string path, bool isEarliest)
    {
        var valves = system.Passages.OfType<Throttle>().ToList();
        var named = valves.FindAll(valve => valve.Name == happening.Valve);
        FormattableString? fault = named switch
        {
            [] when system.LinkIds.Contains(happening.Valve) =>
                $"That link is no valve that an event can move. Give it equipment with a name and its kv wide open, and name that here. In an EPANET file, a pipe needs a minor loss.",
            [] => NoSuch("open valve or equipment", happening.Valve, valves.Select(valve => valve.Name)),
            [var only] => happening is ValveOpening ? WhyItCannotOpen(only) : WhyItCannotClose(only, isEarliest),
            _ => $"Several valves have that name. Give each its own.",
        };
        if (fault is not null)
            faults.Add(path, fault);

        moved.UnionWith(named);
        return named;
    }

    private static FormattableString? WhyItCannotClose(Throttle valve, bool isEarliest)
    {
        // After another event it may have a flow that it lacks at the start.
        var losesHead = isEarliest ? valve.Resistance * valve.Flow * valve.Flow > LeastLoss : valve.Resistance > 0;
        return losesHead
            ? null
            : (FormattableString)
                $"It loses no head at the start, so it has no Kv to close from. Give it its Kv wide open, and a flow.";
    }

    private FormattableString? WhyItCannotOpen(Throttle valve)
    {
        if (!(valve.WideOpenResistance > 0))
            return $"It states no Kv to open to. Give it its kv or cv wide open.";

        var isWideOpen =
            !valve.StartsShut
            && !moved.Contains(valve)
            && !valve.Resistance.Exceeds(1.001 * valve.WideOpenResistance.Value);
        return isWideOpen
            ? (FormattableString)
                $"It is wide open already. In a network, give its link closed: true. In a line, start the pumps or close it first."
            : null;
    }

    private List<Machine> FindPumps(IPumpEvent happening, string path)
    {
        var pumps = happening.LeavesThemRunning
            ? FindStarted(happening.Pumps, path)
            : FindStopped(happening.Pumps, path);
        var (joined, left) = happening.LeavesThemRunning ? (running, stopped) : (stopped, running);
        joined.UnionWith(pumps);
        left.ExceptWith(pumps);
        return pumps;
    }

    private List<Machine> FindStopped(IReadOnlyList<string>? names, string path)
    {
        // Where none runs, an event without names takes over those that are slowing down.
        var pumps = names is null
            ? system.Pumps.FindAll((running.Count > 0 ? running : stopped).Contains)
            : Named(
                names,
                system.Pumps.FindAll(pump => running.Contains(pump) || stopped.Contains(pump)),
                "running pump",
                path
            );
        if (pumps.Count == 0 && names is null or [])
            faults.Add(path, $"No pump runs, or none is named, so none can stop.");

        return pumps;
    }

    private List<Machine> FindStarted(IReadOnlyList<string>? names, string path)
    {
        var pumps = names is null
            ? system.Pumps.FindAll(pump => stopped.Count > 0 ? stopped.Contains(pump) : !running.Contains(pump))
            : Named(names, system.Pumps, "pump", path);
        if (pumps.Find(running.Contains) is { } runs)
            faults.Add(path, $"{runs.Name} runs already. In a network, give its link closed: true.");
        else if (pumps.Find(pump => pump.Unit.Curve is null) is { } sized)
            faults.Add(path, $"{sized.Name} has no curve, and a start needs one.");
        else if (pumps.Count == 0 && names is null or [])
            faults.Add(
                path,
                $"No pump is at rest, or none is named, so none can start. In a network, give its link closed: true."
            );

        return pumps;
    }

    private List<Machine> Named(IReadOnlyList<string> names, List<Machine> among, string kind, string path)
    {
        // A link's id goes before a tag.
        List<Machine> Called(string name) =>
            among.Exists(pump => pump.Link == name)
                ? among.FindAll(pump => pump.Link == name)
                : among.FindAll(pump => pump.Tag == name);

        foreach (var (index, name) in names.Index().Where(name => Called(name.Item).Count == 0))
            faults.Add($"{path}[{index}]", NoSuch(kind, name, among.Select(pump => pump.Link ?? pump.Tag)));

        return [.. names.SelectMany(Called).Distinct()];
    }
}
