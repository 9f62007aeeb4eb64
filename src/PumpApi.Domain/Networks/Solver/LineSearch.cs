namespace PumpApi.Domain.Networks.Solver;

/// <summary>
/// Takes as much of a step as its straight lines are good for. The flows of a solution make the network's content least
/// (Collins and others, 1978), so the right share is where the content stops falling.
/// </summary>
internal sealed class LineSearch(HydraulicGraph graph, WorkBudget budget)
{
    private const int MostTrials = 40;
    private const double LongestShare = 100;

    /// <summary>How much further a step goes where the content falls as fast at its end as at its start.</summary>
    private const double BlindShare = 4;

    /// <summary>A whole step is good where the content's slope at its end is within this share of that at its start.</summary>
    private const double GoodEnoughWhole = 0.5;

    /// <summary>The same for a step of any other length.</summary>
    private const double GoodEnoughPart = 0.25;

    /// <summary>Until one is too short, each trial is this share of the one before.</summary>
    private const double Retreat = 0.25;

    /// <summary>The share of the power in the links that a double loses.</summary>
    private const double Rounding = 1e-13;

    private readonly Move[] moves = new Move[graph.Edges.Length];

    /// <summary>What it costs to evaluate every edge's law once.</summary>
    public long OperationsOfTheLaws { get; set; }

    /// <summary>
    /// Moves each edge's flow, and evaluates its law there. Returns the share of the step that was taken.
    /// </summary>
    /// <param name="mayShorten">False for the first step, which makes the junctions balance.</param>
    /// <param name="mayLengthen">
    /// True where the junctions balanced before this step too, so that they do all along it.
    /// </param>
    public double Advance(bool mayShorten, bool mayLengthen)
    {
        var (startSlope, rounding) = Begin();
        var endSlope = SlopeOfContentAt(1);
        if (startSlope == 0 || Math.Abs(endSlope) <= rounding)
            return 1;

        // 0 where the laws are straight. Under 0 the step went too far, and near 1 it got almost nowhere.
        var shareLeft = endSlope / startSlope;
        if (mayShorten && !(shareLeft >= -GoodEnoughWhole))
            return Shorten(startSlope);
        var creeps = shareLeft > GoodEnoughWhole && Array.Exists(graph.Edges, edge => edge.Slope < 0);
        if (mayLengthen && creeps)
            return Lengthen(startSlope, shareLeft);
        return 1;
    }

    /// <summary>Takes half of the step, whatever the content does.</summary>
    public double Halve()
    {
        Begin();
        SlopeOfContentAt(0.5);
        return 0.5;
    }

    private (double Slope, double Rounding) Begin()
    {
        var slope = 0.0;
        var power = 0.0;
        for (var index = 0; index < moves.Length; index++)
        {
            ref readonly var edge = ref graph.Edges[index];
            var aim = double.ClampNative(edge.NextFlow, edge.LeastFlow, edge.MostFlow);
            var change = aim - edge.Flow;
            var riseOfLoss = change / edge.Conductance;
            moves[index] = new Move(edge.Flow, aim, edge.Loss + riseOfLoss);
            slope -= change * riseOfLoss;
            power += Math.Abs(change * edge.Loss);
        }

        return (slope, Rounding * power);
    }

    /// <summary>Σ ΔQ × (the law's loss − the loss that the step aims at).</summary>
    private double SlopeOfContentAt(double share)
    {
        budget.Spend(OperationsOfTheLaws);
        var slope = 0.0;
        for (var index = 0; index < moves.Length; index++)
        {
            ref var edge = ref graph.Edges[index];
            var (start, aim, aimedLoss) = moves[index];
            var flow =
                share == 1 ? aim : double.ClampNative(start + (share * (aim - start)), edge.LeastFlow, edge.MostFlow);
            if (flow != edge.Flow)
            {
                edge.Flow = flow;
                edge.Loss = edge.Law.LossAt(flow, out edge.Slope);
            }

            slope += (aim - start) * (edge.Loss - aimedLoss);
        }

        return slope;
    }

    private double Shorten(double startSlope)
    {
        var tooShort = 0.0;
        var tooLong = 1.0;
        var share = 0.5;
        for (var trial = 1; ; trial++)
        {
            var shareLeft = SlopeOfContentAt(share) / startSlope;
            if (Math.Abs(shareLeft) <= GoodEnoughPart || trial == MostTrials)
                return share;

            if (shareLeft > 0)
                tooShort = share;
            else
                tooLong = share;
            share = tooShort == 0 ? Retreat * tooLong : (tooShort + tooLong) / 2;
        }
    }

    /// <summary>On the rising part of a pump's curve, steps only creep.</summary>
    private double Lengthen(double startSlope, double shareLeft)
    {
        var share = shareLeft < 1 ? Math.Min(LongestShare, 1 / (1 - shareLeft)) : BlindShare;
        for (var index = 0; index < moves.Length; index++)
        {
            var (start, aim, _) = moves[index];
            var bound = aim > start ? graph.Edges[index].MostFlow : graph.Edges[index].LeastFlow;
            if (aim != start)
                share = Math.Min(share, (bound - start) / (aim - start));
        }

        if (share > 1 && SlopeOfContentAt(share) / startSlope >= -GoodEnoughPart)
            return share;

        SlopeOfContentAt(1);
        return 1;
    }

    private readonly record struct Move(double Start, double Aim, double AimedLoss);
}
