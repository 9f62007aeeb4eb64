namespace PumpApi.Domain.Simulation;

internal enum StepOutcome
{
    Solved,

    /// <summary>It ends where a level reaches a switch's mark, or its tank's top or bottom.</summary>
    AtAMark,

    Unsolved,
}

/// <summary>
/// Integrates the tanks' levels over one step, by Alexander's two-stage implicit method (1977). It is of second order,
/// and stays calm however closely tanks are joined. Every sum of the run takes the same two stages with the same
/// weights, so no water is made or lost.
/// </summary>
internal sealed class LevelStep
{
    /// <summary>γ = 1 − 1/√2: the first stage is at this share of the step, and the second, at its end, has this weight.</summary>
    private const double Gamma = 0.29289321881345254;

    /// <summary>A step may miss a level by this share of the tank's narrowest band, and by no more meters than that.</summary>
    private const double Tolerance = 1e-4;

    /// <summary>A step that misses a mark by less than this share of its length is stretched to it.</summary>
    private const double MostStretch = 2e-3;

    /// <summary>In seconds. The error of a shorter step is not judged, since a flow may jump.</summary>
    private const double ShortestJudged = 0.01;

    /// <summary>In m³/s, and in meters.</summary>
    private const double NoFlow = 1e-9;
    private const double SameLevel = 1e-9;

    private readonly NetworkAnalysis analysis;
    private readonly RunRecorder recorder;
    private readonly Programme programme;
    private readonly MovingTank[] tanks;
    private readonly double[] levelsBetween;
    private readonly Sample between;
    private readonly Sample middle;
    private Sample end;

    /// <summary>The length that the error allows, as far as is known.</summary>
    private double allowed = double.PositiveInfinity;

    /// <summary>The seconds by which the step is stretched to its mark, at the rates of its end.</summary>
    private double stretch;

    public LevelStep(NetworkAnalysis analysis, RunRecorder recorder, RunPlan plan, Programme programme)
    {
        this.analysis = analysis;
        this.recorder = recorder;
        this.programme = programme;
        tanks = [.. plan.Tanks.Select(tank => new MovingTank(tank, ToleranceOf(tank, plan)))];
        Levels = programme.LevelsAtTheStart();
        levelsBetween = new double[tanks.Length];
        (Start, middle, end, between) = (
            recorder.NewSample(),
            recorder.NewSample(),
            recorder.NewSample(),
            recorder.NewSample()
        );
    }

    /// <summary>At the start of the step, in meters.</summary>
    public double[] Levels { get; }

    public Sample Start { get; private set; }

    /// <summary>Of the step that was last tried.</summary>
    public double Seconds { get; private set; }

    /// <summary>Whether a staged pump ends that step with another number of units than it began it with.</summary>
    public bool UnitsHaveChanged => !Start.Units.AsSpan().SequenceEqual(end.Units);

    /// <summary>Solves the instant after a change. False where it has no solution.</summary>
    public bool Begin()
    {
        for (var index = 0; index < tanks.Length; index++)
            analysis.Model.SetStorage(index, Levels[index], risePerFlow: 0);
        if (!SolveInto(Start))
            return false;

        for (var index = 0; index < tanks.Length; index++)
            tanks[index].StartFlow = analysis.Model.StoredFlowOf(index);
        return true;
    }

    /// <summary>One that stands at its least level, and is still drawn from.</summary>
    public int? FindEmptyTank()
    {
        for (var index = 0; index < tanks.Length; index++)
        {
            if (Levels[index] <= tanks[index].Tank.MinLevel.Meters + SameLevel && tanks[index].StartFlow < -NoFlow)
                return index;
        }

        return null;
    }

    /// <summary>Finds the longest step, up to so many seconds, that is accurate and passes no mark.</summary>
    public StepOutcome Try(double longest)
    {
        Seconds = Math.Min(Math.Min(longest, allowed), SecondsToAMark());
        while (SolveStages())
        {
            var error = Seconds > ShortestJudged ? Error() : 0;
            var better = Seconds * Math.Clamp(0.9 / Math.Cbrt(error), 0.2, 5);
            if (error > 1)
            {
                Seconds = allowed = better;
                continue;
            }

            allowed = Math.Max(allowed, better);
            var miss = SecondsFromEndToAMark();
            var isInReach = Math.Abs(miss) <= (MostStretch * Seconds) + SameLevel && Seconds + miss <= longest;
            stretch = isInReach ? miss : 0;
            if (isInReach || miss > 0)
                return isInReach ? StepOutcome.AtAMark : StepOutcome.Solved;

            Seconds = Math.Max(Seconds + miss, Seconds / 4);
        }

        return StepOutcome.Unsolved;
    }

    /// <summary>Records the step that was tried, and makes its end the start of the next. Returns that time.</summary>
    public double Take(double time, double latest)
    {
        var seconds = Seconds + stretch;
        var endTime = latest - (time + seconds) < SameLevel ? latest : time + seconds;
        recorder.Accumulate(time, middle, (1 - Gamma) * Seconds);
        recorder.Accumulate(time, end, (Gamma * Seconds) + stretch);
        RecordBetween(time, endTime);

        for (var index = 0; index < tanks.Length; index++)
        {
            var tank = tanks[index];
            var level = Levels[index] + ((VolumeOfStep(tank) + (stretch * tank.EndFlow)) / tank.Area);
            var overTheTop = Math.Max(0, level - tank.Tank.MaxLevel.Meters);
            if (overTheTop > SameLevel)
                recorder.Spill(index, time, overTheTop * tank.Area);
            Levels[index] = level - overTheTop;
            tank.StartFlow = tank.EndFlow;
        }

        recorder.Lasted(seconds / 2);
        recorder.Observe(endTime, end, Levels);
        recorder.Lasted(seconds / 2);
        (Start, end) = (end, Start);
        return endTime;
    }

    private static double ToleranceOf(Tank tank, RunPlan plan)
    {
        var bands = plan
            .Switches.Where(one => one.Tank == tank.Vessel)
            .Select(one => Math.Abs((one.On - one.Off).Meters));
        return Tolerance * bands.Append((tank.MaxLevel - tank.MinLevel).Meters).Append(1).Min();
    }

    private bool SolveInto(Sample sample)
    {
        if (analysis.Solve() != NetworkStatus.Ok)
            return false;

        recorder.Take(sample);
        return true;
    }

    private bool SolveStages()
    {
        for (var index = 0; index < tanks.Length; index++)
            analysis.Model.SetStorage(index, Levels[index], RisePerFlow(index, Gamma));
        if (!SolveInto(middle))
            return false;

        for (var index = 0; index < tanks.Length; index++)
        {
            tanks[index].MiddleFlow = analysis.Model.StoredFlowOf(index);
            analysis.Model.SetStorage(
                index,
                Levels[index] + (RisePerFlow(index, 1 - Gamma) * tanks[index].MiddleFlow),
                RisePerFlow(index, Gamma)
            );
        }

        if (!SolveInto(end))
            return false;

        for (var index = 0; index < tanks.Length; index++)
            tanks[index].EndFlow = analysis.Model.StoredFlowOf(index);
        return true;
    }

    private bool Spills(int index) =>
        Levels[index] >= tanks[index].Tank.MaxLevel.Meters - SameLevel && tanks[index].StartFlow > NoFlow;

    /// <summary>Over a share of the step. A tank that spills stays at its top.</summary>
    private double RisePerFlow(int index, double share) => Spills(index) ? 0 : share * Seconds / tanks[index].Area;

    private double VolumeOfStep(MovingTank tank) =>
        Seconds * (((1 - Gamma) * tank.MiddleFlow) + (Gamma * tank.EndFlow));

    /// <summary>Over the tolerance. It is what the flows' bend within the step amounts to, or a spill that has ended in it.</summary>
    private double Error()
    {
        const double ShareOfBend = 0.4;
        var worst = 0.0;
        for (var index = 0; index < tanks.Length; index++)
        {
            var tank = tanks[index];
            var bend = Math.Abs(tank.MiddleFlow - double.Lerp(tank.StartFlow, tank.EndFlow, Gamma));
            var missed = Math.Max(ShareOfBend * bend, Spills(index) ? -tank.EndFlow : 0);
            worst = Math.Max(worst, Seconds * missed / tank.Area / tank.Tolerance);
        }

        return worst;
    }

    /// <summary>The next level at which something happens, on its way up or down. Infinite where it stands at that end already.</summary>
    private double MarkOf(int index, bool rises)
    {
        var (under, above) = programme.MarksAround(index, Levels[index]);
        var (bottom, top) = (tanks[index].Tank.MinLevel.Meters, tanks[index].Tank.MaxLevel.Meters);
        if (rises)
            return Levels[index] < top - SameLevel ? Math.Min(above, top) : double.PositiveInfinity;

        // One that was at rest at its bottom must still be found empty, once it is drawn from.
        return Math.Max(
            under,
            Levels[index] > bottom + SameLevel ? bottom : Math.Min(Levels[index], bottom) - tanks[index].Tolerance
        );
    }

    /// <summary>At the rates of the start.</summary>
    private double SecondsToAMark()
    {
        var soonest = double.PositiveInfinity;
        for (var index = 0; index < tanks.Length; index++)
        {
            var flow = tanks[index].StartFlow;
            if (Math.Abs(flow) > NoFlow)
                soonest = Math.Min(soonest, (MarkOf(index, flow > 0) - Levels[index]) * tanks[index].Area / flow);
        }

        return soonest;
    }

    /// <summary>At the rates of the end. Under 0 where the step has passed one.</summary>
    private double SecondsFromEndToAMark()
    {
        var soonest = double.PositiveInfinity;
        for (var index = 0; index < tanks.Length; index++)
        {
            var tank = tanks[index];
            var volume = VolumeOfStep(tank);
            var left = ((MarkOf(index, volume > 0) - Levels[index]) * tank.Area) - volume;
            var goesOn = Math.Abs(tank.EndFlow) > NoFlow && tank.EndFlow * volume > 0;
            if (goesOn)
                soonest = Math.Min(soonest, left / tank.EndFlow);
            else if (left * volume < 0 && Math.Abs(left) > SameLevel * tank.Area)
                soonest = Math.Min(soonest, -Seconds / 2);
        }

        return soonest;
    }

    /// <summary>The reported times, and the points of a chart, never end a step, so that they change no figure.</summary>
    private void RecordBetween(double time, double endTime)
    {
        while (recorder.NextTimeWanted(before: endTime) is { } wanted)
        {
            var share = Math.Min(1, (wanted - time) / Seconds);
            between.Interpolate(Start, middle, end, Gamma, share);
            for (var index = 0; index < tanks.Length; index++)
                levelsBetween[index] = LevelAt(index, share);
            recorder.Report(wanted, between, levelsBetween);
        }
    }

    /// <summary>On the cubic through both ends with their rates.</summary>
    private double LevelAt(int index, double share)
    {
        var tank = tanks[index];
        var rest = 1 - share;
        var volume =
            (share * share * (3 - (2 * share)) * VolumeOfStep(tank))
            + (Seconds * share * rest * ((rest * tank.StartFlow) - (share * tank.EndFlow)));
        return Math.Min(Levels[index] + (volume / tank.Area), tank.Tank.MaxLevel.Meters);
    }

    /// <summary>With what stays in it at the start, the first stage and the end of the step, in m³/s.</summary>
    private sealed class MovingTank(Tank tank, double tolerance)
    {
        public Tank Tank => tank;

        public double Area => tank.Area.SquareMeters;

        public double Tolerance => tolerance;

        public double StartFlow { get; set; }

        public double MiddleFlow { get; set; }

        public double EndFlow { get; set; }
    }
}
