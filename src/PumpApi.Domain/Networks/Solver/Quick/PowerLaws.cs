using System.Numerics;

namespace PumpApi.Domain.Networks.Solver.Quick;

/// <summary>h = (friction × |Q|^(exponent − 1) + minor × |Q|) × Q, in m and m³/s.</summary>
internal readonly record struct PowerLoss(double Friction, double Exponent, double Minor);

/// <summary>The laws of all edges side by side, so that several are evaluated by one instruction. An edge with another law gets no loss.</summary>
internal sealed class PowerLaws
{
    /// <summary>In m³/s. It keeps the logarithm of no flow finite.</summary>
    private const double LeastFlow = 1e-30;

    /// <summary>A power law has no slope at zero flow. It is given this share of its typical one.</summary>
    private const double LeastShareOfSlope = 1e-4;

    private readonly double[] frictions;
    private readonly double[] exponents;
    private readonly double[] minors;
    private readonly double[] leastSlopes;

    public PowerLaws(Edge[] edges)
    {
        var length = edges.Length + Vector<double>.Count - (edges.Length % Vector<double>.Count);
        (frictions, exponents, minors, leastSlopes) = (
            new double[length],
            new double[length],
            new double[length],
            new double[length]
        );
        (Flows, Losses, Conductances) = (new double[length], new double[length], new double[length]);
        Array.Fill(exponents, 1);
        Array.Fill(leastSlopes, 1);
        for (var index = 0; index < edges.Length; index++)
        {
            if (edges[index].Law.AsPowerLoss is not { } law)
                continue;

            (frictions[index], exponents[index], minors[index]) = law;
            leastSlopes[index] = LeastShareOfSlope * edges[index].Law.TypicalSlope;
        }
    }

    public double[] Flows { get; }

    public double[] Losses { get; }

    public double[] Conductances { get; }

    /// <summary>Finds the losses and conductances at <see cref="Flows"/>.</summary>
    public void Evaluate()
    {
        for (var index = 0; index < Flows.Length; index += Vector<double>.Count)
        {
            var flow = new Vector<double>(Flows, index);
            var size = Vector.MaxNative(Vector.Abs(flow), new Vector<double>(LeastFlow));
            var exponent = new Vector<double>(exponents, index);
            var frictionPerFlow =
                new Vector<double>(frictions, index) * Vector.Exp((exponent - Vector<double>.One) * Vector.Log(size));
            var minorPerFlow = new Vector<double>(minors, index) * size;
            var slope = (exponent * frictionPerFlow) + (2 * minorPerFlow);
            ((frictionPerFlow + minorPerFlow) * flow).CopyTo(Losses, index);
            (Vector<double>.One / Vector.MaxNative(slope, new Vector<double>(leastSlopes, index))).CopyTo(
                Conductances,
                index
            );
        }
    }
}
