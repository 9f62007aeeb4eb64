using PumpApi.Domain.Surge.Layout;

namespace PumpApi.Domain.Surge.Engine;

/// <summary>The step of time, and the reaches of each pipe. A pipe with none is taken as rigid.</summary>
internal sealed class SurgeGrid
{
    /// <summary>A wave takes at least so many steps to the farthest place, and for the event's sake at most so many.</summary>
    private const double LeastSteps = 100;
    private const double MostSteps = 1000;

    /// <summary>A change that is quick is followed in so many steps.</summary>
    private const double StepsOfAChange = 20;

    /// <summary>The share by which a travel time may be moved, and the share that is worth no finer grid.</summary>
    private const double MostMisfit = 0.1;
    private const double GoodFit = 0.01;

    /// <summary>The most that a reach's friction may be of its impedance, for the steps to stay calm.</summary>
    private const double MostFriction = 0.02;

    /// <summary>A flow is taken to stop in no less than this share of the time of its change.</summary>
    private const double QuickestStop = 0.1;

    /// <summary>A pipe whose travel time is under this share of the longest is a spool, whatever the event.</summary>
    private const double Spool = 1.0 / 2000;

    private readonly double longestRigid;

    // A slam stops the flow at once, so the pipes at a real check valve are elastic however short they are.
    private readonly HashSet<Conduit> slammed;

    /// <param name="scenario">Has the pipes.</param>
    /// <param name="changeTime">Of the event's quickest change, in seconds.</param>
    /// <param name="greatestStep">As the caller states it.</param>
    public SurgeGrid(Scenario scenario, double changeTime, double? greatestStep)
    {
        var (pipes, travelTime) = (scenario.System.Pipes, scenario.TravelTime);
        var step = Math.Clamp(changeTime / StepsOfAChange, travelTime / MostSteps, travelTime / LeastSteps);
        step = Math.Min(step, greatestStep ?? step);

        // 2L/a must be under a tenth of the time in which the flow stops.
        longestRigid = Math.Min(step, Math.Max(QuickestStop * changeTime / 20, Spool * travelTime));
        slammed =
        [
            .. scenario
                .System.Pumps.Where(pump => pump.CheckValve is not null)
                .SelectMany(pump => pump.PipesAhead.Concat(pump.PipesBeyond)),
        ];
        var elastic = pipes.FindAll(pipe => !IsRigid(pipe));
        foreach (var pipe in elastic)
        {
            var slope = Math.Abs(pipe.Slope) + (2 * pipe.Resistance * Math.Max(Math.Abs(pipe.Flow), pipe.Area));
            step = Math.Min(step, pipe.TravelTime * Math.Min(1, MostFriction * pipe.Impedance / slope));
        }

        Step = BestFitUpTo(step, elastic);
    }

    /// <summary>In seconds.</summary>
    public double Step { get; }

    public double ReachesOf(Conduit pipe) => IsRigid(pipe) ? 0 : Math.Round(pipe.TravelTime / Step);

    private bool IsRigid(Conduit pipe) => pipe.TravelTime < longestRigid && !slammed.Contains(pipe);

    /// <summary>Any pipe of five reaches or more fits, so this ends by a fifth of the greatest step.</summary>
    private static double BestFitUpTo(double greatest, List<Conduit> pipes)
    {
        const double Shrink = 0.995;
        var (best, leastMisfit) = (greatest, double.PositiveInfinity);
        for (
            var step = greatest;
            leastMisfit > GoodFit && (step > greatest / 1.5 || leastMisfit > MostMisfit);
            step *= Shrink
        )
        {
            var misfit = pipes.Max(pipe => Math.Abs((Math.Round(pipe.TravelTime / step) * step / pipe.TravelTime) - 1));
            if (misfit < leastMisfit)
                (best, leastMisfit) = (step, misfit);
        }

        return best;
    }
}
