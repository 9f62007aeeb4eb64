using PumpApi.Domain.Epanet.Laws;

namespace PumpApi.Domain.Epanet;

/// <summary>
/// What a line of [STATUS], a pattern or a control does to a link: it opens or closes it, or gives it a speed or a
/// setting.
/// </summary>
internal readonly record struct LinkCommand(int Link, bool Closes, double? Setting = null)
{
    /// <summary>Of a pump. OPEN is its own speed, and 0 closes it.</summary>
    public double Speed => Closes ? 0 : Setting ?? 1;

    public static LinkCommand ToSpeed(int pump, double speed) => new(pump, Closes: speed == 0, speed);

    public Link AppliedTo(Link link) =>
        link switch
        {
            FilePump pump => pump.AtSpeed(Speed),
            FileValve valve => valve with { IsClosed = Closes, Setting = Setting },
            _ => link with { IsClosed = Closes },
        };
}

/// <summary>A file's link that has a speed or a setting, which a command may change between solutions.</summary>
internal interface ICommanded
{
    /// <summary>A pump's speed, or a valve's setting unless it is fixed open or closed.</summary>
    double? Setting { get; }

    bool WouldChange(LinkCommand command);

    void Obey(LinkCommand command);
}
