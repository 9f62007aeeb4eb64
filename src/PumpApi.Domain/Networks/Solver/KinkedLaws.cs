namespace PumpApi.Domain.Networks.Solver;

/// <summary>
/// What Newton's method needs besides, where some laws have a step or a sharp bend: a thick liquid's at no
/// flow, and a displacement pump's.
/// </summary>
internal sealed class KinkedLaws(HydraulicGraph graph, WorkBudget budget)
{
    /// <summary>
    /// In a mesh, which links stand still cannot be found one kink at a time. So a search from afar starts with the
    /// kinks rounded off over this share of their typical flows.
    /// </summary>
    private const double FirstSoftness = 0.1;

    /// <summary>Each step keeps this much of it.</summary>
    private const double Hardening = 0.3;
    private const double LeastSoftness = 1e-10;

    private readonly List<int> edges = [];
    private double softness;

    public bool Exist => edges.Count > 0;

    /// <summary>
    /// Whether some law can be softened, so that a search from afar does better than one that is near and stuck.
    /// </summary>
    public bool CanSoften { get; private set; }

    /// <summary>Whether each law is its true self.</summary>
    public bool AreSharp => softness == 0;

    /// <summary>Before the laws are read for a search.</summary>
    public void Begin(bool isFromAfar)
    {
        edges.Clear();
        CanSoften = false;
        for (var index = 0; index < graph.Edges.Length; index++)
        {
            var law = graph.Edges[index].Law;
            if (!law.IsKinked)
                continue;

            edges.Add(index);
            CanSoften |= law.Soften(isFromAfar ? FirstSoftness : 0);
        }

        softness = isFromAfar && CanSoften ? FirstSoftness : 0;
    }

    /// <summary>
    /// Before each step but the first from afar, whose heads say nothing: gives each edge the slope that leads to
    /// where these heads would put it.
    /// </summary>
    public void Aim(double[] heads)
    {
        Harden();
        foreach (var index in edges)
        {
            ref var edge = ref graph.Edges[index];
            var slope = edge.Law.SlopeTowards(FallAlong(edge, heads), edge);
            edge.Conductance = NewtonSolver.ConductanceOf(slope, edge.Law.TypicalSlope);
        }
    }

    /// <summary>After new heads, and again after new flows. On a step, a law's loss follows the heads.</summary>
    public void Follow(double[] heads, bool readsAnew)
    {
        foreach (var index in edges)
        {
            ref var edge = ref graph.Edges[index];
            if (edge.Law.Prefer(FallAlong(edge, heads)) && readsAnew)
                edge.Loss = edge.Law.LossAt(edge.Flow, out edge.Slope);
        }
    }

    private static double FallAlong(in Edge edge, double[] heads) => heads[edge.From] - heads[edge.To];

    private void Harden()
    {
        if (AreSharp)
            return;

        softness = Hardening * softness < LeastSoftness ? 0 : Hardening * softness;
        foreach (var index in edges)
        {
            ref var edge = ref graph.Edges[index];
            budget.Spend(edge.Law.Operations);
            edge.Law.Soften(softness);
            edge.Loss = edge.Law.LossAt(edge.Flow, out edge.Slope);
        }
    }
}
