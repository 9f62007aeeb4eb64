using PumpApi.Domain.Surge.Engine;
using PumpApi.Domain.Surge.Layout;

namespace PumpApi.Domain.Surge;

/// <summary>
/// Finds the least value from which on all limits hold. A small vessel can be worse than none, so it goes down
/// from a large value until a limit is missed, and only then narrows.
/// </summary>
internal sealed class SurgeSearch
{
    private const double Tolerance = 1.02;
    private const double Stride = 2;

    // Under this share of the largest value, only none at all is tried.
    private const double LeastShare = 1e-4;

    // Of a bladder vessel that is sought, so that a fifth of it stays liquid.
    private const double MostGasShare = 0.8;

    private readonly Scenario scenario;
    private readonly SurgeStudy study;
    private readonly SurgeWork work;
    private readonly HashSet<FieldPath> uncounted;

    public SurgeSearch(Scenario scenario, SurgeStudy study, SurgeWork work)
    {
        this.scenario = scenario;
        this.study = study;
        this.work = work;
        Unknown = Unknown.Of(scenario, study);

        // A vessel cannot help the pipes on the other side of the pumps.
        var helped = Unknown.Vessel is { } vessel
            ? SurgeSystem.Reach(scenario.PlacesOfDevices[vessel], (passage, _) => passage is not Machine)
            : null;
        bool IsHelped(IEnumerable<Place> places) => helped is null || places.All(helped.Contains);
        var pipes = scenario.System.Pipes.Where(pipe => !IsHelped([pipe.From, pipe.To])).Select(pipe => pipe.Identity);
        var others = scenario
            .System.ShortSegments.Where(segment => !IsHelped(segment.Places))
            .Select(segment => segment.Identity);
        uncounted = [.. pipes.Concat(others).Select(identity => identity.Path)];
    }

    public Unknown Unknown { get; }

    private double Least => Math.Max(Unknown.None, LeastShare * Unknown.Largest);

    // In a vessel of a stated size, too much gas leaves too little liquid.
    private bool CanBeTooLarge =>
        study.Find == SurgeUnknown.GasVolume
        && Unknown.Vessel is { } index
        && study.Protection[index] is AirVessel { Volume: not null };

    /// <summary>The first limit that is missed at a place that counts.</summary>
    public FormattableString? FindMiss(SurgeRun run)
    {
        var pressures = new PressureChecks(run.Transient, scenario.System, study.Limits).All();
        var missed = StoreWarnings.OfEmptied(run.Transient).FirstOrDefault()
            ?? pressures.FirstOrDefault(check => check.Warning is not null && !uncounted.Contains(check.Place)).Warning;
        return missed?.Message ?? FindTooLittleLiquid(run);
    }

    /// <summary>Null where not even the largest will do.</summary>
    public double? Run()
    {
        if (SearchByFirstTries() is not { } enough)
            return null;

        // A first try that misses a limit has missed it for good, but one that holds must still settle.
        var tooLittle = enough;
        while (!Holds(enough, isAFirstTry: false))
        {
            if (enough >= Unknown.Largest)
                return null;

            (tooLittle, enough) = (Math.Max(Least, enough), Math.Clamp(enough * Stride, Least, Unknown.Largest));
        }

        return Narrowed(enough, tooLittle, isAFirstTry: false);
    }

    private double? SearchByFirstTries()
    {
        if (FirstThatHolds() is not { } enough)
            return null;

        var tooLittle = Math.Max(Least, enough / Stride);
        while (Holds(tooLittle, isAFirstTry: true))
        {
            if (tooLittle == Least)
                return Holds(Unknown.None, isAFirstTry: true) ? Unknown.None : Least;

            (enough, tooLittle) = (tooLittle, Math.Max(Least, tooLittle / Stride));
        }

        return Narrowed(enough, tooLittle, isAFirstTry: true);
    }

    private double Narrowed(double enough, double tooLittle, bool isAFirstTry)
    {
        while (enough > Tolerance * tooLittle)
        {
            var middle = Math.Sqrt(enough * tooLittle);
            (enough, tooLittle) = Holds(middle, isAFirstTry) ? (middle, tooLittle) : (enough, middle);
        }

        return enough;
    }

    // The largest, or one of its halves that is ample already.
    private double? FirstThatHolds()
    {
        const double ShortStride = 1.25;
        var first = Unknown.Largest;
        while (Unknown.Ample > 0 && first / Stride >= Math.Max(Least, Unknown.Ample))
            first /= Stride;

        for (var value = first; value <= Unknown.Largest; value *= Stride)
        {
            if (Holds(value, isAFirstTry: true))
                return value;
        }

        for (var value = Unknown.Largest / ShortStride; CanBeTooLarge && value >= Least; value /= ShortStride)
        {
            if (Holds(value, isAFirstTry: true))
                return value;
        }

        return null;
    }

    private FormattableString? FindTooLittleLiquid(SurgeRun run)
    {
        if (
            study.Find != SurgeUnknown.Volume
            || Unknown.Vessel is not { } index
            || run.Transient.Devices[index] is not GasCushion cushion
        )
            return null;

        var whole = ((AirVessel)run.Study.Protection[index]).Volume.GetValueOrDefault().CubicMeters;
        return cushion.Greatest > MostGasShare * whole
            ? (FormattableString)$"Less than a fifth of it stays liquid. Lower its precharge."
            : null;
    }

    // A run that does not converge proves nothing, so its value does not hold.
    private bool Holds(double value, bool isAFirstTry)
    {
        var run = new SurgeRun(scenario, Unknown.With(value), work) { IsAFirstTry = isAFirstTry };
        return run.Complete(isDecided: () => FindMiss(run) is not null) && FindMiss(run) is null;
    }
}
