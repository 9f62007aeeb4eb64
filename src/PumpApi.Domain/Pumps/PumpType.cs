namespace PumpApi.Domain.Pumps;

public enum PumpType
{
    Centrifugal,

    /// <summary>A gear, screw, lobe, vane, progressing-cavity or peristaltic pump.</summary>
    Rotary,

    /// <summary>A piston, plunger or diaphragm pump.</summary>
    Reciprocating,
}
