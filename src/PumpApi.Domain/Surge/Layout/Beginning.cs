namespace PumpApi.Domain.Surge.Layout;

/// <summary>What a study's events ask of the state that its run begins in.</summary>
internal sealed class Beginning
{
    private readonly List<SurgeEvent> events = [];
    private readonly HashSet<string> placesOfDevices = [];

    public Beginning(SurgeStudy study)
    {
        events = [.. study.EventsInTurn.Select(happening => happening.Event)];
        placesOfDevices = [.. study.Protection.Select(device => device.At).OfType<string>()];
        PathOfEarliest = study.PathOfEvent(study.EventsInTurn.First().Index);
    }

    private Beginning() { }

    /// <summary>The steady state as it is.</summary>
    public static Beginning Steady { get; } = new();

    public string PathOfEarliest { get; } = "";

    public bool EarliestIsAStart => events is [PumpStart, ..];

    /// <summary>Whether some event starts a pump, or moves a valve.</summary>
    public bool MayChangeTheLayout => events.Exists(happening => happening is PumpStart or IValveEvent);

    public bool HasADeviceAt(string? name) => name is not null && placesOfDevices.Contains(name);

    public bool Moves(string valve) => FirstOn(valve) is not null;

    /// <summary>Whether the first event of this valve opens it.</summary>
    public bool Opens(string? valve) => FirstOn(valve) is ValveOpening;

    /// <summary>Whether an event starts this pump, which is closed in the steady state.</summary>
    public bool Starts(string link, string? tag)
    {
        var ofPumps = events.OfType<IPumpEvent>().ToList();
        var startsAll = ofPumps
            .TakeWhile(happening => happening.LeavesThemRunning)
            .Any(happening => happening.Pumps is null);
        return startsAll
            || ofPumps.Exists(happening =>
                happening.LeavesThemRunning && happening.Pumps?.Any(name => name == link || name == tag) is true
            );
    }

    private IValveEvent? FirstOn(string? valve) =>
        events.OfType<IValveEvent>().FirstOrDefault(happening => happening.Valve == valve);
}
