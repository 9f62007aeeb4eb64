using PumpApi.Domain.Surge.Layout;

namespace PumpApi.Domain.Surge;

/// <summary>
/// A study's names, found in its system: what each event happens to, and where each device stands.
/// </summary>
internal sealed class Scenario
{
    private readonly HashSet<Passage> shutInTheEnd;

    public Scenario(SurgeSystem steady, SurgeStudy study)
    {
        var system = System = steady.Before(study);
        var faults = new SurgeFaults();
        Cast = new Cast(system, study, faults);
        PlacesOfDevices = DevicePlaces.Find(system, study.Protection, faults);

        var turns = study.EventsInTurn.ToList();
        List<T> CastOf<T>(Func<SurgeEvent, bool> isOfThatKind) =>
            [
                .. turns
                    .Where(turn => isOfThatKind(turn.Event))
                    .SelectMany(turn => Cast.Of(turn.Index))
                    .OfType<T>()
                    .Distinct(),
            ];
        Valves = CastOf<Throttle>(happening => happening is IValveEvent);
        Stopped = CastOf<Machine>(happening => happening is IPumpEvent { LeavesThemRunning: false });
        Tripped = CastOf<Machine>(happening => happening is PumpTrip);

        // One at rest without a curve has its fault already.
        Characteristics = system
            .Pumps.Where(pump => pump is not { IsAtRest: true, Unit.Curve: null })
            .ToDictionary(
                pump => pump,
                pump => new PumpCharacteristic(pump, system.Conditions.Liquid, trips: Tripped.Contains(pump), faults)
            );
        faults.ThrowIfAny();

        var sources = turns.ConvertAll(turn => Cast.Of(turn.Index).OrderByDescending(passage => passage.Flow).First());
        Sections = new LongSections(system, sources[0]);
        var farthest = sources.Distinct().Max(source => SurgeSystem.TravelTimeFrom([source.From, source.To]));
        var ofDischarge = system.Pipes.Where(pipe => pipe.Identity.Line == Side.Discharge).Sum(pipe => pipe.TravelTime);
        TravelTime = Math.Max(system.Pipes.Max(pipe => pipe.TravelTime), farthest);
        ReturnTime = 2 * (ofDischarge > 0 ? ofDischarge : TravelTime);

        shutInTheEnd =
        [
            .. Stopped.Where(pump => !Cast.EventsOf<IPumpEvent>(pump, study)[^1].LeavesThemRunning),
            .. Valves.Where(valve => EndsShut(valve, study)),
        ];
        OnlyVesselsFeedDemands = PlacesOfDevices
            .Where((_, index) => study.Protection[index] is AirVessel or SurgeTank)
            .Any(FeedsDemandsAlone);
        if (OnlyVesselsFeedDemands && study.Duration is null)
            throw SurgeFaults.At(
                "duration",
                $"Is needed: after the events only the protection feeds the demands, so it must empty in the end. Give the time that it has to last."
            );
    }

    /// <summary>As it stands before the events.</summary>
    public SurgeSystem System { get; }

    public Cast Cast { get; }

    /// <summary>Those that an event moves.</summary>
    public List<Throttle> Valves { get; }

    /// <summary>Those that trip, or that a drive stops.</summary>
    public List<Machine> Stopped { get; }

    public List<Machine> Tripped { get; }

    public Dictionary<Machine, PumpCharacteristic> Characteristics { get; }

    public List<Place> PlacesOfDevices { get; }

    public LongSections Sections { get; }

    /// <summary>In seconds: the longest that a wave takes from an event to any place, or along any pipe.</summary>
    public double TravelTime { get; }

    /// <summary>In seconds.</summary>
    public double ReturnTime { get; }

    /// <summary>Such a run never settles, so its duration is the time that the vessels must last.</summary>
    public bool OnlyVesselsFeedDemands { get; }

    /// <summary>
    /// Whether, after the events, liquid can run both ways between this tank and another free surface.
    /// </summary>
    public bool CanSwing(Place tank) =>
        SurgeSystem
            .Reach(tank, (passage, _) =>
                passage is not (Machine or Throttle { IsACheckValve: true } or Throttle { IsOneWay: true })
                && !shutInTheEnd.Contains(passage)
            )
            .Any(place => place != tank && place is { KeepsItsHead: true, OpenEnd: null });

    private bool EndsShut(Throttle valve, SurgeStudy study) =>
        Cast.EventsOf<IValveEvent>(valve, study)[^1].OpeningAt(double.PositiveInfinity, from: 1, wideOpen: 1) == 0;

    private bool FeedsDemandsAlone(Place vessel)
    {
        bool CanCarry(Passage passage, Place from) =>
            !shutInTheEnd.Contains(passage)
            && (
                passage.From == from
                || passage is Conduit or Supply or Throttle { IsACheckValve: false, IsOneWay: false }
            );
        bool HasASource(Place demand) =>
            SurgeSystem
                .Reach(demand, (passage, at) => CanCarry(passage, passage.OtherEndOf(at)))
                .Any(place =>
                    place is { KeepsItsHead: true, OpenEnd: null }
                    || place.Outflows.Exists(outflow => outflow.Flow < -LayoutBuilder.NoFlow)
                );

        // A source that reaches the vessel reaches all that the vessel does.
        return !HasASource(vessel)
            && SurgeSystem.Reach(vessel, CanCarry).Any(place => place.Draws.Any() && !HasASource(place));
    }
}
