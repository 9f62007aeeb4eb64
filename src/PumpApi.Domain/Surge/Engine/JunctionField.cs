using System.Numerics;
using System.Runtime.CompilerServices;
using PumpApi.Domain.Surge.Layout;

namespace PumpApi.Domain.Surge.Engine;

/// <summary>
/// The joints at which only elastic pipes and a demand meet. A town has thousands of them, so they are solved
/// side by side and in closed form. In m and m³/s.
/// </summary>
internal sealed class JunctionField
{
    private readonly double step;
    private readonly double[] inflows;
    private readonly double[] conductances;
    private readonly double[] elevations;
    private readonly double[] floors;
    private readonly double[] airs;
    private readonly double[] gas;
    private readonly double[] highest;
    private readonly double[] lowest;

    // A demand is this times the root of its pressure head.
    private readonly double[] draws;

    // A cavity that is larger than this must close before a demand gets anything.
    private readonly double[] usualGas;

    /// <param name="junctions">How many it is to solve. They take the first indexes.</param>
    /// <param name="others">How many other joints there are. They follow from <see cref="Length"/> on.</param>
    /// <param name="step">In seconds.</param>
    public JunctionField(int junctions, int others, double step)
    {
        this.step = step;
        Length = (junctions + Vector<double>.Count - 1) / Vector<double>.Count * Vector<double>.Count;
        (Heads, Arrivals) = (new double[Length + others], new double[Length + others]);
        (inflows, conductances, elevations, floors, airs) = (
            new double[Length],
            new double[Length],
            new double[Length],
            new double[Length],
            new double[Length]
        );
        (gas, highest, lowest, draws, usualGas) = (
            new double[Length],
            new double[Length],
            new double[Length],
            new double[Length],
            new double[Length]
        );

        // The spare lanes of the last vector must not divide by 0.
        Array.Fill(conductances, 1);
    }

    /// <summary>Its junctions, rounded up to whole vectors.</summary>
    public int Length { get; }

    /// <summary>Of every joint, by its index.</summary>
    public double[] Heads { get; }

    /// <summary>What the pipes bring to every joint at a head of 0.</summary>
    public double[] Arrivals { get; }

    /// <summary>Of all its cavities, in m³.</summary>
    public double GasVolume => gas.Sum();

    public Joint NewJunction(Place place, double vaporHead, int index) =>
        new View(place, vaporHead, this) { Index = index };

    /// <summary>Takes a junction's constants, once all its pipes have been added.</summary>
    /// <param name="joint">One of its own.</param>
    /// <param name="demand">At the start.</param>
    public void Load(Joint joint, double demand)
    {
        var (place, index) = (joint.Place, joint.Index);
        Heads[index] = highest[index] = lowest[index] = place.Head;
        inflows[index] = joint.Inflow + demand;
        conductances[index] = joint.Conductance;
        elevations[index] = place.Elevation;
        floors[index] = joint.Floor;
        airs[index] = joint.Air;
        gas[index] = joint.Air / (place.Head - joint.Floor);
        draws[index] = demand > 0 ? demand / Math.Sqrt(place.Head - place.Elevation) : 0;
        usualGas[index] = Math.Max(gas[index], joint.Air / Math.Max(1, place.Elevation - joint.Floor));
    }

    /// <summary>
    /// Finds each junction's head from its arrivals, and clears those. False where a head is not finite.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Advance()
    {
        var (zero, tiny) = (Vector<double>.Zero, new Vector<double>(1e-300));
        var sumOfHeads = zero;
        for (var index = 0; index < Length; index += Vector<double>.Count)
        {
            var arriving = new Vector<double>(Arrivals, index) + new Vector<double>(inflows, index);
            var (conductance, floor) = (new Vector<double>(conductances, index), new Vector<double>(floors, index));
            var (cavity, draw, elevation) = (
                new Vector<double>(gas, index),
                new Vector<double>(draws, index),
                new Vector<double>(elevations, index)
            );

            // With x the root of the pressure head, conductance × x² + draw × x takes what arrives above the ground.
            var toClose = Vector.MaxNative(zero, cavity - new Vector<double>(usualGas, index)) * (1 / step);
            var surplus = Vector.MaxNative(zero, arriving - toClose - (conductance * elevation));
            var rootOfHead =
                2 * surplus / (draw + Vector.SquareRoot((draw * draw) + (4 * conductance * surplus)) + tiny);
            var demand = draw * rootOfHead;

            // The cavity then follows as at any point of a pipe.
            var give = step * conductance;
            var shortfall = cavity + (give * floor) - (step * (arriving - demand));
            var root = Vector.SquareRoot((shortfall * shortfall) + (4 * give * new Vector<double>(airs, index)));
            var head = floor + ((root - shortfall) / (2 * give));

            (0.5 * (root + shortfall)).CopyTo(gas, index);
            head.CopyTo(Heads, index);
            Vector.MaxNative(head, new Vector<double>(highest, index)).CopyTo(highest, index);
            Vector.MinNative(head, new Vector<double>(lowest, index)).CopyTo(lowest, index);
            zero.CopyTo(Arrivals, index);
            sumOfHeads += head;
        }

        return double.IsFinite(Vector.Sum(sumOfHeads));
    }

    /// <summary>One junction, for those who read its figures.</summary>
    private sealed class View(Place place, double vaporHead, JunctionField junctions)
        : Joint(place, vaporHead, junctions.step)
    {
        public override double Head => junctions.Heads[Index];

        public override double Highest => junctions.highest[Index];

        public override double Lowest => junctions.lowest[Index];
    }
}
