namespace PumpApi.Domain.Surge;

/// <summary>What a search varies, and between which values.</summary>
/// <param name="None">No vessel, no time, or no flywheel.</param>
/// <param name="Largest">Where the search starts.</param>
/// <param name="With">The study with a value.</param>
/// <param name="QuantityOf">A value as it is reported.</param>
internal sealed record Unknown(
    double None,
    double Largest,
    Func<double, SurgeStudy> With,
    Func<double, IQuantity> QuantityOf
)
{
    /// <summary>The index of the vessel among the devices, where it is a volume.</summary>
    public int? Vessel { get; private init; }

    /// <summary>Above this a run is slow, and a value that holds here is taken to hold there too.</summary>
    public double Ample { get; private init; } = double.PositiveInfinity;

    /// <exception cref="SurgeInputException">The study has nothing of that kind.</exception>
    public static Unknown Of(Scenario scenario, SurgeStudy study) =>
        study.Find switch
        {
            SurgeUnknown.Inertia => OfInertia(scenario, study),
            SurgeUnknown.Time => OfTime(scenario, study),
            _ => OfVolume(scenario, study),
        };

    // Its value multiplies the inertia of every pump that trips.
    private static Unknown OfInertia(Scenario scenario, SurgeStudy study)
    {
        const double LargestFactor = 1000;
        if (scenario.System.Pumps.Find(scenario.Tripped.Contains) is not { } first)
            throw SurgeFaults.At("find", $"An inertia needs a pumpTrip.");

        var own = scenario.Characteristics[first].Inertia.GetValueOrDefault();
        return new(
            None: 1,
            LargestFactor,
            factor => study with { InertiaFactor = factor },
            factor => Inertia.FromKilogramSquareMeters(factor * own)
        );
    }

    private static Unknown OfTime(Scenario scenario, SurgeStudy study)
    {
        const double LargestInReturnTimes = 100;
        var events = study.Events;
        var index = study.SoughtEvent ?? events.TakeWhile(happening => happening.Lasts is null).Count();
        if (events.ElementAtOrDefault(index) is not { Lasts: not null } sought)
            throw SurgeFaults.At(
                "find",
                $"A time needs an event that takes one: a pumpStop, a pumpStart, a closure or an opening."
            );

        return new(
            None: 0,
            LargestInReturnTimes * scenario.ReturnTime,
            seconds => study.WithEvent(index, sought.Taking(Time.FromSeconds(seconds))),
            seconds => Time.FromSeconds(seconds)
        );
    }

    private static Unknown OfVolume(Scenario scenario, SurgeStudy study)
    {
        // A bladder's gas starts at a share of its vessel, and may fill four fifths of it.
        const double BladderOverGas = 4;

        // A vessel with the flow of so many return times in gas is too large to strengthen a wave.
        const double AmpleInReturnTimes = 16;

        var index = study.Protection.TakeWhile(device => device is not AirVessel).Count();
        var isOfABladder = study.Find == SurgeUnknown.Volume;
        if (
            study.Protection.ElementAtOrDefault(index) is not AirVessel vessel
            || (vessel.Precharge is not null) != isOfABladder
        )
            throw SurgeFaults.At(
                "find",
                $"A gasVolume needs an air vessel without a precharge, and a volume needs one with a precharge."
            );

        SurgeStudy With(double cubicMeters)
        {
            var volume = Volume.FromCubicMeters(cubicMeters);
            var tried = isOfABladder ? vessel with { Volume = volume } : vessel with { GasVolume = volume };
            return study with
            {
                Protection = [.. study.Protection.Select((device, place) => place == index ? tried : device)],
            };
        }

        var greatestFlow = scenario.System.Passages.Max(passage => Math.Abs(passage.Flow));
        var ofThePipes = scenario.System.Pipes.Sum(pipe => pipe.Area * pipe.Length);
        var largest = isOfABladder
            ? BladderOverGas * ofThePipes
            : Math.Min(ofThePipes, vessel.Volume?.CubicMeters ?? ofThePipes);
        return new(None: 0, largest, With, cubicMeters => Volume.FromCubicMeters(cubicMeters))
        {
            Vessel = index,
            Ample = (isOfABladder ? BladderOverGas : 1) * AmpleInReturnTimes * greatestFlow * scenario.ReturnTime,
        };
    }
}
