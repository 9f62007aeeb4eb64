using PumpApi.Domain.Epanet.Laws;

namespace PumpApi.Domain.Epanet.Reading;

/// <summary>
/// Applies [STATUS] to the links, and puts [CONTROLS] into the timetable.
/// </summary>
internal sealed class ControlReader
{
    private readonly ModelOptions options;
    private readonly NodeReader nodes;
    private readonly LinkReader links;
    private readonly Timetable timetable;

    public ControlReader(ModelOptions options, NodeReader nodes, LinkReader links, Timetable timetable)
    {
        this.timetable = timetable;
        this.options = options;
        this.nodes = nodes;
        this.links = links;
    }

    public void Read(LineReader lines)
    {
        foreach (var line in lines.In(Section.Status))
            ReadStatus(line);
        foreach (var line in lines.In(Section.Controls))
            ReadControl(line);
    }

    private void ReadStatus(LineReader line)
    {
        if (line.Count > 2)
        {
            line.Refuse(2, "text after the status", "left out: give each link a line of its own");
            return;
        }

        if (!links.Ids.TryFind(line, 0, out var link) || line.Is(1, "ACTIVE"))
            return;

        // Here, unlike in a control, a number leaves a pipe as it is.
        var leavesAsItIs = links.Links[link] is FilePipe && PlainNumber.TryParse(line[1], out _);
        if (CommandAt(line, 1, link) is { } command && !leavesAsItIs)
            links.Links[link] = command.AppliedTo(links.Links[link]);
    }

    private void ReadControl(LineReader line)
    {
        if (!links.Ids.TryFind(line, 1, out var link) || CommandAt(line, 2, link) is not { } command)
            return;

        var isEnabled = !line.Is(line.Count - 1, "DISABLE");
        var control =
            line.Is(4, "TIME") || line.Is(4, "CLOCKTIME")
                ? TimedControlOf(line, command)
                : NodeControlOf(line, command, isEnabled);
        if (isEnabled && control is not null)
            timetable.Controls.Add(control);
    }

    private Control TimedControlOf(LineReader line, LinkCommand command)
    {
        var seconds = Clock.TruncatedSecondsAt(line, 5);
        return line.Is(4, "TIME")
            ? new TimerControl(command, seconds)
            : new DailyControl(command, (seconds + Clock.Day - options.StartClock) % Clock.Day);
    }

    /// <summary>Null for one on a junction, which goes into a list of its own.</summary>
    private Control? NodeControlOf(LineReader line, LinkCommand command, bool isEnabled)
    {
        if (!nodes.Ids.TryFind(line, 5, out var index))
            return null;

        var node = nodes.Drafts[index];
        var isBelow = line.Choice(6, "comparison", "BELOW", "ABOVE") == 0;
        var unit = node.Vessel is null ? options.PressureHead : options.Units.Length;
        var head = node.Elevation + (line.Number(7, "level or pressure") * unit);
        if (node.Tank is { } tank)
            return new LevelControl(command, tank, isBelow, head);
        if (node.Vessel is not null)
            return new ReservoirControl(command);

        if (isEnabled)
            timetable.JunctionControls.Add(new JunctionControl(command, index, isBelow, head));
        return null;
    }

    private LinkCommand? CommandAt(LineReader line, int token, int index)
    {
        var link = links.Links[index];
        if (link.HasCheckValve)
        {
            line.Fail($"{link.Name} is a check valve, which takes no status and no control. Leave this line out.");
            return null;
        }

        if (line.Is(token, "OPEN") || line.Is(token, "CLOSED"))
            return new LinkCommand(index, Closes: line.Is(token, "CLOSED"));

        var takesANumber = link is not FileValve { Type: ValveKind.GeneralPurpose };
        if (!takesANumber || !PlainNumber.TryParse(line[token], out _))
        {
            line.Refuse(token, "status", takesANumber ? "OPEN, CLOSED or a number" : "OPEN or CLOSED");
            return null;
        }

        if (link is FileValve valve)
            return new LinkCommand(index, Closes: false, links.SettingAt(line, token, valve.Type));
        return LinkCommand.ToSpeed(index, line.Number(token, "setting", Sign.NotNegative));
    }
}
