namespace PumpApi.Domain.Networks.Epanet;

/// <summary>
/// What a line of [STATUS] or a control does to a link: it opens or closes it, or gives it a speed or a setting.
/// </summary>
internal readonly record struct LinkCommand(int Link, bool Closes, double? Setting = null)
{
    public Link AppliedTo(Link link) =>
        link switch
        {
            FilePump pump => pump.AtSpeed(Closes ? 0 : Setting ?? 1),
            FileValve valve => valve with { IsClosed = Closes, Setting = Setting },
            _ => link with { IsClosed = Closes },
        };
}

/// <summary>A control that waits for the head at a junction.</summary>
internal sealed record JunctionControl(LinkCommand Command, int Node, bool IsBelow, double Head)
{
    public bool FiresAt(double head) =>
        IsBelow ? head <= Head + NodeReader.LevelTolerance : head >= Head - NodeReader.LevelTolerance;
}
