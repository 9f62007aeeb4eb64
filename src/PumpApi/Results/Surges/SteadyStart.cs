namespace PumpApi.Results.Surges;

/// <summary>The steady answer that a surge starts from. Unless its status is ok, it has no system.</summary>
internal sealed record SteadyStart(
    Enum Status,
    List<WarningResult> Warnings,
    Conditions Conditions,
    SurgeSystem? System
);
