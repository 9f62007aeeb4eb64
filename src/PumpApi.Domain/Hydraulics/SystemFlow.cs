namespace PumpApi.Domain.Hydraulics;

/// <summary>A system at one flow, with its working.</summary>
public sealed class SystemFlow
{
    internal SystemFlow(LineFlow suction, LineFlow discharge) => (Suction, Discharge) = (suction, discharge);

    public LineFlow Suction { get; }

    public LineFlow Discharge { get; }

    public VolumeFlow Flow => Suction.Flow;

    public EnergyBalance Balance => new(Suction.Heads, Discharge.Heads);

    /// <summary>The head that fills the discharge line up to its highest point, before any siphon helps.</summary>
    public Length StartupHead => Balance.Static + Balance.Pressure + CrestAboveLevel;

    /// <summary>How far the discharge pipe's highest point lies above the discharge level, or 0.</summary>
    internal Length CrestAboveLevel
    {
        get
        {
            var crest = 0.0;
            for (var index = 0; index < Discharge.Segments.Count; index++)
                crest = Math.Max(crest, Discharge.Segments[index].Pipe.EndElevation.Meters);
            return Length.FromMeters(Math.Max(0, crest - Discharge.Heads.Level.Meters));
        }
    }
}
