namespace PumpApi.Domain.Hydraulics;

/// <summary>Sets the lowest pressure of each segment and vessel of a line against the vapor pressure.</summary>
internal static class LineBoiling
{
    /// <summary>A vessel this near its vapor pressure was probably meant to be at it.</summary>
    private const double NearlySaturated = 0.98;

    public static void AddFindings(Findings findings, LineFlow flow)
    {
        var line = flow.Line;
        var liquid = line.Conditions.Liquid;

        bool Boils(PressurePoint point) =>
            Boiling.Compare(line.Path, point.AbsolutePressure, liquid, PressurePoint.Resolution).IsMissed;

        var missingRises = ElevationWarnings.Missing(line);
        if (flow.Points.Exists(Boils))
        {
            if (flow.Points.Exists(point => !point.IsASurface && Boils(point)))
                findings.AddIfAny(missingRises);

            var places = flow
                .Points.Where(point => IsJudged(point, line))
                .GroupBy(point => OwnerOf(point, flow.Segments.Count));
            foreach (var place in places)
                findings.Add(CheckOf(place, line));
        }
        else if (LowestJudgedPointOf(flow) is { } lowest)
        {
            var place = OwnerOf(lowest, flow.Segments.Count).ToFieldPath();
            findings.Add(Boiling.Compare(place, lowest.AbsolutePressure, liquid, PressurePoint.Resolution));
        }

        if (line.Side == Side.Discharge && missingRises is not null)
            findings.Add(Check.Lacking(CheckKind.Boiling, line.Path, "rise"));
    }

    private static PressurePoint? LowestJudgedPointOf(LineFlow flow)
    {
        PressurePoint? lowest = null;
        foreach (var point in flow.Points)
        {
            if (!(lowest?.AbsolutePressure.Pascals <= point.AbsolutePressure.Pascals) && IsJudged(point, flow.Line))
                lowest = point;
        }

        return lowest;
    }

    private static bool IsJudged(PressurePoint point, HydraulicLine line)
    {
        if (point.IsASurface)
            return !Boiling.IsSaturated(point.AbsolutePressure, line.Conditions.Liquid, PressurePoint.Resolution);

        // Nothing says how high such a pipe lies, and only its ends do not depend on that.
        var heightIsUnknown = line.Side == Side.Discharge && !line.StatesRise && point.Segment is not null;
        return !heightIsUnknown;
    }

    private static Check CheckOf(IGrouping<InputPath, PressurePoint> place, HydraulicLine line)
    {
        var liquid = line.Conditions.Liquid;
        var lowest = place.Aggregate((one, other) => other.Pressure.Pascals < one.Pressure.Pascals ? other : one);
        var pressure = lowest.AbsolutePressure;
        var check = Boiling.Compare(place.Key.ToFieldPath(), pressure, liquid, PressurePoint.Resolution);
        if (!check.IsMissed)
            return check;

        var isVessel = place.Any(point => point.IsASurface);
        var hint =
            isVessel && IsNearlySaturated(line)
                ? " If the vessel is at its boiling point, give saturated: true in place of its pressure."
                : "";
        return check.With(
            new Warning(
                WarningCode.BelowVaporPressure,
                check.Place.ToString(),
                $"{Boiling.Describe(pressure, liquid)}{hint}"
            ).At(lowest.Surveyed?.Label)
        );
    }

    private static bool IsNearlySaturated(HydraulicLine line)
    {
        var pressure = line.Line.Pressure.ToAbsolute(line.Conditions.BarometricPressure);
        return pressure.Pascals >= NearlySaturated * line.Conditions.Liquid.VaporPressure?.Pascals;
    }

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
