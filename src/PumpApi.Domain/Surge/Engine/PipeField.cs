using System.Numerics;
using System.Runtime.CompilerServices;

namespace PumpApi.Domain.Surge.Engine;

/// <summary>
/// The points of all elastic pipes, one pipe after another, moved on by the method of characteristics with a
/// discrete gas cavity at each point (Wylie and Streeter, 1993). Each point holds what the two characteristics
/// bring to it: C⁺ = H + B Q from before it, and C⁻ = H − B Q from after it, less friction. In m and m³/s.
/// </summary>
internal sealed class PipeField
{
    // Of the liquid's volume, at one atmosphere.
    private const double VoidFraction = 1e-7;

    private readonly Slice[] slices;
    private readonly double[] vaporHeads;
    private readonly double[] gas;
    private readonly double[] highest;
    private readonly double[] lowest;
    private double[] plus;
    private double[] minus;
    private double[] otherPlus;
    private double[] otherMinus;
    private int count;
    private int nextPoint;

    /// <param name="reaches">Of each pipe that will be added.</param>
    public PipeField(IReadOnlyCollection<int> reaches)
    {
        var length = reaches.Sum(RoomFor);
        slices = new Slice[reaches.Count];
        (vaporHeads, gas, highest, lowest) = (
            new double[length],
            new double[length],
            new double[length],
            new double[length]
        );
        (plus, minus, otherPlus, otherMinus) = (
            new double[length],
            new double[length],
            new double[length],
            new double[length]
        );
    }

    /// <summary>Of all cavities within the pipes, in m³.</summary>
    public double GasVolume
    {
        get
        {
            var volume = 0.0;
            foreach (var pipe in slices)
            {
                foreach (var cavity in gas.AsSpan(pipe.First + 1, pipe.Reaches - 1))
                    volume += cavity;
            }

            return volume;
        }
    }

    /// <summary>Lays a pipe out in its steady state, and gives its index here.</summary>
    public int Add(PipeRun pipe, double step, SurgeSystem system)
    {
        var (conduit, reaches) = (pipe.Conduit, pipe.Last);
        var impedance = conduit.Impedance;
        var air =
            VoidFraction
            * system.Conditions.Liquid.HeadOf(Physics.Atmosphere).Meters
            * conduit.Area
            * conduit.Length
            / reaches;
        var give = 2 * step / impedance;
        slices[count] = new Slice
        {
            First = nextPoint,
            Reaches = reaches,
            Start = pipe.Start.Index,
            End = pipe.End.Index,
            Conductance = 1 / impedance,
            Kept = 1 - (conduit.Slope / reaches / impedance),
            Lost = conduit.Resistance / reaches / (impedance * impedance),
            Air = air,
            Give = give,
            PerTwoGives = 0.5 / give,
        };

        for (var point = 0; point <= reaches; point++)
        {
            var at = nextPoint + point;
            var head = highest[at] = lowest[at] = pipe.InitialHeadAt(point);
            vaporHeads[at] = Joint.VaporHeadUnder(head, pipe.ElevationAt(point) + system.VaporHead);
            gas[at] = air / (head - vaporHeads[at]);
            plus[at] = otherPlus[at] = head + (impedance * conduit.Flow);
            minus[at] = otherMinus[at] = head - (impedance * conduit.Flow);
        }

        pipe.Start.AddPipe(1 / impedance, air / 2);
        pipe.End.AddPipe(1 / impedance, air / 2);
        nextPoint += RoomFor(reaches);
        return count++;
    }

    public double HeadAt(int pipe, int point) =>
        vaporHeads[slices[pipe].First + point] + (slices[pipe].Air / gas[slices[pipe].First + point]);

    public double HighestAt(int pipe, int point) => highest[slices[pipe].First + point];

    public double LowestAt(int pipe, int point) => lowest[slices[pipe].First + point];

    /// <summary>The C⁺ and C⁻ that came to a point in the last step.</summary>
    public (double Plus, double Minus) ArrivedAt(int pipe, int point) =>
        (otherPlus[slices[pipe].First + point], otherMinus[slices[pipe].First + point]);

    /// <summary>Moves all inner points on by one step.</summary>
    /// <param name="arrivals">By joint. Each pipe adds the flow that it would bring there at a head of 0.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AdvanceInside(double[] arrivals)
    {
        if (slices.Length == 0)
            return;

        ref var plusIn = ref plus[0];
        ref var minusIn = ref minus[0];
        ref var plusOut = ref otherPlus[0];
        ref var minusOut = ref otherMinus[0];
        ref var vapors = ref vaporHeads[0];
        ref var cavities = ref gas[0];
        ref var tops = ref highest[0];
        ref var bottoms = ref lowest[0];
        var half = new Vector<double>(0.5);

        foreach (ref readonly var pipe in slices.AsSpan())
        {
            var last = pipe.First + pipe.Reaches;
            arrivals[pipe.Start] += minus[pipe.First] * pipe.Conductance;
            arrivals[pipe.End] += plus[last] * pipe.Conductance;

            var (give, perTwoGives) = (new Vector<double>(pipe.Give), new Vector<double>(pipe.PerTwoGives));
            var fourGiveAirs = new Vector<double>(4 * pipe.Give * pipe.Air);
            var (kept, lost) = (new Vector<double>(pipe.Kept), new Vector<double>(pipe.Lost));

            // At a head x above the vapor's, a cavity grows to shortfall + give × x, and that times x is its air.
            for (var point = (nuint)pipe.First + 1; point < (nuint)last; point += (nuint)Vector<double>.Count)
            {
                var fromBefore = Vector.LoadUnsafe(ref plusIn, point);
                var fromAfter = Vector.LoadUnsafe(ref minusIn, point);
                var vapor = Vector.LoadUnsafe(ref vapors, point);
                var shortfall =
                    Vector.LoadUnsafe(ref cavities, point) + (give * (vapor - (half * (fromBefore + fromAfter))));
                var root = Vector.SquareRoot((shortfall * shortfall) + fourGiveAirs);
                var head = vapor + ((root - shortfall) * perTwoGives);
                var waveIn = fromBefore - head;
                var waveOut = head - fromAfter;

                ((root + shortfall) * half).StoreUnsafe(ref cavities, point);
                (head + (waveOut * (kept - (lost * Vector.Abs(waveOut))))).StoreUnsafe(ref plusOut, point + 1);
                (head - (waveIn * (kept - (lost * Vector.Abs(waveIn))))).StoreUnsafe(ref minusOut, point - 1);
                Vector.MaxNative(head, Vector.LoadUnsafe(ref tops, point)).StoreUnsafe(ref tops, point);
                Vector.MinNative(head, Vector.LoadUnsafe(ref bottoms, point)).StoreUnsafe(ref bottoms, point);
            }
        }
    }

    /// <summary>Sends the waves that leave the joints into the pipes, which ends the step.</summary>
    /// <param name="heads">Of the joints, once they have been solved.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AdvanceEnds(double[] heads)
    {
        var (plusIn, minusIn, plusOut, minusOut) = (plus, minus, otherPlus, otherMinus);
        foreach (ref readonly var pipe in slices.AsSpan())
        {
            var last = pipe.First + pipe.Reaches;
            var (startHead, endHead) = (heads[pipe.Start], heads[pipe.End]);
            var waveOut = startHead - minusIn[pipe.First];
            var waveIn = plusIn[last] - endHead;
            plusOut[pipe.First + 1] = startHead + (waveOut * (pipe.Kept - (pipe.Lost * Math.Abs(waveOut))));
            minusOut[last - 1] = endHead - (waveIn * (pipe.Kept - (pipe.Lost * Math.Abs(waveIn))));
        }

        (plus, minus, otherPlus, otherMinus) = (plusOut, minusOut, plusIn, minusIn);
    }

    // The last vector reaches past the pipe's end, so that no bound needs a check. What it computes there is never used.
    private static int RoomFor(int reaches) =>
        ((reaches + Vector<double>.Count - 2) / Vector<double>.Count * Vector<double>.Count) + 2;

    /// <summary>One pipe's place here, and its constants. A wave is B Q, so that no point needs a division.</summary>
    private readonly struct Slice
    {
        /// <summary>The index of its point 0.</summary>
        public int First { get; init; }

        public int Reaches { get; init; }

        /// <summary>The index of its first joint.</summary>
        public int Start { get; init; }

        public int End { get; init; }

        /// <summary>1 / B.</summary>
        public double Conductance { get; init; }

        /// <summary>Along a reach a wave w becomes w (Kept − Lost |w|).</summary>
        public double Kept { get; init; }

        public double Lost { get; init; }

        /// <summary>A cavity's volume times its head above the vapor's, which stays the same.</summary>
        public double Air { get; init; }

        /// <summary>The volume that leaves a point in one step, for each meter of its head.</summary>
        public double Give { get; init; }

        public double PerTwoGives { get; init; }
    }
}
