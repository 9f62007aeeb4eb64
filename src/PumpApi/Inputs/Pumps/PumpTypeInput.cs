namespace PumpApi.Inputs.Pumps;

/// <summary>The kinds of pump, and the names of those that are read as rotary.</summary>
internal enum PumpTypeInput
{
    Centrifugal,
    Rotary,
    Reciprocating,
    Gear,
    Screw,
    Lobe,
    Vane,
    ProgressingCavity,
    Peristaltic,
}
