using PumpApi.Domain.Epanet.Reading;

namespace PumpApi.Domain.Epanet;

/// <summary>Moves a file from one solution to the next by EPANET's steps, and checks its rules on the way. Times are whole seconds.</summary>
internal sealed class FileStepper
{
    private readonly RunningFile file;
    private readonly Timetable timetable;
    private readonly long reportStep;
    private readonly long hydraulicStep;
    private readonly long ruleStep;
    private readonly double[] levelsBefore;
    private readonly double[] levelsAfter;
    private readonly Dictionary<int, (RuleAction Action, double Priority)> actions = [];
    private readonly List<LinkCommand> commands = [];

    public FileStepper(RunningFile file, Timetable timetable, RunSettings settings, long reportStep, Period? timeStep)
    {
        this.file = file;
        this.timetable = timetable;
        this.reportStep = reportStep;
        Swings = new TankSwings(file.Analysis.Model, [.. timetable.Tanks.Select(tank => tank.Node)]);
        levelsBefore = new double[file.Tanks.Length];
        levelsAfter = new double[file.Tanks.Length];
        hydraulicStep = timeStep is { } stated
            ? (long)Math.Max(1, Math.Round(stated.Seconds))
            : settings.HydraulicStepWith(reportStep);
        ruleStep = settings.RuleStepWith(hydraulicStep);
    }

    public long Time { get; private set; }

    /// <summary>The swaps of linked tanks so far.</summary>
    public TankSwings Swings { get; }

    /// <summary>Is told of each tank that spills, and how many m³.</summary>
    public Action<int, long, double>? OnSpill { get; init; }

    /// <summary>Fills the tanks by the last solution, up to the next thing that changes it. The file is then ready to be solved.</summary>
    public void Advance(long end)
    {
        var start = Time;
        CopyLevelsTo(levelsBefore);
        FillTanks(end);
        CopyLevelsTo(levelsAfter);
        Swings.Observe(levelsBefore, levelsAfter, Time - start);
    }

    private void CopyLevelsTo(double[] levels)
    {
        for (var index = 0; index < levels.Length; index++)
            levels[index] = file.Tanks[index].Level;
    }

    private void FillTanks(long end)
    {
        var stepEnd = Time + LengthOfStep(end - Time);
        if (timetable.Rules.Count == 0)
            FillTanksUpTo(stepEnd);
        while (Time < stepEnd)
        {
            var first = Time + 1;
            FillTanksUpTo(Math.Min(stepEnd, NextMultipleOf(ruleStep)));
            if (ApplyRules(new CheckedTime(first, Time)))
                break;
        }
    }

    private long NextMultipleOf(long step) => ((Time / step) + 1) * step;

    private long LengthOfStep(long longest)
    {
        // EPANET leaves the patterns' start out here, and so may come late to a change.
        var nextPattern = (timetable.PeriodAt(Time) + 1) * timetable.Options.PatternStep;
        var step = Math.Min(Math.Min(longest, hydraulicStep), Math.Min(nextPattern, NextMultipleOf(reportStep)) - Time);
        foreach (var state in file.Tanks)
        {
            var seconds = state.SecondsTo(state.Inflow > 0 ? state.Tank.MaxLevel : state.Tank.MinLevel);

            // Where EPANET rounds this to 0, its tank swallows or invents a whole step's flow.
            if (seconds > 0 && seconds < step)
                step = Math.Max(1, Rounded(seconds));
        }

        foreach (var control in timetable.Controls)
        {
            var seconds = control.SecondsUntil(Time, file.Tanks);
            if (seconds >= 0.5 && seconds < step && file.IsAwaited(control.Command))
                step = Rounded(seconds);
        }

        return step;

        static long Rounded(double seconds) => (long)(seconds + 0.5);
    }

    private void FillTanksUpTo(long time)
    {
        for (var index = 0; index < file.Tanks.Length; index++)
        {
            if (file.Tanks[index].Fill(time - Time) is > 0 and var spilled)
                OnSpill?.Invoke(index, Time, spilled);
        }

        Time = time;
    }

    /// <summary>Each link takes one action: that of the highest priority, and then the first. True where that changes any.</summary>
    private bool ApplyRules(CheckedTime time)
    {
        actions.Clear();
        foreach (var rule in timetable.Rules)
        {
            foreach (var action in rule.Holds(file, time) ? rule.Then : rule.Else)
            {
                if (!actions.TryGetValue(action.Link, out var earlier) || rule.Priority > earlier.Priority)
                    actions[action.Link] = (action, rule.Priority);
            }
        }

        commands.Clear();
        foreach (var (action, _) in actions.Values)
        {
            if (action.CommandFor(file) is { } command)
                commands.Add(command);
        }

        file.Obey(commands);
        return commands.Count > 0;
    }
}
