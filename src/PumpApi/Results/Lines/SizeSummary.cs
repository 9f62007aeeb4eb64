namespace PumpApi.Results.Lines;

/// <summary>The headline fields of a <see cref="SizeResponse"/>.</summary>
internal sealed record SizeSummary(
    UnitSystem Units,
    VolumeFlow Flow,
    Length TotalHead,
    PressureDifference DifferentialPressure,
    Power? AbsorbedPower,
    Length? Npsha,
    List<WarningResult> Warnings,
    Verdict Verdict
)
{
    public static SizeSummary Of(SizeResponse size) =>
        new(
            size.Units,
            size.Flow,
            size.TotalHead,
            size.DifferentialPressure,
            size.AbsorbedPower,
            size.Npsha,
            size.Warnings,
            size.Verdict
        );
}
