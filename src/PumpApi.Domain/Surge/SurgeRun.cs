using PumpApi.Domain.Surge.Engine;

namespace PumpApi.Domain.Surge;

/// <summary>One run of a study, from the steady state to its end.</summary>
internal sealed class SurgeRun
{
    private const double ReturnTimesAfterSettling = 5;
    private const int MostPumpsInHistory = 40;

    private readonly Scenario scenario;
    private readonly SurgeWork work;
    private readonly Settling settling;

    public SurgeRun(Scenario scenario, SurgeStudy study, SurgeWork work)
    {
        this.scenario = scenario;
        this.work = work;
        Study = study;
        Transient = new Transient(scenario, study);
        settling = new Settling(Transient, scenario, study);
    }

    public SurgeStudy Study { get; }

    public Transient Transient { get; }

    public History? History { get; private set; }

    public double? SettledAt => settling.SettledAt;

    /// <summary>A search's run is never shorter than the default.</summary>
    private bool LastsUntilSettled => Study.Duration is null || Study.Find is not null;

    private bool IsOver =>
        Transient.Time >= (Study.Duration?.Seconds ?? 0) - (Transient.Step / 2)
        && (!LastsUntilSettled || Transient.Time >= SettledAt + (ReturnTimesAfterSettling * scenario.ReturnTime));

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
        var leastDuration = Math.Max(
            Study.Duration?.Seconds ?? 0,
            LastsUntilSettled ? settling.Earliest + (ReturnTimesAfterSettling * scenario.ReturnTime) : 0
        );
        work.Foresee(leastDuration / Transient.Step * Transient.CostOfAStep);
        for (var step = 1L; !IsOver || step == 1; step++)
        {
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
        var end = Transient.Time;
        var knownBy = (1.3 * end) + (2.1 * scenario.ReturnTime);
        var hasVessels = Transient.Devices.Exists(device => device is GasCushion);
        while (SettledAt is null && hasVessels && Transient.Time < knownBy && Advance()) { }

        return !(SettledAt <= end + Transient.Step);
    }

    private bool Advance()
    {
        work.Spend(Transient.CostOfAStep);
        var converges = Transient.Advance();
        settling.Observe(Transient.Time);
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
        if (Transient.Valve is { } valve)
            yield return (scenario.Valve?.Name ?? "valve", scenario.Valve?.Flow > 0 ? valve.From : valve.To, () =>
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
                _ => "relief valve",
            };
            yield return (device.At is { } place ? $"{kind} at {place}" : kind, joint, () =>
                element?.Flow ?? (device is AirValve ? -((AirValveJoint)joint).Outflow : 0)
            );
        }
    }
}
