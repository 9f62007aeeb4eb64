using PumpApi.Domain.Surge.Engine;
using PumpApi.Domain.Surge.Layout;

namespace PumpApi.Domain.Surge;

/// <summary>
/// Finds the least value from which on all limits hold. A small vessel can be worse than none, so it goes down from a
/// large value until a limit is missed, and only then narrows.
/// </summary>
internal sealed class SurgeSearch
{
    private const double Tolerance = 1.02;
    private const double Stride = 2;

    /// <summary>Under this share of the largest value, only none at all is tried.</summary>
    private const double LeastShare = 1e-4;

    private readonly Scenario scenario;
    private readonly SurgeStudy study;
    private readonly SurgeWork work;
    private readonly int vessel;
    private readonly HashSet<FieldPath> uncounted;

    public SurgeSearch(Scenario scenario, SurgeStudy study, SurgeWork work)
    {
        this.scenario = scenario;
        this.study = study;
        this.work = work;
        vessel = study.Protection.TakeWhile(device => device is not AirVessel).Count();
        var fits = study.Find switch
        {
            SurgeUnknown.GasVolume => vessel < study.Protection.Count,
            SurgeUnknown.Inertia => study.Event is PumpTrip,
            _ => study.Event is PumpStop or ValveClosure { Openings: [{ Share.Fraction: 0 }] },
        };
        if (!fits)
            throw SurgeFaults.At(
                "find",
                $"A gasVolume needs an air vessel, an inertia a pumpTrip, and a time a pumpStop or a closure without a schedule."
            );

        // A vessel cannot help the pipes on the other side of the pumps.
        var helped =
            study.Find == SurgeUnknown.GasVolume
                ? SurgeSystem.Reach(scenario.PlacesOfDevices[vessel], (passage, _) => passage is not Machine)
                : null;
        bool IsHelped(IEnumerable<Place> places) => helped is null || places.All(helped.Contains);
        var pipes = scenario.System.Pipes.Where(pipe => !IsHelped([pipe.From, pipe.To])).Select(pipe => pipe.Identity);
        var others = scenario
            .System.ShortSegments.Where(segment => !IsHelped(segment.Places))
            .Select(segment => segment.Identity);
        uncounted = [.. pipes.Concat(others).Select(identity => identity.Path)];
    }

    /// <summary>In SI.</summary>
    public double Largest =>
        study.Find switch
        {
            SurgeUnknown.GasVolume => scenario.System.Pipes.Sum(pipe => pipe.Area * pipe.Length),
            SurgeUnknown.Inertia => 1000 * None,
            _ => 100 * scenario.ReturnTime,
        };

    /// <summary>No vessel, no time, or no flywheel.</summary>
    private double None =>
        study.Find == SurgeUnknown.Inertia
            ? scenario.Stopped.Max(pump => scenario.Characteristics[pump].Inertia.GetValueOrDefault())
            : 0;

    public IQuantity QuantityOf(double value) =>
        study.Find switch
        {
            SurgeUnknown.GasVolume => Volume.FromCubicMeters(value),
            SurgeUnknown.Inertia => Inertia.FromKilogramSquareMeters(value),
            _ => Time.FromSeconds(value),
        };

    public SurgeStudy With(double value) =>
        (study.Find, study.Event) switch
        {
            (SurgeUnknown.GasVolume, _) => study with
            {
                Protection =
                [
                    .. study.Protection.Select(
                        (device, index) =>
                            index == vessel
                                ? (AirVessel)device with
                                {
                                    GasVolume = Volume.FromCubicMeters(value),
                                }
                                : device
                    ),
                ],
            },
            (_, PumpStop stop) => study with { Event = stop with { Time = Time.FromSeconds(value) } },
            (_, ValveClosure closure) => study with
            {
                Event = closure with { Openings = [new Opening(Time.FromSeconds(value), default)] },
            },
            _ => study with { TrialInertia = value },
        };

    /// <summary>The first limit that is missed at a place that counts.</summary>
    public Warning? FindMiss(Transient run) =>
        new PressureChecks(run, scenario.System, study.Limits)
            .All()
            .FirstOrDefault(check => check.Warning is not null && !uncounted.Contains(check.Place))
            .Warning;

    /// <summary>Null where not even the largest will do.</summary>
    public double? Run()
    {
        var enough = Largest;
        if (!Holds(enough))
            return null;

        var least = Math.Max(None, LeastShare * Largest);
        var tooLittle = Math.Max(least, enough / Stride);
        while (Holds(tooLittle))
        {
            if (tooLittle == least)
                return Holds(None) ? None : least;
            (enough, tooLittle) = (tooLittle, Math.Max(least, tooLittle / Stride));
        }

        while (enough > Tolerance * tooLittle)
        {
            var middle = Math.Sqrt(enough * tooLittle);
            (enough, tooLittle) = Holds(middle) ? (middle, tooLittle) : (enough, middle);
        }

        return enough;
    }

    /// <summary>A run that does not converge proves nothing, so its value does not hold.</summary>
    private bool Holds(double value)
    {
        var run = new SurgeRun(scenario, With(value), work);
        return run.Complete(isDecided: () => FindMiss(run.Transient) is not null) && FindMiss(run.Transient) is null;
    }
}
