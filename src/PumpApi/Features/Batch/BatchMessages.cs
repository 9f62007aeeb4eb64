using System.ComponentModel.DataAnnotations;
using FluentValidation;
using PumpApi.Features.Size;
using PumpApi.Http;
using PumpApi.Http.Reading;
using PumpApi.Systems;

namespace PumpApi.Features.Batch;

internal enum BatchDetail
{
    Full,
    Summary,
}

/// <summary>Many systems to size.</summary>
internal sealed class BatchRequest
{
    /// <summary>Each is a whole /size request, with its own units.</summary>
    [Required, MaxLength(10_000)]
    public List<RawJson>? Systems { get; set; }

    /// <summary>A summary keeps only units, flow, totalHead, differentialPressure, absorbedPower, npsha and warnings. Default: full.</summary>
    public BatchDetail? Detail { get; set; }
}

internal sealed class BatchValidator : AbstractValidator<BatchRequest>
{
    public BatchValidator() => RuleFor(batch => batch.Systems).NotNull().WithMessage("Is needed: a list of /size requests.");
}

internal sealed class BatchQuery : UnitsRequest;

/// <summary>The outcome for each system.</summary>
/// <param name="Results">In the order of the systems.</param>
internal sealed record BatchResponse(IEnumerable<BatchItem> Results);

/// <summary>A result or errors, never both.</summary>
/// <param name="Result">As /size gives it, or its summary.</param>
/// <param name="Errors">As the 400 of /size gives them, with paths from that system's root.</param>
internal sealed record BatchItem(SizeResponse? Result, IReadOnlyDictionary<string, List<string>>? Errors);

internal sealed record SummaryItem(Summary Result);

internal sealed record Summary(UnitSystem Units, VolumeFlow Flow, Length TotalHead, PressureDifference DifferentialPressure, Power? AbsorbedPower, Length? Npsha, List<WarningResult> Warnings);

internal sealed record BatchRow(
    int Index, string? Tag, VolumeFlow? Flow, Length? TotalHead, PressureDifference? DifferentialPressure, Power? AbsorbedPower, Length? Npsha, string? Warnings, string? Errors);
