using PumpApi.Domain.Epanet.Reading;

namespace PumpApi.Domain.Epanet;

/// <summary>All of a file that changes with time: its tanks, its patterns and its controls.</summary>
internal sealed class Timetable(ModelOptions options)
{
    public List<FileTank> Tanks { get; } = [];

    /// <summary>A junction has one for each of its categories.</summary>
    public List<Patterned> Demands { get; } = [];

    public List<Patterned> ReservoirHeads { get; } = [];

    public List<Patterned> PumpSpeeds { get; } = [];

    /// <summary>In the file's order, in which the last wins.</summary>
    public List<Control> Controls { get; } = [];

    public List<JunctionControl> JunctionControls { get; } = [];

    /// <summary>Read with the rest, but a fault in them matters only to a run over time.</summary>
    public List<Rule> Rules { get; } = [];

    public ModelOptions Options => options;

    public long PeriodAt(long time) => options.PeriodAt(time);

    public TankState[] TanksAtTheStart() => [.. Tanks.Select(tank => new TankState(tank))];

    /// <param name="time">In seconds from the start.</param>
    /// <param name="demands">Takes that of each node, in m³/s.</param>
    public void FindDemands(long time, double[] demands)
    {
        var period = PeriodAt(time);
        Array.Clear(demands);
        foreach (var demand in Demands)
            demands[demand.Index] += demand.In(period) * options.DemandMultiplier;
    }

    /// <summary>In m³/s.</summary>
    public double PositiveDemandAt(long time)
    {
        var sum = 0.0;
        foreach (var demand in Demands)
            sum += Math.Max(0, demand.In(PeriodAt(time)) * options.DemandMultiplier);
        return sum;
    }

    /// <summary>What is done to the links before a time is solved: first by the patterns, then by the controls.</summary>
    public void FindCommands(long time, IReadOnlyList<TankState> tanks, List<LinkCommand> commands)
    {
        commands.Clear();
        foreach (var speed in PumpSpeeds)
            commands.Add(LinkCommand.ToSpeed(speed.Index, Math.Max(0, speed.In(PeriodAt(time)))));

        foreach (var control in Controls)
        {
            if (control.FiresAt(time, tanks))
                commands.Add(control.Command);
        }
    }
}
