namespace PumpApi.Domain.Hydraulics;

public readonly record struct HeadPoint(VolumeFlow Flow, Length Head);
