namespace PumpApi.Domain.Hydraulics;

/// <summary>A system at one flow, with its working.</summary>
public sealed class SystemFlow
{
    internal SystemFlow(LineFlow suction, LineFlow discharge)
    {
        Suction = suction;
        Discharge = discharge;
    }

    public LineFlow Suction { get; }

    public LineFlow Discharge { get; }

    public VolumeFlow Flow => Suction.Flow;

    public EnergyBalance Balance => new(Suction.Heads, Discharge.Heads);

    /// <summary>
    /// The head that fills the discharge line up to its highest point, before any siphon helps, and sets a thick
    /// liquid moving.
    /// </summary>
    public Length StartupHead =>
        Balance.Static
        + Balance.Pressure
        + CrestAboveLevel
        + Suction.Line.Run.HeadToStart
        + Discharge.Line.Run.HeadToStart;

    /// <summary>How far the discharge pipe's highest point lies above the discharge level, or 0.</summary>
    private Length CrestAboveLevel => Length.Max(default, Discharge.Line.Crest - Discharge.Heads.Level);
}
