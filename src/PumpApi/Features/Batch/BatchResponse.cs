namespace PumpApi.Features.Batch;

/// <summary>The outcome for each system.</summary>
/// <param name="Results">In the order of the systems.</param>
internal sealed record BatchResponse(IEnumerable<BatchItem> Results);

/// <summary>A result or errors, never both.</summary>
/// <param name="Result">As /size gives it, or its summary.</param>
/// <param name="Errors">As the 400 of /size gives them, with paths from that system's root.</param>
internal sealed record BatchItem(SizeResponse? Result, IReadOnlyDictionary<string, List<string>>? Errors);

internal sealed record SummaryItem(SizeSummary Result);

internal sealed record BatchRow(
    int Index,
    string? Tag,
    VolumeFlow? Flow = null,
    Length? TotalHead = null,
    PressureDifference? DifferentialPressure = null,
    Power? AbsorbedPower = null,
    Length? Npsha = null,
    string? Warnings = null,
    string? Errors = null
);
