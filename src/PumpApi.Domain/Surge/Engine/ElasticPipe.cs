using System.Numerics;
using System.Runtime.CompilerServices;
using PumpApi.Domain.Surge.Layout;

namespace PumpApi.Domain.Surge.Engine;

/// <summary>
/// The method of characteristics with a discrete gas cavity at each point (Wylie and Streeter, 1993). Each point holds
/// what the two characteristics bring to it: C⁺ = H + B Q from before it, and C⁻ = H − B Q from after it, less friction.
/// </summary>
internal sealed class ElasticPipe : PipeRun
{
    /// <summary>Of the liquid's volume, at one atmosphere.</summary>
    private const double VoidFraction = 1e-7;

    private readonly double impedance;
    private readonly double resistance;
    private readonly double slope;

    /// <summary>A cavity's volume times its head above the vapor's, which stays the same.</summary>
    private readonly double air;

    /// <summary>The volume that leaves a point in one step, for each meter of its head.</summary>
    private readonly double give;
    private readonly double[] vaporHeads;
    private readonly double[] gas;
    private readonly double[] highest;
    private readonly double[] lowest;
    private double[] plus;
    private double[] minus;
    private double[] nextPlus;
    private double[] nextMinus;
    private double startFlow;
    private double endFlow;

    public ElasticPipe(Conduit conduit, Joint start, Joint end, int reaches, double step, SurgeSystem system)
        : base(conduit, start, end, reaches)
    {
        impedance = conduit.Impedance;
        resistance = conduit.Resistance / reaches;
        slope = conduit.Slope / reaches;
        air =
            VoidFraction
            * system.Conditions.Liquid.HeadOf(Physics.Atmosphere).Meters
            * conduit.Area
            * conduit.Length
            / reaches;
        give = 2 * step / impedance;

        // The last vector reaches past the pipe's end. What it computes there is never used.
        double[] NewPoints() => new double[reaches + 2 + Vector<double>.Count];
        (vaporHeads, gas, highest, lowest) = (NewPoints(), NewPoints(), NewPoints(), NewPoints());
        (plus, minus, nextPlus, nextMinus) = (NewPoints(), NewPoints(), NewPoints(), NewPoints());
        (startFlow, endFlow) = (conduit.Flow, conduit.Flow);
        for (var point = 0; point <= reaches; point++)
        {
            var head = highest[point] = lowest[point] = InitialHeadAt(point);
            vaporHeads[point] = Joint.VaporHeadUnder(head, ElevationAt(point) + system.VaporHead);
            gas[point] = air / (head - vaporHeads[point]);
            plus[point] = nextPlus[point] = head + (impedance * conduit.Flow);
            minus[point] = nextMinus[point] = head - (impedance * conduit.Flow);
        }

        start.AddPipe(1 / impedance, air / 2);
        end.AddPipe(1 / impedance, air / 2);
    }

    public override double HeadAt(int point) =>
        IsInner(point) ? vaporHeads[point] + (air / gas[point]) : base.HeadAt(point);

    public override double HighestAt(int point) => IsInner(point) ? highest[point] : base.HighestAt(point);

    public override double LowestAt(int point) => IsInner(point) ? lowest[point] : base.LowestAt(point);

    public override double FlowAt(int point) =>
        IsInner(point) ? (nextPlus[point] - nextMinus[point]) / (2 * impedance)
        : point == 0 ? startFlow
        : endFlow;

    /// <summary>Moves all inner points on by one step, and tells the joints what comes to them.</summary>
    public void AdvanceInside()
    {
        AdvanceInnerPoints();
        Start.Arrive(minus[0] / impedance);
        End.Arrive(plus[Last] / impedance);
    }

    /// <summary>After the joints have been solved.</summary>
    public void AdvanceEnds()
    {
        startFlow = (Start.Head - minus[0]) / impedance;
        endFlow = (plus[Last] - End.Head) / impedance;
        nextPlus[1] = Start.Head + Carried(startFlow);
        nextMinus[Last - 1] = End.Head - Carried(endFlow);
        (plus, nextPlus) = (nextPlus, plus);
        (minus, nextMinus) = (nextMinus, minus);
    }

    private bool IsInner(int point) => point > 0 && point < Last;

    private double Carried(double flow) => flow * (impedance - slope - (resistance * Math.Abs(flow)));

    /// <summary>
    /// At a head x above the vapor's, a cavity grows to shortfall + give × x, and that times x is its air. Without vector
    /// instructions the runtime does the same a number at a time. The arrays are padded, so no bound needs a check.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AdvanceInnerPoints()
    {
        var (gives, halfGives, fourGiveAirs, perTwoGives) = (
            new Vector<double>(give),
            new Vector<double>(give / 2),
            new Vector<double>(4 * give * air),
            new Vector<double>(0.5 / give)
        );

        // A wave is B Q, so that no point needs a division.
        var (kept, lost) = (
            new Vector<double>(1 - (slope / impedance)),
            new Vector<double>(resistance / (impedance * impedance))
        );
        ref var plusIn = ref plus[0];
        ref var minusIn = ref minus[0];
        ref var plusOut = ref nextPlus[0];
        ref var minusOut = ref nextMinus[0];
        ref var vapors = ref vaporHeads[0];
        ref var cavities = ref gas[0];
        ref var tops = ref highest[0];
        ref var bottoms = ref lowest[0];
        var last = (nuint)Last;
        for (nuint point = 1; point < last; point += (nuint)Vector<double>.Count)
        {
            var fromBefore = Vector.LoadUnsafe(ref plusIn, point);
            var fromAfter = Vector.LoadUnsafe(ref minusIn, point);
            var vapor = Vector.LoadUnsafe(ref vapors, point);
            var shortfall =
                Vector.LoadUnsafe(ref cavities, point) + (gives * vapor) - (halfGives * (fromBefore + fromAfter));
            var root = Vector.SquareRoot((shortfall * shortfall) + fourGiveAirs);
            var head = vapor + ((root - shortfall) * perTwoGives);
            var waveIn = fromBefore - head;
            var waveOut = head - fromAfter;

            ((root + shortfall) * 0.5).StoreUnsafe(ref cavities, point);
            (head + (waveOut * (kept - (lost * Vector.Abs(waveOut))))).StoreUnsafe(ref plusOut, point + 1);
            (head - (waveIn * (kept - (lost * Vector.Abs(waveIn))))).StoreUnsafe(ref minusOut, point - 1);
            Vector.MaxNative(head, Vector.LoadUnsafe(ref tops, point)).StoreUnsafe(ref tops, point);
            Vector.MinNative(head, Vector.LoadUnsafe(ref bottoms, point)).StoreUnsafe(ref bottoms, point);
        }
    }
}
