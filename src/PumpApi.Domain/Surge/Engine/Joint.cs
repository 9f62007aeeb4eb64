using PumpApi.Domain.Surge.Layout;

namespace PumpApi.Domain.Surge.Engine;

/// <summary>A place in a run. Its head follows from what its pipes bring, what its valves and pumps bring, and its gas cavity.</summary>
internal class Joint(Place place, double vaporHead, double step)
{
    private readonly double floor = VaporHeadUnder(place.Head, place.Elevation + vaporHead);
    private double air;
    private double gas;
    private double nextGas;

    /// <summary>Of a joint without an elastic pipe: the give of its own liquid, which keeps its head between shut valves.</summary>
    private double ownConductance;

    public Place Place => place;

    /// <summary>In the run's lists of heads and arrivals.</summary>
    public int Index { get; init; }

    public virtual double Head { get; protected set; } = place.Head;

    /// <summary>dH/dQ at the last trial.</summary>
    public double Stiffness { get; protected set; }

    public virtual double Highest { get; private set; } = place.Head;

    public virtual double Lowest { get; private set; } = place.Head;

    /// <summary>What comes from outside, at any head.</summary>
    public double Inflow { get; set; }

    /// <summary>What its valves and pumps bring in the present trial. A fixed head takes no account of it.</summary>
    public double Brought { get; set; }

    /// <summary>Σ 1 / B of its pipes.</summary>
    public double Conductance { get; private set; }

    /// <summary>Σ C / B of its pipes in this step, with its inflow.</summary>
    protected double Arriving { get; private set; }

    protected double Step => step;

    /// <summary>The head at which it boils.</summary>
    public double Floor => floor;

    /// <summary>Its cavity's volume times its head above the floor.</summary>
    public double Air => air;

    public double GasVolume => gas;

    /// <summary>A point that starts at its boiling point is given a millimeter to stand on.</summary>
    public static double VaporHeadUnder(double head, double vapor) => Math.Min(vapor, head - 1e-3);

    public void AddPipe(double conductance, double airOfHalfAReach)
    {
        Conductance += conductance;
        air += airOfHalfAReach;
        gas = nextGas = air / (place.Head - floor);
    }

    public void StandAlone(double conductance, double ownAir)
    {
        ownConductance = conductance;
        AddPipe(conductance, ownAir);
    }

    public void BeginStep() => Arriving = Inflow + (ownConductance * Head);

    public void Arrive(double flowAtNoHead) => Arriving += flowAtNoHead;

    /// <summary>Finds its head for what is <see cref="Brought"/>.</summary>
    public virtual void Try()
    {
        if (place.KeepsItsHead)
            return;

        var give = step * Conductance;
        var shortfall = gas + (give * floor) - (step * (Arriving + Brought));
        var root = Math.Sqrt((shortfall * shortfall) + (4 * give * air));
        var above = shortfall > 0 ? 2 * air / (root + shortfall) : (root - shortfall) / (2 * give);
        Head = floor + above;
        Stiffness = step * above / root;
        nextGas = air / above;
    }

    /// <summary>Keeps the last trial.</summary>
    public virtual void EndStep()
    {
        gas = nextGas;
        if (Head > Highest)
            Highest = Head;
        if (Head < Lowest)
            Lowest = Head;
    }

    /// <summary>What runs into a fixed head from its pipes, and from these pumps and valves.</summary>
    public double DeliveredBy(Element[] elements)
    {
        var delivered = Arriving - (Conductance * Head);
        foreach (var element in elements)
            delivered += element.SignAt(this) * element.Flow;

        return delivered;
    }

    /// <summary>Gives a fixed head another value, for the next step.</summary>
    public void MoveTo(double head) => Head = head;
}
