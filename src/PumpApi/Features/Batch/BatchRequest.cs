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
    [Required, MaxLength(10_000), Holds(typeof(SizeRequest))]
    public List<RawJson>? Systems { get; set; }

    /// <summary>
    /// A summary keeps only units, flow, totalHead, differentialPressure, absorbedPower, npsha and warnings. Default:
    /// full.
    /// </summary>
    public BatchDetail? Detail { get; set; }
}

internal sealed class BatchValidator : AbstractValidator<BatchRequest>
{
    public BatchValidator() => RuleFor(batch => batch.Systems).Needed("a list of /size requests");
}

internal sealed class BatchQuery
{
    /// <summary>The units of all rows of a CSV. Default: metric.</summary>
    public UnitSystem? Units { get; set; }
}
