namespace PumpApi.Domain.Hydraulics;

/// <summary>The pressure at every point of a system at one flow.</summary>
public sealed class PressureProfile
{
    private readonly List<PressurePoint> points;
    private readonly SystemFlow system;
    private readonly ILookup<Side, (PressurePoint Start, PressurePoint End)> pipes;

    public PressureProfile(SystemFlow system, string? pumpTag = null)
    {
        this.system = system;
        points = [.. LineWalk.Points(system.Suction, pumpTag), .. LineWalk.Points(system.Discharge, pumpTag)];
        pipes = points
            .Zip(points.Skip(1))
            .Where(pair =>
                pair.First.Location is PointLocation.SegmentStart or PointLocation.SurveyPoint
                && pair.Second.Distance > pair.First.Distance
            )
            .ToLookup(pair => pair.First.Side);
        Warnings =
        [
            .. new[] { system.Suction.Line, system.Discharge.Line }.Select(ElevationWarnings.Missing).OfType<Warning>(),
        ];
    }

    /// <summary>In the direction of flow.</summary>
    public IReadOnlyList<PressurePoint> Points => points;

    /// <summary>The first point with the least pressure.</summary>
    public PressurePoint Lowest => FirstAt(points.Min(point => point.Pressure.Pascals));

    /// <summary>The first point with the greatest pressure.</summary>
    public PressurePoint Highest => FirstAt(points.Max(point => point.Pressure.Pascals));

    /// <summary>Those that concern only the profile. Sizing gives the rest.</summary>
    public IReadOnlyList<Warning> Warnings { get; }

    /// <summary>
    /// The point at a distance from the start of a line, in the first segment of non-zero length that holds it.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The line has no pipe at that distance.</exception>
    public PressurePoint At(Side side, Length distance)
    {
        Guard.NotNegative(distance, nameof(distance));
        foreach (var (start, end) in pipes[side])
        {
            if (distance.Meters.Exceeds(end.Distance.Meters))
                continue;
            var share = Math.Min(1, (distance - start.Distance).Meters / (end.Distance - start.Distance).Meters);
            var elevation = Length.Lerp(start.Elevation, end.Elevation, share);
            return start with
            {
                Location = PointLocation.Requested,
                Name = (side == Side.Suction ? system.Suction : system.Discharge)
                    .Segments[start.Segment.GetValueOrDefault()]
                    .Segment
                    .Name,
                Distance = distance,
                Elevation = elevation,
                EnergyHead = EnergyBetween(start, end, share, elevation),
            };
        }

        throw new ArgumentOutOfRangeException(nameof(distance), distance, "The line has no pipe at that distance.");
    }

    /// <summary>A pipe that starts partly full stays at 0 gauge down to where it runs full.</summary>
    private static Length EnergyBetween(PressurePoint start, PressurePoint end, double share, Length elevation)
    {
        var endsUnderVacuum = end.Pressure.Pascals < -PressurePoint.Resolution;
        if ((start.EnergyIfFullBeyond ?? start.EnergyIfFull) is not { } startIfFull || endsUnderVacuum)
            return Length.Lerp(start.EnergyHead, end.EnergyHead, share);

        var ifFull = Length.Lerp(startIfFull, end.EnergyIfFull ?? end.EnergyHead, share);
        return Length.Max(ifFull, elevation + start.Velocity.Head);
    }

    private PressurePoint FirstAt(double pascals) =>
        points.First(point => Math.Abs(point.Pressure.Pascals - pascals) <= PressurePoint.Resolution);
}
