namespace PumpApi.Domain.Hydraulics;

/// <summary>Sets the pressure in a segment against what its pipe may stand.</summary>
internal static class RatingChecks
{
    private static readonly Temperature RatedAt = Temperature.FromCelsius(20);
    private static readonly Temperature WarmestAtFullRating = Temperature.FromCelsius(25);

    public static Check Unrated(FieldPath place) => Check.Lacking(CheckKind.PressureRating, place, "pressureRating");

    public static Check AtDuty(FieldPath place, SegmentPressure greatest, GaugePressure rating)
    {
        var check = Check.AtMost(CheckKind.PressureRating, place, greatest.Pressure, rating);
        return check.IsMissed
            ? check.With(
                new Warning(
                    WarningCode.PressureAboveRating,
                    place.ToString(),
                    $"The pressure reaches {greatest.Pressure}, above the pipe's rating of {rating}."
                ).At(greatest.Point?.Label)
            )
            : check;
    }

    /// <summary>
    /// A pipe stands its shut-off pressure only while a valve is shut on a running pump, so that alone is a
    /// caution. A fire pump is meant to run at churn, so there it is critical.
    /// </summary>
    public static void AddForShutOff(
        Findings findings,
        FieldPath place,
        GaugePressure rating,
        SegmentPressure? atDuty,
        SegmentPressure atShutOff,
        bool isChurn = false
    )
    {
        var check = Check.AtMost(CheckKind.PressureRating, place, atShutOff.Pressure, rating);
        var listedAlready = atDuty is { } running ? AtDuty(place, running, rating).Warning : null;
        if (listedAlready is not null || !check.IsMissed)
        {
            findings.Checks.Add(check.With(listedAlready));
            return;
        }

        var when = isChurn ? "At churn" : "Against a closed valve";
        var warning = new Warning(
            WarningCode.PressureAboveRating,
            place.ToString(),
            $"{when} the pressure reaches {atShutOff.Pressure}, above the pipe's rating of {rating}."
        )
        {
            Severity = isChurn ? Severity.Critical : Severity.Caution,
        };
        findings.Add(check.With(warning.At(atShutOff.Point?.Label)));
    }

    /// <summary>Each rated segment of a line, where the liquid stands with this pressure at the pump.</summary>
    public static void AddForShutOff(
        Findings findings,
        HydraulicLine line,
        IRunPressures? atDuty,
        GaugePressure atPump,
        bool isChurn = false
    )
    {
        foreach (var (index, segment) in line.Run.Segments.Index())
        {
            if (segment.Segment.Rating is not { } rating)
                continue;

            var pressure = GaugePressure.FromPascals(
                atPump.Pascals - line.Conditions.Liquid.PressureOf(segment.LowestElevation).Pascals
            );
            AddForShutOff(
                findings,
                line.Path.Item("segments", index),
                rating,
                atDuty?.GreatestIn(index),
                new SegmentPressure(pressure, segment.Segment.Profile?.Lowest),
                isChurn
            );
        }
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
}
