namespace PumpApi.Domain.Surge.Engine;

/// <summary>An air vessel and its connection. Its flow is that into it, and it leads to a head of full vacuum at its liquid.</summary>
internal sealed class GasCushion : Element, IStore
{
    /// <summary>The most of its gas that one step may displace.</summary>
    private const double MostDisplaced = 0.99;

    private readonly double exponent;
    private readonly double startHead;
    private readonly double startVolume;
    private readonly double wholeVolume;

    // Of the level in an upright vessel, for each m³ that leaves it.
    private readonly double fallPerVolume;

    private readonly double inletResistance;
    private readonly double outletResistance;
    private readonly double step;

    /// <summary>Of the new flow in a step's mean. A small vessel would ring under the trapezoidal rule.</summary>
    private readonly double weight;
    private double volumeAtNoFlow;

    public GasCushion(AirVessel vessel, Joint from, Joint vacuum, Conditions conditions, double step)
        : base(from, vacuum, flow: 0)
    {
        this.step = step;
        exponent = vessel.Exponent;
        wholeVolume = vessel.Volume?.CubicMeters ?? double.PositiveInfinity;
        fallPerVolume = vessel.Diameter is { } bore ? 1 / Bore.OfInnerDiameter(bore).Area.SquareMeters : 0;
        (startVolume, startHead) = GasAtTheStart(vessel, from.Head - vacuum.Head, conditions);
        Volume = Least = Greatest = startVolume;
        var liquid = conditions.Liquid;
        inletResistance = ResistanceOf(vessel.Inlet, liquid);
        outletResistance = ResistanceOf(vessel.Outlet, liquid);

        const double StepsOfASlowVessel = 10;
        var fillingTime = startVolume / (exponent * startHead * from.Conductance);
        weight = fillingTime > StepsOfASlowVessel * step ? 0.5 : 1;
    }

    public double Volume { get; private set; }

    public double Least { get; private set; }

    public double Greatest { get; private set; }

    /// <summary>The volume for each meter of head, at the start.</summary>
    public double Compliance => startVolume / (exponent * startHead);

    public double? EmptiedAt { get; private set; }

    double IStore.Room => Volume;

    double IStore.LeastRoom => Least;

    double IStore.GreatestRoom => Greatest;

    public override void BeginStep(double time)
    {
        volumeAtNoFlow = Math.Clamp(Volume - ((1 - weight) * step * Flow), (1 - MostDisplaced) * Volume, wholeVolume);
        LeastFlow = (volumeAtNoFlow - wholeVolume) / (weight * step);
        MostFlow = MostDisplaced * volumeAtNoFlow / (weight * step);
    }

    public override double LossAt(double flow) =>
        (startHead * Math.Pow(startVolume / VolumeAt(flow), exponent))
        - (fallPerVolume * (VolumeAt(flow) - startVolume))
        + ((flow > 0 ? inletResistance : -outletResistance) * flow * flow);

    public override void EndStep(double time)
    {
        Volume = VolumeAt(Flow);
        Least = Math.Min(Least, Volume);
        Greatest = Math.Max(Greatest, Volume);
        if (!Volume.IsUnder(wholeVolume))
            EmptiedAt ??= time;
    }

    // A bladder's gas has been pressed from its precharge by Boyle's law. Under that pressure it still fills the vessel.
    private static (double Volume, double Head) GasAtTheStart(
        AirVessel vessel,
        double absoluteHead,
        Conditions conditions
    )
    {
        if (vessel is not { Precharge: { } precharge, Volume: { } whole })
            return (vessel.GasVolume.CubicMeters, absoluteHead);

        var prechargeHead = conditions.Liquid.HeadOf(precharge.Pascals + conditions.BarometricPressure.Pascals).Meters;
        var head = Math.Max(absoluteHead, prechargeHead);
        return (whole.CubicMeters * prechargeHead / head, head);
    }

    private double VolumeAt(double flow) => Math.Max(1e-6 * volumeAtNoFlow, volumeAtNoFlow - (weight * step * flow));
}
