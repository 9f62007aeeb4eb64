namespace PumpApi.Domain.Surge.Engine;

/// <summary>An air vessel and its connection. Its flow is that into it, and it leads to a head of full vacuum at its liquid.</summary>
internal sealed class GasCushion : Element
{
    /// <summary>The most of its gas that one step may displace.</summary>
    private const double MostDisplaced = 0.99;

    private readonly double exponent;
    private readonly double startHead;
    private readonly double startVolume;
    private readonly double inletResistance;
    private readonly double outletResistance;
    private readonly double step;

    /// <summary>Of the new flow in a step's mean. A small vessel would ring under the trapezoidal rule.</summary>
    private readonly double weight;
    private double volumeAtNoFlow;

    public GasCushion(AirVessel vessel, Joint from, Joint vacuum, Liquid liquid, double step)
        : base(from, vacuum, flow: 0)
    {
        this.step = step;
        exponent = vessel.Exponent;
        startHead = from.Head - vacuum.Head;
        Volume = Least = Greatest = startVolume = vessel.GasVolume.CubicMeters;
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

    public override void BeginStep(double time)
    {
        volumeAtNoFlow = Math.Max((1 - MostDisplaced) * Volume, Volume - ((1 - weight) * step * Flow));
        MostFlow = MostDisplaced * volumeAtNoFlow / (weight * step);
    }

    public override double LossAt(double flow) =>
        (startHead * Math.Pow(startVolume / VolumeAt(flow), exponent))
        + ((flow > 0 ? inletResistance : -outletResistance) * flow * flow);

    public override void EndStep(double time)
    {
        Volume = VolumeAt(Flow);
        Least = Math.Min(Least, Volume);
        Greatest = Math.Max(Greatest, Volume);
    }

    private double VolumeAt(double flow) => Math.Max(1e-6 * volumeAtNoFlow, volumeAtNoFlow - (weight * step * flow));
}
