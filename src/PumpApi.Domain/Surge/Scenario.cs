using PumpApi.Domain.Networks.Models;
using PumpApi.Domain.Surge.Layout;

namespace PumpApi.Domain.Surge;

/// <summary>A study's names, found in its system: which pumps stop, which valve closes, and where each device stands.</summary>
internal sealed class Scenario
{
    public Scenario(SurgeSystem system, SurgeStudy study)
    {
        System = system;
        var faults = new SurgeFaults();
        Valve = study.Event is ValveClosure closure ? FindValve(closure.Valve, faults) : null;
        Stopped = study.Event switch
        {
            PumpTrip trip => FindPumps(trip.Pumps, faults),
            PumpStop stop => FindPumps(stop.Pumps, faults),
            _ => [],
        };
        Characteristics = system.Pumps.ToDictionary(
            pump => pump,
            pump => new PumpCharacteristic(
                pump,
                system.Conditions.Liquid,
                trips: study.Event is PumpTrip && Stopped.Contains(pump),
                faults
            )
        );
        PlacesOfDevices =
        [
            .. study.Protection.Select((device, index) => FindPlace(device, $"protection[{index}]", faults)),
        ];
        foreach (
            var (index, place) in PlacesOfDevices
                .Index()
                .Where(device => PlacesOfDevices.IndexOf(device.Item) < device.Index)
        )
            faults.Add($"protection[{index}].at", $"An earlier device stands there. One place takes one device.");
        faults.ThrowIfAny();

        Source = Valve ?? (Passage)Stopped.OrderByDescending(pump => pump.Flow).First();
        var ofDischarge = system.Pipes.Where(pipe => pipe.Identity.Line == Side.Discharge).Sum(pipe => pipe.TravelTime);
        TravelTime = Math.Max(
            system.Pipes.Max(pipe => pipe.TravelTime),
            SurgeSystem.TravelTimeFrom([Source.From, Source.To])
        );
        ReturnTime = 2 * (ofDischarge > 0 ? ofDischarge : TravelTime);
    }

    public SurgeSystem System { get; }

    public Throttle? Valve { get; }

    /// <summary>Those that trip, or that a drive stops.</summary>
    public List<Machine> Stopped { get; }

    /// <summary>The valve, or the stopped pump with the greatest flow.</summary>
    public Passage Source { get; }

    public Dictionary<Machine, PumpCharacteristic> Characteristics { get; }

    public List<Place> PlacesOfDevices { get; }

    /// <summary>In seconds: the longest that a wave takes from the event to any place, or along any pipe.</summary>
    public double TravelTime { get; }

    /// <summary>In seconds.</summary>
    public double ReturnTime { get; }

    private static FormattableString NoSuch(string kind, string name, IEnumerable<string?> known) =>
        $"There is no {kind} {Spelling.Quote(name)}.{Spelling.OfferNearest(name, known.OfType<string>())}";

    private Throttle? FindValve(string name, SurgeFaults faults)
    {
        const double LeastLoss = 1e-4;
        var valves = System.Passages.OfType<Throttle>().ToList();
        var named = valves.FindAll(valve => valve.Name == name);
        if (named is [var only] && only.Resistance * only.Flow * only.Flow > LeastLoss)
            return only;

        faults.Add(
            "event.valve",
            named.Count switch
            {
                0 => NoSuch("open valve or equipment", name, valves.Select(valve => valve.Name)),
                1 =>
                    $"It loses no head at the start, so it has no Kv to close from. Give it its Kv wide open, and a flow.",
                _ => $"Several valves have that name. Give each its own.",
            }
        );
        return null;
    }

    private List<Machine> FindPumps(IReadOnlyList<string>? names, SurgeFaults faults)
    {
        var pumps = System.Pumps;
        if (pumps.Count == 0 || names is [])
            faults.Add("event.pumps", $"No pump runs, or none is named, so none can stop.");

        // A link's id goes before a tag.
        List<Machine> Named(string name) =>
            pumps.Exists(pump => pump.Link == name)
                ? pumps.FindAll(pump => pump.Link == name)
                : pumps.FindAll(pump => pump.Tag == name);
        foreach (var (index, name) in (names ?? []).Index().Where(name => Named(name.Item).Count == 0))
            faults.Add(
                $"event.pumps[{index}]",
                NoSuch("running pump", name, pumps.Select(pump => pump.Link ?? pump.Tag))
            );
        return names is null ? pumps : [.. names.SelectMany(Named).Distinct()];
    }

    private Place FindPlace(Device device, string path, SurgeFaults faults)
    {
        var place = device.At is { } name ? System.Named.GetValueOrDefault(name) : System.PumpOutlet;
        FormattableString? fault = (place, device.At) switch
        {
            (null, null) => $"Is needed: the id of the junction that it stands at.",
            (null, { } twice) when System.Named.ContainsKey(twice) =>
                $"Several segments have that name. Give each its own.",
            (null, { } unknown) => NoSuch(
                System.PumpOutlet is null ? "junction" : "segment",
                unknown,
                System.Named.Keys
            ),
            ({ KeepsItsHead: true } or { Passages: [] }, _) =>
                $"That place is at a vessel or an open end, or is cut off, so no surge changes its head.",
            ({ HasPlainAirValve: true }, _) when device is not AirValve =>
                $"An air valve stands there. One place takes one device.",
            _ => null,
        };
        if (fault is not null || place is null)
        {
            faults.Add($"{path}.at", fault ?? $"");
            return new Place(double.NaN, double.NaN);
        }

        var pressure = System.Conditions.PressureOf(place.Head, Length.FromMeters(place.Elevation));
        if (device is ReliefValve relief && relief.Pressure.Pascals < pressure.Pascals)
            faults.Add($"{path}.pressure", $"Must be above the steady pressure there, which is {pressure}.");
        if (device is AirValve && pressure.Pascals < 0)
            faults.Add(
                $"{path}.at",
                $"The steady pressure there is {pressure}, so it would let air in before the event. Give that place airValve: true instead."
            );
        if (
            device is AirVessel vessel
            && place.Head + System.AtmosphereHead <= (vessel.Elevation?.Meters ?? place.Elevation)
        )
            faults.Add($"{path}.elevation", $"Is so high that the gas would be under full vacuum.");
        return place;
    }
}
