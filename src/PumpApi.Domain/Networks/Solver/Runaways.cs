namespace PumpApi.Domain.Networks.Solver;

/// <summary>
/// The zones that cannot balance, because no fixed head takes up what their flows leave over. The head of such a zone
/// would rise or fall without end.
/// </summary>
internal sealed class Runaways(int nodeCount)
{
    /// <summary>A node that only follows a zone through a valve's setting moves by less than this share.</summary>
    private const double NoticeableRate = 1e-3;

    /// <summary>A node that moves by more than this share is part of the zone itself.</summary>
    private const double FullRate = 0.9999995;

    private readonly double[] rates = new double[nodeCount];

    public bool Exist { get; private set; }

    /// <summary>How fast a node's head would run away: from 1 with a surplus to −1 with a lack.</summary>
    public double RateAt(int node) => Exist ? rates[node] : 0;

    /// <summary>1 where a node's zone has too much flow, −1 where it has too little, else 0.</summary>
    public int DirectionAt(int node) => Math.Abs(RateAt(node)) > NoticeableRate ? Math.Sign(rates[node]) : 0;

    public bool Touch(in Edge edge) => RateAt(edge.From) != 0 || RateAt(edge.To) != 0;

    /// <summary>Whether both its ends lack flow, or both have too much. Nothing that it does can mend that.</summary>
    public bool CarryWhole(in Edge edge)
    {
        var meanRate = (RateAt(edge.From) + RateAt(edge.To)) / 2;
        return Math.Abs(meanRate) > FullRate;
    }

    public void Clear() => Exist = false;

    /// <summary>To be called for every node.</summary>
    public void Set(int node, double rate)
    {
        rates[node] = rate;
        Exist = true;
    }
}
