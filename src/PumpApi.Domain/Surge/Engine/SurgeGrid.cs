using PumpApi.Domain.Surge.Layout;

namespace PumpApi.Domain.Surge.Engine;

/// <summary>The step of time, and the reaches of each pipe.</summary>
internal sealed class SurgeGrid
{
    // A wave takes at least so many steps to the farthest place, and for the event's sake at most so many.
    private const double LeastSteps = 100;
    private const double MostSteps = 1000;

    // A change that is quick is followed in so many steps.
    private const double StepsOfAChange = 20;

    // The share by which a travel time may be moved, and the share that is worth no finer grid.
    private const double MostMisfit = 0.1;
    private const double GoodFit = 0.01;

    // A pipe of so many reaches fits any step.
    private const double ReachesThatFit = 5;

    // The most that a reach's friction may be of its impedance, for the steps to stay calm.
    private const double MostFriction = 0.02;

    // A flow is taken to stop in no less than this share of the time of its change.
    private const double QuickestStop = 0.1;

    // A pipe whose travel time is under this share of the longest is a spool, whatever the event.
    private const double Spool = 1.0 / 2000;

    // A pipe at a real check valve that is shorter than this share is stretched to one reach.
    private const double ShortestSlammed = 1.0 / 5000;

    private readonly HashSet<Conduit> rigid;
    private readonly Dictionary<Conduit, double> reaches = [];

    /// <param name="scenario">Has the pipes.</param>
    /// <param name="changeTime">Of the quickest change that the events make, in seconds.</param>
    /// <param name="greatestStep">As the caller states it.</param>
    public SurgeGrid(Scenario scenario, double changeTime, double? greatestStep)
    {
        var (system, travelTime) = (scenario.System, scenario.TravelTime);
        var step = Math.Clamp(changeTime / StepsOfAChange, travelTime / MostSteps, travelTime / LeastSteps);
        step = Math.Min(step, greatestStep ?? step);

        // 2L/a must be under a tenth of the time in which the flow stops.
        var longestRigid = Math.Min(step, Math.Max(QuickestStop * changeTime / 20, Spool * travelTime));

        // A slam stops the flow at once, so the pipes at a real check valve are elastic however short they are.
        HashSet<Conduit> slammed =
        [
            .. system
                .Pumps.Where(pump => pump.CheckValve is not null)
                .SelectMany(pump => pump.PipesAhead.Concat(pump.PipesBeyond)),
        ];
        var shortPipes = system.Pipes.FindAll(pipe =>
            pipe.TravelTime < ReachesThatFit * step && !slammed.Contains(pipe)
        );
        var rows = PipeRows.Of(shortPipes).Where(row => IsFittedAsAWhole(row, longestRigid)).ToList();
        var single = system.Pipes.Except(rows.SelectMany(row => row)).ToList();
        rigid = RigidPipes.Among(single.Except(slammed), longestRigid, system);
        rows.AddRange(single.Except(rigid).Select(pipe => new List<Conduit> { pipe }));

        double FittedTimeOf(List<Conduit> row) =>
            slammed.Contains(row[0])
                ? Math.Max(row[0].TravelTime, Math.Min(step, ShortestSlammed * travelTime))
                : TravelTimeOf(row);
        var times = rows.ConvertAll(FittedTimeOf);
        foreach (var (row, time) in rows.Zip(times))
        {
            var meanOfItsPipes = row.Count == 1 ? time : Math.Max(time / row.Count, longestRigid / 2);
            step = Math.Min(step, Math.Min(meanOfItsPipes, row.Min(CalmStepOf)));
        }

        Step = BestFitUpTo(step, times);
        rows.ForEach(ShareReaches);
    }

    /// <summary>In seconds.</summary>
    public double Step { get; }

    public bool IsRigid(Conduit pipe) => rigid.Contains(pipe);

    /// <summary>
    /// 0 for a rigid pipe, and for a piece of a row that is so short that its neighbors take its length.
    /// </summary>
    public double ReachesOf(Conduit pipe) => reaches.GetValueOrDefault(pipe);

    private static double TravelTimeOf(List<Conduit> row) => row.Sum(pipe => pipe.TravelTime);

    private static bool IsFittedAsAWhole(List<Conduit> row, double longestRigid)
    {
        var areTwoThatFitAlone = row.Count == 2 && row.TrueForAll(pipe => pipe.TravelTime >= longestRigid);
        return row.Count > 1 && !areTwoThatFitAlone && TravelTimeOf(row) >= longestRigid;
    }

    private static double CalmStepOf(Conduit pipe)
    {
        var slope = Math.Abs(pipe.Slope) + (2 * pipe.Resistance * Math.Max(Math.Abs(pipe.Flow), pipe.Area));
        return pipe.TravelTime * MostFriction * pipe.Impedance / slope;
    }

    // Any pipe of five reaches or more fits, so this ends by a fifth of the greatest step.
    private static double BestFitUpTo(double greatest, List<double> travelTimes)
    {
        const double Shrink = 0.995;
        var (best, leastMisfit) = (greatest, double.PositiveInfinity);
        for (
            var step = greatest;
            leastMisfit > GoodFit && (step > greatest / 1.5 || leastMisfit > MostMisfit);
            step *= Shrink
        )
        {
            var misfit = 0.0;
            foreach (var time in travelTimes)
                misfit = Math.Max(misfit, Math.Abs((Math.Round(time / step) * step / time) - 1));

            if (misfit < leastMisfit)
                (best, leastMisfit) = (step, misfit);
        }

        return best;
    }

    // Each joint of a row goes to the nearest point of the row's own grid, so that the roundings do not add up.
    private void ShareReaches(List<Conduit> row)
    {
        var whole = TravelTimeOf(row);
        var inAll = Math.Max(1, Math.Round(whole / Step));
        var (passed, given) = (0.0, 0.0);
        foreach (var pipe in row)
        {
            passed += pipe.TravelTime;
            reaches[pipe] = Math.Round(inAll * passed / whole) - given;
            given += reaches[pipe];
        }
    }
}
