using PumpApi.Domain.Surge.Engine;
using PumpApi.Domain.Surge.Settling;

namespace PumpApi.Domain.Surge;

/// <summary>One run of a study, from the steady state to its end.</summary>
internal sealed class SurgeRun
{
    private const int MostPumpsInHistory = 40;

    private readonly Scenario scenario;
    private readonly SurgeWork work;
    private readonly Watch watch;

    public SurgeRun(Scenario scenario, SurgeStudy study, SurgeWork work)
    {
        this.scenario = scenario;
        this.work = work;
        Study = study;
        Transient = new Transient(scenario, study);
        watch = new Watch(Transient, scenario, study);
    }

    public SurgeStudy Study { get; }

    public Transient Transient { get; }

    public History? History { get; private set; }

    /// <summary>It ends five return times after its milestones, without waiting until it has settled.</summary>
    public bool IsAFirstTry { get; init; }

    public double? SettledAt => watch.Milestones.PassedAt;

    /// <summary>A search's run is never shorter than the default.</summary>
    private bool LastsUntilSettled =>
        (Study.Duration is null || Study.Find is not null) && !scenario.OnlyVesselsFeedDemands;

    /// <summary>It was to last until it had settled, and the limit on work ended it.</summary>
    public bool RanOutOfWork { get; private set; }

    private bool IsOver =>
        Transient.Time >= (Study.Duration?.Seconds ?? 0) - (Transient.Step / 2)
        && (
            !LastsUntilSettled
            || (IsAFirstTry ? watch.HasPassedItsMilestones(Transient.Time) : watch.HasSettled(Transient.Time))
        );

    /// <summary>Keeps the history of the pumps, the valve and the devices, of the pipes' ends at them, and of these points.</summary>
    public void KeepHistory(params IEnumerable<(int Pipe, int Point)> points)
    {
        var named = NamedProbes().ToList();
        var watched = named.Select(probe => probe.Joint).ToHashSet();
        var ends = Transient
            .Pipes.Index()
            .SelectMany(pipe =>
                new[]
                {
                    (pipe.Index, Point: 0, Joint: pipe.Item.Start),
                    (pipe.Index, Point: pipe.Item.Last, Joint: pipe.Item.End),
                }
            )
            .Where(end => watched.Contains(end.Joint))
            .Select(end => (end.Index, end.Point));
        History = new History([
            .. named
                .Select(probe => new Probe(probe.Name, probe.Joint.Place.Elevation, () => probe.Joint.Head, probe.Flow))
                .Concat(points.Concat(ends).Select(ProbeAt))
                .Take(History.MostProbes),
        ]);
    }

    /// <summary>False where it does not converge.</summary>
    /// <param name="isDecided">Is asked now and then, and ends the run early.</param>
    public bool Complete(Func<bool>? isDecided = null)
    {
        const int StepsBetweenQuestions = 512;
        var leastDuration = Math.Max(Study.Duration?.Seconds ?? 0, LastsUntilSettled ? watch.Earliest : 0);
        work.Foresee(leastDuration / Transient.Step * Transient.CostOfAStep, Transient.CostOfAStep / Transient.Step);
        for (var step = 1L; !IsOver || step == 1; step++)
        {
            RanOutOfWork = LastsUntilSettled && History is not null && !work.HasRoomFor(Transient.CostOfAStep);
            if (RanOutOfWork)
                break;

            if (!Advance())
                return false;

            History?.Observe(Transient.Time);
            if (step % StepsBetweenQuestions == 0 && isDecided?.Invoke() is true)
                break;
        }

        return true;
    }

    /// <summary>After its figures have been taken: goes on until it is known when it settles, or that this is after its end.</summary>
    public bool EndedTooSoon()
    {
        if (LastsUntilSettled)
            return RanOutOfWork;

        var end = Transient.Time;
        if (!scenario.OnlyVesselsFeedDemands && watch.IsStillUnderWay(end))
            return true;

        var knownBy = (1.3 * end) + (2.1 * scenario.ReturnTime);
        bool IsWorthAStep() =>
            SettledAt is null
            && watch.Milestones.WaitsForASwing
            && Transient.Time < knownBy
            && work.HasRoomFor(Transient.CostOfAStep);
        while (IsWorthAStep() && Advance()) { }

        return !(SettledAt <= end + Transient.Step);
    }

    private bool Advance()
    {
        work.Spend(Transient.CostOfAStep);
        var converges = Transient.Advance();
        watch.Observe(Transient.Time);
        return converges;
    }

    private Probe ProbeAt((int Pipe, int Point) place)
    {
        var pipe = Transient.Pipes[place.Pipe];
        return new Probe(
            Name: null,
            pipe.ElevationAt(place.Point),
            () => pipe.HeadAt(place.Point),
            () => pipe.FlowAt(place.Point)
        )
        {
            InPipe = place,
        };
    }

    private IEnumerable<(string Name, Joint Joint, Func<double> Flow)> NamedProbes()
    {
        foreach (var valve in Transient.Valves)
            yield return (valve.Throttle.Name ?? "valve", valve.Throttle.Flow >= 0 ? valve.From : valve.To, () =>
                valve.Flow
            );

        foreach (var (index, rotor) in Transient.Rotors.Index().Take(MostPumpsInHistory))
            yield return (
                rotor.Machine.Link ?? rotor.Machine.Tag ?? (Transient.Rotors.Count == 1 ? "pump" : $"pump {index + 1}"),
                rotor.To,
                () => rotor.Flow
            );

        foreach (var (index, device) in Study.Protection.Index())
        {
            var (joint, element) = (Transient.JointAt(scenario.PlacesOfDevices[index]), Transient.Devices[index]);
            var kind = device switch
            {
                AirVessel => "air vessel",
                AirValve => "air valve",
                SurgeTank => "surge tank",
                _ => "relief valve",
            };
            yield return (device.At is { } place ? $"{kind} at {place}" : kind, joint, () =>
                element?.Flow ?? (device is AirValve ? -((AirValveJoint)joint).Outflow : 0)
            );
        }
    }
}
