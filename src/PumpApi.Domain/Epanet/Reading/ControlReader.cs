namespace PumpApi.Domain.Networks.Epanet;

/// <summary>
/// Applies [STATUS], the pumps' patterns and the [CONTROLS] that fire before time 0 is solved, in that order.
/// </summary>
internal sealed class ControlReader
{
    private readonly FileOptions options;
    private readonly NodeReader nodes;
    private readonly LinkReader links;

    public ControlReader(LineReader lines, FileOptions options, NodeReader nodes, LinkReader links)
    {
        this.options = options;
        this.nodes = nodes;
        this.links = links;

        foreach (var line in lines.In(Section.Status))
            ReadStatus(line);
        foreach (var (pump, speed) in links.PatternSpeeds)
            Apply(new LinkCommand(pump, Closes: false, speed));
        foreach (var line in lines.In(Section.Controls))
            ReadControl(line);
    }

    public List<JunctionControl> JunctionControls { get; } = [];

    private void Apply(LinkCommand command) => links.Links[command.Link] = command.AppliedTo(links.Links[command.Link]);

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
            Apply(command);
    }

    private void ReadControl(LineReader line)
    {
        if (!links.Ids.TryFind(line, 1, out var link) || CommandAt(line, 2, link) is not { } command)
            return;

        var isEnabled = !line.Is(line.Count - 1, "DISABLE");
        bool fires;
        if (line.Is(4, "TIME"))
            fires = Clock.SecondsAt(line, 5) == 0;
        else if (line.Is(4, "CLOCKTIME"))
            fires = Clock.SecondsAt(line, 5) % Clock.Day == options.StartClock;
        else
            fires = ReadLevelControl(line, command, isEnabled);

        if (fires && isEnabled)
            Apply(command);
    }

    /// <summary>True where it fires now. One on a junction is kept for later.</summary>
    private bool ReadLevelControl(LineReader line, LinkCommand command, bool isEnabled)
    {
        if (!nodes.Ids.TryFind(line, 5, out var index))
            return false;
        var node = nodes.Drafts[index];
        var isBelow = line.Choice(6, "comparison", "BELOW", "ABOVE") == 0;
        var unit = node.Vessel is null ? options.PressureHead : options.Units.Length;
        var head = node.Elevation + (line.Number(7, "level or pressure") * unit);

        if (node.Vessel is { Level.Meters: var level })
            return !node.HasVolume || (isBelow ? level <= head : level >= head);
        if (isEnabled)
            JunctionControls.Add(new JunctionControl(command, index, isBelow, head));
        return false;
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
        var speed = line.Number(token, "setting", Sign.NotNegative);
        return new LinkCommand(index, Closes: speed == 0, speed);
    }
}
