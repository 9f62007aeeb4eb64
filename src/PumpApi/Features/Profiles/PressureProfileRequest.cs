namespace PumpApi.Features.Profiles;

/// <summary>A system with its design flow, and any further points to report.</summary>
[Needs("flow", "suction", "discharge")]
internal sealed class PressureProfileRequest : SystemRequest
{
    /// <summary>Further points.</summary>
    [MaxLength(10_000)]
    public List<PlaceInput>? At { get; set; }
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

internal sealed class PressureProfileValidator : SystemValidator<PressureProfileRequest>
{
    public PressureProfileValidator() =>
        this.Check(
            (request, context) =>
            {
                var (suction, discharge) = (LengthOf(request.Suction), LengthOf(request.Discharge));
                for (var index = 0; index < request.At?.Count; index++)
                {
                    var place = request.At[index];
                    context.Need(place.Line is not null, $"at[{index}].line", "suction or discharge");
                    context.Need(
                        place.Distance is not null,
                        $"at[{index}].distance",
                        "the distance from the start of the line"
                    );
                    var length = place.Line == Side.Suction ? suction : discharge;
                    if (
                        place is { Line: not null, Distance: { } distance }
                        && (length == 0 || distance.Meters.Exceeds(length))
                    )
                        context.Fail(
                            $"at[{index}].distance",
                            $"Is {distance}, which is in no pipe: the line is {Length.FromMeters(length)} long."
                        );
                }
            }
        );

    private static double LengthOf(LineInput? line) =>
        line is null
            ? double.NaN
            : line.Segments?.Sum(segment => segment.Length?.Meters ?? (segment.StatesBore ? double.NaN : 0)) ?? 0;
}
