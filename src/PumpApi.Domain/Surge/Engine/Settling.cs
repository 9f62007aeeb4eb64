namespace PumpApi.Domain.Surge.Engine;

/// <summary>Tells when a run has shown all that it must: the event is over, tripped pumps' flows have stopped, and each air vessel has swung.</summary>
internal sealed class Settling
{
    private readonly double eventEnd;
    private readonly Rotor[] tripped;
    private readonly Swing[] swings;

    /// <summary>Some flows never stop, and some vessels never swing back. They are waited for until this time.</summary>
    private readonly double patience;

    public Settling(Transient run, Scenario scenario, SurgeStudy study)
    {
        const double ReturnTimesOfPatience = 50;
        const double OwnTimesOfPatience = 10;
        eventEnd = study.Event switch
        {
            PumpStop stop => stop.Time.Seconds,
            ValveClosure { Openings: [.., var last] } => last.Time.Seconds,
            _ => 0,
        };
        tripped = [.. run.Rotors.Where(rotor => rotor is { Inertia: not null, Flow: > 0 })];
        var vessels = run.Devices.OfType<GasCushion>().ToList();
        swings = [.. vessels.Select(vessel => new Swing(vessel, scenario.ReturnTime))];

        var inertance = scenario
            .System.SectionThrough(scenario.Source)
            .Sum(leg => scenario.System.Pipes[leg.Pipe].TravelTime * scenario.System.Pipes[leg.Pipe].Impedance);
        var swingTime = Math.Tau * Math.Sqrt(inertance * vessels.Sum(vessel => vessel.Compliance));
        var runDownTime = tripped
            .Select(rotor => scenario.Characteristics[rotor.Machine].RunDownTime(rotor.Inertia.GetValueOrDefault()))
            .DefaultIfEmpty()
            .Max();
        patience =
            eventEnd
            + (ReturnTimesOfPatience * scenario.ReturnTime)
            + (OwnTimesOfPatience * runDownTime)
            + (3 * swingTime);
    }

    /// <summary>The soonest that it can be.</summary>
    public double Earliest => eventEnd;

    /// <summary>Null until it is known, which for a vessel is some time after.</summary>
    public double? SettledAt { get; private set; }

    public void Observe(double time)
    {
        if (SettledAt is not null)
            return;

        double? latest = time >= eventEnd ? eventEnd : null;
        foreach (var rotor in tripped)
            latest = Later(latest, rotor.FlowStopsAt);
        foreach (var swing in swings)
            latest = Later(latest, swing.Observe(time));
        SettledAt = latest ?? (time >= patience ? patience : null);
    }

    private static double? Later(double? one, double? other) =>
        one is { } first && other is { } second ? Math.Max(first, second) : null;

    /// <summary>Waves ripple a vessel's volume, so a turn counts only once it has stood for a while.</summary>
    private sealed class Swing(GasCushion vessel, double returnTime)
    {
        private const double ShareOfTheRun = 0.25;

        private readonly double ripple = 1e-6 * vessel.Volume;
        private (double Volume, double Time) turn = (vessel.Volume, 0);
        private (double Volume, double Time) opposite = (vessel.Volume, 0);
        private int direction = 1;
        private bool hasPassedGreatest;
        private double? leastAt;

        /// <summary>The time of its least volume after its greatest, once that is known.</summary>
        public double? Observe(double time)
        {
            var now = (vessel.Volume, time);
            if (direction * (vessel.Volume - turn.Volume) > ripple)
                (turn, opposite) = (now, now);
            else if (direction * (vessel.Volume - opposite.Volume) < -ripple)
                opposite = now;

            var hasStood = time - turn.Time > Math.Max(2 * returnTime, ShareOfTheRun * turn.Time);
            if (!hasStood || opposite == turn)
                return leastAt;

            if (direction < 0 && hasPassedGreatest)
                leastAt ??= turn.Time;
            hasPassedGreatest |= direction > 0 && turn.Time > 0;
            (direction, turn) = (-direction, opposite);
            return leastAt;
        }
    }
}
