namespace PumpApi.Domain.Sizing;

/// <summary>The system at the raised flow, with its head then raised too.</summary>
public sealed record RatedPoint(VolumeFlow Flow, Length TotalHead, Power? AbsorbedPower);
