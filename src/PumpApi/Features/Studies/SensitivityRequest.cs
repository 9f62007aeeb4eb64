namespace PumpApi.Features.Studies;

/// <summary>A system, perhaps with real pumps, and the ranges of its uncertain inputs.</summary>
[Needs("suction", "discharge")]
internal sealed class SensitivityRequest : VariedLineRequest
{
    /// <summary>Each input is moved alone, and then all together.</summary>
    [Required, MaxLength(50)]
    public List<RangeInput>? Ranges { get; set; }

    /// <summary>Two runs an input, the nominal one, and two for each figure's bounds.</summary>
    internal override long Effort => EffortOfOne * ((2 * (Ranges?.Count ?? 0)) + 9);
}

/// <summary>An uncertain input.</summary>
internal sealed class RangeInput
{
    /// <summary>Of the field, as in a case's set.</summary>
    [Required]
    public string? Path { get; set; }

    /// <summary>One end, written as the field is.</summary>
    [Required, ReadBy<EndReader>]
    public RawJson? Low { get; set; }

    /// <summary>The other end.</summary>
    [Required, ReadBy<EndReader>]
    public RawJson? High { get; set; }

    internal sealed class EndReader() : RawReader(new ValueShape.NumberOrText());
}

internal sealed class SensitivityValidator : VariedRequestValidator<SensitivityRequest>
{
    public SensitivityValidator()
    {
        RuleFor(request => request.Ranges).NeededWithItems("one range or more, each with a path, a low and a high");
        RuleForEach(request => request.Ranges)
            .Must(range => range is { Path: not null, Low: not null, High: not null })
            .WithMessage("Needs a path, a low and a high.")
            .Must(
                (request, range) =>
                    range.Path is null || request.Ranges?.Find(first => first.Path == range.Path) == range
            )
            .WithMessage("An earlier range has this path. Give each input once.");
    }
}
