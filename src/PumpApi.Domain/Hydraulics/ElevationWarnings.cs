namespace PumpApi.Domain.Hydraulics;

/// <summary>Doubts that come from where the pipe runs: high points, siphons and inlets.</summary>
internal static class ElevationWarnings
{
    /// <summary>Heights that are closer than this, in meters, differ only by rounding.</summary>
    public const double Resolution = 1e-9;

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
    public static void AddForSubmergence(Findings findings, LineFlow suction)
    {
        if (!suction.Line.StatesRise || Submergence.InletOf(suction) is not { } index)
            return;

        var inlet = suction.Segments[index];
        var depth = suction.Heads.Level - inlet.Pipe.StartElevation;
        if (Submergence.CheckOf(inlet, depth, suction.Line.Path) is { } check)
            findings.Add(check);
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
        var underAtmosphere = discharge.Points.Where(point => point.Pressure.Pascals < 0);
        if (
            underAtmosphere.Where(CountsOnAVacuum).MinBy(point => TotalPressureHead(point).Meters)
            is not { Segment: { } index } crest
        )
            return;

        var withAirValve = HeadWithAirValve(system, index, crest.Surveyed);
        var place = crest.Surveyed is { } surveyed
            ? $"{surveyed.Label} of segment {index}"
            : (FormattableString)$"the end of segment {index}";
        warnings.Add(
            WarningCode.SiphonAssumed,
            "discharge.segments",
            $"""
            At {place}, {crest.Elevation} up, the pressure is {crest.Pressure}: the total head of
            {system.Balance.TotalHead} counts on a siphon. With an airValve there the system takes {withAirValve}.
            """
        );

        bool CountsOnAVacuum(PressurePoint point)
        {
            var isAboveLevel = (point.Elevation - discharge.Heads.Level).Meters > Resolution;
            var mayBeACrest = point.Location == PointLocation.SegmentEnd || point.Surveyed is not null;
            return mayBeACrest && isAboveLevel && (vacuumLimit - TotalPressureHead(point)).Meters > Resolution;
        }
    }

    private static Length TotalPressureHead(PressurePoint point) => point.EnergyHead - point.Elevation;

    private static Length HeadWithAirValve(SystemFlow system, int index, SurveyPoint? point)
    {
        var discharge = system.Discharge.Line;
        Segment[] segments = [.. discharge.Line.Segments];
        segments[index] = point is null
            ? segments[index] with
            {
                AirValve = true,
            }
            : segments[index] with
            {
                Profile = segments[index].Profile?.WithAirValveAt(point),
            };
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
}
