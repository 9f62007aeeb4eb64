using PumpApi.Domain.Surge.Engine;

namespace PumpApi.Domain.Surge.Settling;

/// <summary>
/// Tells when a run has shown what it always must: its events are over, tripped pumps' flows have stopped, and
/// each vessel and surge tank has swung.
/// </summary>
internal sealed class Milestones
{
    private readonly Rotor[] tripped;
    private readonly Swing[] swings;
    private readonly double lastStart;

    public Milestones(Transient run, Scenario scenario, SurgeStudy study)
    {
        const double ReturnTimesOfPatience = 50;
        const double OwnTimesOfPatience = 10;
        const double SwingsOfPatience = 3;

        EventsEnd = study.Events.Max(happening => happening.Start.Seconds + happening.Lasts.GetValueOrDefault());
        tripped =
        [
            .. run.Rotors.Where(rotor => scenario.Cast.EventsOf<IPumpEvent>(rotor.Machine, study) is [.., PumpTrip]),
        ];

        // Vessels that alone feed the demands never swing back.
        var stores = run
            .Devices.Where(device =>
                device is GasCushion or Standpipe { IsOneWay: false } && !scenario.OnlyVesselsFeedDemands
            )
            .Cast<IStore>()
            .ToList();
        swings = [.. stores.Select(store => new Swing(store, scenario.ReturnTime))];

        var inertance = scenario
            .Sections.ThroughTheEvent()
            .Select(leg => scenario.System.Pipes[leg.Pipe])
            .Sum(pipe => pipe.TravelTime * pipe.Impedance);
        var swingTime = Math.Tau * Math.Sqrt(inertance * stores.Sum(store => store.Compliance));
        var runDownTime = tripped
            .Select(rotor => scenario.Characteristics[rotor.Machine].RunDownTime(rotor.Inertia.GetValueOrDefault()))
            .DefaultIfEmpty()
            .Max();
        Patience =
            EventsEnd
            + (ReturnTimesOfPatience * scenario.ReturnTime)
            + (OwnTimesOfPatience * runDownTime)
            + (SwingsOfPatience * swingTime);
        lastStart = study.Events.Max(happening => happening.Start.Seconds);
    }

    /// <summary>In seconds. No milestone is passed sooner.</summary>
    public double EventsEnd { get; }

    /// <summary>
    /// Some flows never stop, and some vessels never swing back. They are waited for until this time.
    /// </summary>
    public double Patience { get; }

    public bool WaitsForASwing => swings.Length > 0;

    /// <summary>Null until it is known, which for a vessel is some time after.</summary>
    public double? PassedAt { get; private set; }

    public void Observe(double time)
    {
        // A swing counts only after the last event has begun.
        if (PassedAt is not null || time <= lastStart)
            return;

        double? latest = time >= EventsEnd ? EventsEnd : null;
        foreach (var rotor in tripped)
            latest = Later(latest, rotor.RanDownAt);

        foreach (var swing in swings)
            latest = Later(latest, swing.Observe(time));

        PassedAt = latest ?? (time >= Patience ? Patience : null);
    }

    private static double? Later(double? one, double? other) =>
        one is { } first && other is { } second ? Math.Max(first, second) : null;
}
