using PumpApi.Domain.Epanet.Reading;

namespace PumpApi.Domain.Epanet;

/// <summary>Keeps the record of a file's run. As in EPANET, each solution holds until the next.</summary>
internal sealed class FileRun
{
    private readonly RunningFile file;
    private readonly FileStepper stepper;
    private readonly RunRecorder recorder;
    private readonly Sample sample;
    private readonly double[] levels;
    private readonly long duration;
    private readonly List<Warning> strayMarks;

    /// <summary>A rule and a pattern may undo each other at one time, so only what holds at a solution is an event.</summary>
    private readonly Dictionary<int, bool> wereOpen = [];

    public FileRun(
        RunningFile file,
        Timetable timetable,
        RunSettings settings,
        RunOptions options,
        Period? timeStep,
        WorkBudget budget
    )
    {
        this.file = file;
        file.Analysis.Model.TriesQuickSteps = true;
        duration = (long)options.Duration.Seconds;
        PumpSetup PumpAt(int link) =>
            new(time => settings.PriceAt(link, (long)time), () => file.StatusOf(link) != LinkStatus.Closed);

        // The file's efficiency is that of pump and motor together.
        var setup = new RunSetup([.. timetable.Tanks.Select((tank, index) => SetupOf(tank, index, timetable))], PumpAt)
        {
            Drive = new Drive { MotorEfficiency = Percentage.FromFraction(1) },
        };
        recorder = new RunRecorder(file.Analysis, setup, options, budget);
        stepper = new FileStepper(file, timetable, settings, (long)options.ReportStep.Seconds, timeStep)
        {
            OnSpill = (tank, time, volume) => recorder.Spill(tank, time, volume),
        };
        file.OnOpenedOrClosed = (link, opens) => wereOpen.TryAdd(link, !opens);
        sample = recorder.NewSample();
        strayMarks = FindStrayMarks(timetable, file.Analysis.Model.Network);
        levels = [.. file.Tanks.Select(tank => tank.Level)];
    }

    public RunRecord Run()
    {
        var record = RunToTheEnd();
        var swings = stepper.Swings.ToWarnings(hasAnswer: record.Status == RunStatus.Ok);
        return record with { Warnings = [.. swings, .. record.Warnings, .. strayMarks] };
    }

    private RunRecord RunToTheEnd()
    {
        try
        {
            while (file.Solve() == NetworkStatus.Ok)
            {
                Record();
                if (stepper.Time >= duration)
                    return recorder.Finish(RunStatus.Ok, stepper.Time, levels);

                Advance();
            }

            return recorder.Fail(file.Report(systemCurve: null), stepper.Time, levels);
        }
        catch (NetworkTooLargeException)
        {
            return recorder.Finish(RunStatus.TooLong, stepper.Time, levels);
        }
    }

    private static TankSetup SetupOf(FileTank tank, int index, Timetable timetable)
    {
        var controls = timetable.Controls.OfType<LevelControl>().Where(control => control.Tank == index).ToList();
        return new TankSetup(
            tank.Node,
            tank.StartLevel,
            Length.FromMeters(tank.MinLevel),
            Length.FromMeters(tank.MaxLevel)
        )
        {
            Marks = [.. controls.Select(control => Length.FromMeters(control.Level)).Distinct()],
            LowestFillingMark = controls
                .Where(control => control is { IsBelow: true, Command.Closes: false })
                .Min(control => (double?)control.Level),
        };
    }

    private static List<Warning> FindStrayMarks(Timetable timetable, Network network)
    {
        var warnings = new CappedWarnings();
        foreach (var control in timetable.Controls.OfType<LevelControl>())
        {
            var (tank, link) = (timetable.Tanks[control.Tank], control.Command.Link);
            var stray = StrayMarks.WarningOf(
                Network.LinkPath(link).ToString(),
                Length.FromMeters(control.Level),
                network.Nodes[tank.Node].Id,
                Length.FromMeters(tank.MinLevel),
                Length.FromMeters(tank.MaxLevel)
            );
            if (stray is not null)
                warnings.Add(stray.About(network.Links[link].Name));
        }

        return warnings.ToList();
    }

    private void Record()
    {
        var mayHaveStarts = stepper.Time == 0 || wereOpen.Count > 0;
        foreach (var (link, wasOpen) in wereOpen)
        {
            if (wasOpen == file.IsClosedByCommand(link))
                recorder.AddEvent(stepper.Time, link, opens: !wasOpen);
        }

        wereOpen.Clear();
        recorder.Take(sample);
        recorder.Examine(mayHaveStarts, file.StalledPumps());
        recorder.Observe(stepper.Time, sample, levels);
        recorder.Report(stepper.Time, sample, levels);
    }

    private void Advance()
    {
        var start = stepper.Time;
        stepper.Advance(duration);
        recorder.Accumulate(start, sample, stepper.Time - start);
        recorder.Lasted(stepper.Time - start);
        for (var index = 0; index < levels.Length; index++)
        {
            var tank = file.Tanks[index];
            levels[index] = tank.Level;
            if (tank.Level <= tank.Tank.MinLevel && tank.Inflow < 0)
                recorder.NoteEmpty(index, stepper.Time);
        }

        recorder.AddToTraces(stepper.Time, sample, levels);
        file.MoveTo(stepper.Time);
    }
}
