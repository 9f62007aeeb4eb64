using PumpApi.Domain.Networks.Models;

namespace PumpApi.Domain.Simulation;

/// <summary>Takes a network through time, from each change of a pattern or a switch to the next.</summary>
internal sealed class NetworkRun
{
    /// <summary>In seconds. A warning that comes or goes, or a staged unit that does, is timed to within this.</summary>
    private const double WarningResolution = 300;

    /// <summary>In seconds. A step that finds no solution is halved down to this.</summary>
    private const double FailureResolution = 0.1;

    private readonly RunPlan plan;
    private readonly double duration;
    private readonly Programme programme;
    private readonly NetworkAnalysis analysis;
    private readonly RunRecorder recorder;
    private readonly LevelStep step;
    private double time;
    private double nextChange;

    public NetworkRun(Network network, RunPlan plan, RunOptions options, WorkBudget budget)
    {
        this.plan = plan;
        duration = options.Duration.Seconds;
        programme = new Programme(plan, network);
        analysis = new NetworkAnalysis(new NetworkModel(network, budget, programme.TankNodes));
        var setup = new RunSetup([.. plan.Tanks.Zip(programme.TankNodes, SetupOf)], PumpSetupOf)
        {
            Drive = network.Drive,
        };
        recorder = new RunRecorder(analysis, setup, options, budget);
        step = new LevelStep(analysis, recorder, plan, programme);
    }

    public RunRecord Run()
    {
        try
        {
            return RunToTheEnd();
        }
        catch (NetworkTooLargeException)
        {
            return recorder.Finish(RunStatus.TooLong, time, step.Levels);
        }
    }

    private RunRecord RunToTheEnd()
    {
        while (time < duration)
        {
            nextChange = Math.Min(duration, programme.NextChangeAfter(time));
            programme.Apply(analysis.Model, time, step.Levels, recorder);
            if (!step.Begin())
                return Fail();

            recorder.Examine(mayHaveStarts: true);
            recorder.Observe(time, step.Start, step.Levels);
            recorder.Report(time, step.Start, step.Levels);
            recorder.NotePower(step.Start);
            if (step.FindEmptyTank() is { } tank)
            {
                recorder.NoteEmpty(tank, time);
                return recorder.Finish(RunStatus.TankEmpty, time, step.Levels);
            }

            if (!RunToTheNextEvent())
                return Fail();
        }

        recorder.Report(time, step.Start, step.Levels);
        return recorder.Finish(RunStatus.Ok, time, step.Levels);
    }

    /// <summary>False where an instant has no solution.</summary>
    private bool RunToTheNextEvent()
    {
        var longest = double.PositiveInfinity;
        while (time < nextChange)
        {
            var outcome = step.Try(Math.Min(longest, nextChange - time));
            if (outcome == StepOutcome.Unsolved && step.Seconds <= FailureResolution)
                return false;

            var hasChanged =
                outcome != StepOutcome.Unsolved && (recorder.Examine(mayHaveStarts: false) || step.UnitsHaveChanged);
            if (outcome == StepOutcome.Unsolved || (hasChanged && step.Seconds > WarningResolution))
            {
                longest = step.Seconds / 2;
                continue;
            }

            longest *= 2;
            time = step.Take(time, nextChange);
            if (outcome == StepOutcome.AtAMark)
                break;
        }

        return true;
    }

    private RunRecord Fail() =>
        recorder.Fail(analysis.Report(analysis.Model.Network, systemCurve: null), time, step.Levels);

    private TankSetup SetupOf(Tank tank, int node)
    {
        var switches = plan.Switches.Where(one => one.Tank == tank.Vessel).ToList();
        var vessel = (Vessel)analysis.Model.Network.Nodes[node];
        return new TankSetup(node, vessel.StoredLevel.Meters, tank.MinLevel, tank.MaxLevel)
        {
            Bladder = vessel.Bladder,
            Marks = [.. switches.SelectMany(one => new[] { one.On, one.Off }).Distinct()],
            LowestFillingMark = switches.Where(one => one.Fills).Min(one => (double?)one.On.Meters),
        };
    }

    private PumpSetup PumpSetupOf(int link)
    {
        var id = analysis.Model.Network.Links[link].Id;

        return new PumpSetup(
            time => plan.EnergyPrice * (plan.PricePattern?.FactorAt(time) ?? 1),
            () => !analysis.Model.Graph.Edges[link].IsShut
        )
        {
            InstalledUnits = (analysis.Model.Links[link] as StagedPumpModel)?.InstalledUnits,
            IsAsleep = () => analysis.Model.Links[link] is StagedPumpModel { IsAsleep: true },
            MaxStartsPerHour = plan.MaxStartsPerHour.GetValueOrDefault(id, RunPlan.UsualMaxStartsPerHour),
            Switch = plan.Switches.FirstOrDefault(one => one.Link == id) is { } marks ? SwitchSetupOf(marks) : null,
        };
    }

    private SwitchSetup SwitchSetupOf(LevelSwitch marks)
    {
        var (index, tank) = plan.Tanks.Index().First(tank => tank.Item.Vessel == marks.Tank);
        var betweenMarks = Volume.FromCubicMeters(tank.Area.SquareMeters * Math.Abs((marks.On - marks.Off).Meters));
        return new SwitchSetup(
            index,
            marks.Fills,
            betweenMarks,
            plan.Alternate.Contains(marks.Link) ? plan.Alternate.Count : 1
        )
        {
            TankVolume = ((Vessel)analysis.Model.Network.Nodes[programme.TankNodes[index]]).Bladder?.Volume,
        };
    }
}
