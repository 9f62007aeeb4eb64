namespace PumpApi.Domain.Sizing;

/// <summary>The duty to look up in a catalogue of water curves.</summary>
public sealed record WaterEquivalent(VolumeFlow Flow, Length TotalHead, double EfficiencyFactor);
