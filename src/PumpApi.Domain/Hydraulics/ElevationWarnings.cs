namespace PumpApi.Domain.Hydraulics;

/// <summary>Doubts that come from where the pipe runs: high points, siphons and boiling.</summary>
internal static class ElevationWarnings
{
    /// <summary>Heights that are closer than this, in meters, differ only by rounding.</summary>
    public const double Resolution = 1e-9;

    /// <summary>One warning for each segment or vessel, at its lowest pressure.</summary>
    public static void AddForBoiling(List<Warning> warnings, LineFlow line)
    {
        var vapor = line.Line.Conditions.Liquid.VaporPressure;
        var boiling = LineWalk.PointsUnder(
            line,
            AbsolutePressure.FromPascals((vapor?.Pascals ?? 0) - PressurePoint.Resolution)
        );
        if (boiling.Count == 0)
            return;

        foreach (var place in boiling.GroupBy(point => OwnerOf(point, line.Segments.Count)))
        {
            var pressure = AbsolutePressure.FromPascals(place.Min(point => point.AbsolutePressure.Pascals));
            var limit = vapor is null ? "full vacuum," : "the vapor pressure of";
            warnings.Add(
                new(
                    WarningCode.BelowVaporPressure,
                    place.Key.ToString(),
                    $"The pressure falls to {pressure}, under {limit} {vapor.GetValueOrDefault()}: the liquid boils or the column parts, and the result does not hold."
                )
            );
        }
    }

    public static void AddForDischarge(List<Warning> warnings, SystemFlow system)
    {
        var line = system.Discharge.Line;
        if (!StatesRise(line.Line))
            return;

        var (outlet, level) = (line.Segments[^1].EndElevation, line.Line.Level);
        if ((outlet - level).Meters > Resolution)
        {
            warnings.Add(
                new(
                    WarningCode.OutletAboveLevel,
                    "discharge.level",
                    $"The pipe ends at {outlet}, above the level of {level}. The pump has to lift to the outlet: give its height as the level."
                )
            );
        }

        if (
            system.CrestAboveLevel.Meters > Resolution
            && (system.StartupHead - system.Balance.TotalHead).Meters > Resolution
        )
        {
            warnings.Add(
                new(
                    WarningCode.SiphonAssumed,
                    "discharge.segments",
                    $"The pipe goes {system.CrestAboveLevel} above the level. Filling it takes {system.StartupHead}, more than the total head of {system.Balance.TotalHead}, which counts on a siphon."
                )
            );
        }
    }

    public static Warning? Missing(HydraulicLine line) =>
        line.Line.Level.Meters != 0
        && !StatesRise(line.Line)
        && line.Line.Segments.Any(segment => segment.Length.Meters > 0)
            ? new(
                WarningCode.ElevationsMissing,
                new InputPath(line.Side).Field("segments"),
                $"The level is {line.Line.Level}, but no segment states a rise: the pipe was taken as level with the pump."
            )
            : null;

    private static bool StatesRise(Line line) => line.Segments.Any(segment => segment.Rise is not null);

    /// <summary>A pump's flange counts with the segment beside it, or with the vessel where there is none.</summary>
    private static InputPath OwnerOf(PressurePoint point, int segmentCount) =>
        new(
            point.Side,
            point.Location switch
            {
                PointLocation.PumpInlet when segmentCount > 0 => segmentCount - 1,
                PointLocation.PumpOutlet when segmentCount > 0 => 0,
                _ => point.Segment,
            }
        );
}
