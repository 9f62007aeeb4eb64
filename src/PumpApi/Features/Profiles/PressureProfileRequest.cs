namespace PumpApi.Features.Profiles;

/// <summary>A system with its design flow or its pumps, and any further points to report.</summary>
[Needs("suction", "discharge")]
internal sealed class PressureProfileRequest : LineRequest<PumpedLineInput>
{
    private Length? suctionLength;
    private Length? dischargeLength;

    /// <summary>Further points.</summary>
    [MaxLength(10_000)]
    public List<PlaceInput>? At { get; set; }

    /// <summary>NaN where a line, or the length of one of its pipes, is missing.</summary>
    internal Length LengthOf(Side? side) =>
        side == Side.Suction
            ? suctionLength ??= LengthOf(System.Suction)
            : dischargeLength ??= LengthOf(System.Discharge);

    private static Length LengthOf(LineInput? line) =>
        Length.FromMeters(line is null ? double.NaN : line.Segments?.Sum(segment => segment.KnownLength.Meters) ?? 0);
}

/// <summary>A place in the pipe.</summary>
internal sealed class PlaceInput
{
    /// <summary>The line that it is in.</summary>
    [Required]
    public Side? Line { get; set; }

    /// <summary>Along the pipe, from the start of that line.</summary>
    [Required, Within(0, 1e10)]
    public Length? Distance { get; set; }
}

internal sealed class PressureProfileValidator : LineRequestValidator<PressureProfileRequest, PumpedLineInput>
{
    public PressureProfileValidator()
    {
        RuleFor(request => request.System).CheckedInPlace(new OptionalPumpsValidator());
        RuleFor(request => request.At).EachCheckedBy(new PlaceValidator());
    }
}

internal sealed class PlaceValidator : AbstractValidator<PlaceInput>
{
    public PlaceValidator()
    {
        RuleFor(place => place.Line).Needed("suction or discharge");
        RuleFor(place => place.Distance)
            .Needed("the distance from the start of the line")
            .Must((place, _, context) => !IsInNoPipe(place, LengthOfLine(place, context)))
            .WithFault(
                (place, context) =>
                    $"Is {place.Distance}, which is in no pipe: the line is {LengthOfLine(place, context)} long."
            );
    }

    private static Length LengthOfLine(PlaceInput place, IValidationContext context) =>
        context.Request<PressureProfileRequest>().LengthOf(place.Line);

    private static bool IsInNoPipe(PlaceInput place, Length line) =>
        place is { Line: not null, Distance: { } distance }
        && (line.Meters == 0 || distance.Meters.Exceeds(line.Meters));
}
