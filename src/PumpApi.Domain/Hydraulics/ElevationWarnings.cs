namespace PumpApi.Domain.Hydraulics;

/// <summary>Doubts that come from where the pipe runs: high points, siphons and boiling.</summary>
internal static class ElevationWarnings
{
    /// <summary>Heights that are closer than this, in meters, differ only by rounding.</summary>
    public const double Resolution = 1e-9;

    /// <summary>A vessel this near its vapor pressure was probably meant to be at it.</summary>
    private const double NearlySaturated = 0.98;

    /// <summary>One warning for each segment or vessel, at its lowest pressure.</summary>
    public static void AddForBoiling(List<Warning> warnings, LineFlow flow)
    {
        var line = flow.Line;

        var boiling = LineWalk.PointsUnder(
            flow,
            AbsolutePressure.FromPascals(Boiling.PressureOf(line.Conditions.Liquid).Pascals - PressurePoint.Resolution)
        );
        if (boiling.Count == 0)
            return;

        if (
            boiling.Exists(point =>
                point.Location is not (PointLocation.SuctionSurface or PointLocation.DischargeSurface)
            )
        )
            warnings.AddIfAny(Missing(line));

        // Nothing says how high such a pipe lies, and only its ends do not depend on that.
        if (line.Side == Side.Discharge && !line.StatesRise)
            boiling.RemoveAll(point => point.Segment is not null);

        foreach (var place in boiling.GroupBy(point => OwnerOf(point, flow.Segments.Count)))
        {
            var pressure = AbsolutePressure.FromPascals(place.Min(point => point.AbsolutePressure.Pascals));

            var isVessel = place.Any(point =>
                point.Location is PointLocation.SuctionSurface or PointLocation.DischargeSurface
            );
            var hint =
                isVessel && IsNearlySaturated(line)
                    ? " If the vessel is at its boiling point, give saturated: true in place of its pressure."
                    : "";
            warnings.Add(
                WarningCode.BelowVaporPressure,
                place.Key.ToString(),
                $"{Boiling.Describe(pressure, line.Conditions.Liquid)}{hint}"
            );
        }
    }

    public static void AddForDischarge(List<Warning> warnings, SystemFlow system)
    {
        var line = system.Discharge.Line;
        if (!line.StatesRise)
            return;

        var outlet = line.Segments[^1].EndElevation;
        var level = line.Line.Level;
        if ((outlet - level).Meters > Resolution)
            warnings.Add(
                WarningCode.OutletAboveLevel,
                "discharge.level",
                $"""
                The pipe ends at {outlet}, above the level of {level}. The pump has to lift to the outlet: give its
                height as the level.
                """
            );
        if (line.GoesAboveLevel)
            AddForSiphon(warnings, system);
    }

    /// <summary>The depth over an inlet must keep a vortex from drawing air.</summary>
    public static void AddForSubmergence(List<Warning> warnings, LineFlow suction)
    {
        if (!suction.Line.StatesRise || Submergence.InletOf(suction) is not { } index)
            return;

        var inlet = suction.Segments[index];
        warnings.AddIfAny(Submergence.Check(inlet, suction.Heads.Level - inlet.Pipe.StartElevation, "suction.level"));
    }

    public static Warning? Missing(HydraulicLine line)
    {
        var hasPipe = line.Line.Segments.Any(segment => segment.Length.Meters > 0);
        if (!hasPipe || line.StatesRise || line.Line.Level.Meters == 0)
            return null;
        return new(
            WarningCode.ElevationsMissing,
            line.Path.Field("segments"),
            $"The level is {line.Line.Level}, but no segment states a rise: the pipe was taken as level with the pump."
        );
    }

    private static void AddForSiphon(List<Warning> warnings, SystemFlow system)
    {
        var discharge = system.Discharge;
        var vacuumLimit = Length.Min(default, discharge.Line.GaugeHead);
        var underAtmosphere = LineWalk.PointsUnder(discharge, default(GaugePressure));
        if (
            underAtmosphere.Where(CountsOnAVacuum).MinBy(point => TotalPressureHead(point).Meters)
            is not { Segment: { } index } crest
        )
            return;

        var withAirValve = HeadWithAirValve(system, index);
        warnings.Add(
            WarningCode.SiphonAssumed,
            "discharge.segments",
            $"""
            At the end of segment {index}, {crest.Elevation} up, the pressure is {crest.Pressure}: the total head of
            {system.Balance.TotalHead} counts on a siphon. With an airValve there the system takes {withAirValve}.
            """
        );

        bool CountsOnAVacuum(PressurePoint point)
        {
            var isAboveLevel = (point.Elevation - discharge.Heads.Level).Meters > Resolution;
            return point.Location == PointLocation.SegmentEnd
                && isAboveLevel
                && (vacuumLimit - TotalPressureHead(point)).Meters > Resolution;
        }
    }

    private static Length TotalPressureHead(PressurePoint point) => point.EnergyHead - point.Elevation;

    private static Length HeadWithAirValve(SystemFlow system, int index)
    {
        var discharge = system.Discharge.Line;
        Segment[] segments = [.. discharge.Line.Segments];
        segments[index] = segments[index] with { AirValve = true };
        var vented = new HydraulicLine(
            discharge.Line with
            {
                Segments = segments,
            },
            Side.Discharge,
            discharge.Conditions
        );
        return new EnergyBalance(system.Suction.Heads, vented.HeadsAt(system.Flow)).TotalHead;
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
