namespace PumpApi.Domain.Hydraulics;

/// <summary>What a pump meets when it sets a liquid with a yield stress moving after a rest.</summary>
/// <param name="Head">Across it.</param>
/// <param name="Outlet">The pressure at its outlet.</param>
internal sealed record RestedStart(Length Head, GaugePressure Outlet);
