namespace PumpApi.Domain.Hydraulics;

/// <summary>Sets the pressure in a segment against what its pipe may stand.</summary>
internal static class RatingWarnings
{
    private static readonly Temperature RatedAt = Temperature.FromCelsius(20);
    private static readonly Temperature WarmestAtFullRating = Temperature.FromCelsius(25);

    public static void AddForPressure(List<Warning> warnings, Segment segment, GaugePressure? pressure, FieldPath path)
    {
        if (IsOver(segment, pressure))
            warnings.Add(
                WarningCode.PressureAboveRating,
                path,
                $"The pressure reaches {pressure}, above the pipe's rating of {segment.Rating}."
            );
    }

    /// <summary>The pipe stands that only while a valve is shut on a running pump.</summary>
    public static void AddForShutOff(List<Warning> warnings, Segment segment, GaugePressure? pressure, FieldPath path)
    {
        if (IsOver(segment, pressure))
            warnings.Add(
                new Warning(
                    WarningCode.PressureAboveRating,
                    path.ToString(),
                    $"Against a closed valve the pressure reaches {pressure}, above the pipe's rating of {segment.Rating}."
                )
                {
                    Severity = Severity.Caution,
                }
            );
    }

    /// <summary>A rating that the caller states is taken to allow for the temperature.</summary>
    public static void AddForTemperature(List<Warning> warnings, Segment segment, Liquid liquid, FieldPath path)
    {
        var isWarm = liquid.Temperature?.Kelvins.Exceeds(WarmestAtFullRating.Kelvins) is true;
        if (isWarm && segment is { PressureRating: null, Bore.Rating: { IsOfAPlastic: true } named })
            warnings.Add(
                WarningCode.RatingNotDerated,
                path,
                $"""
                The rating of {named.Pressure} is for {RatedAt}, and at {liquid.Temperature} a plastic stands less. Give
                the maker's derated figure as the pressure rating.
                """
            );
    }

    public static bool IsOver(Segment segment, GaugePressure? pressure) =>
        pressure is { } known && segment.Rating is { } rating && known.Pascals.Exceeds(rating.Pascals);
}
