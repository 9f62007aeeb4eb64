namespace PumpApi.Domain.Epanet;

/// <summary>A tank of a file. Its levels are above the datum, in meters.</summary>
internal sealed record FileTank(int Node, double StartLevel, double MinLevel, double MaxLevel, bool Overflows)
{
    public required double Floor { get; init; }

    /// <summary>In m², where it has no curve.</summary>
    public required double Area { get; init; }

    /// <summary>Its volume in m³ against its depth.</summary>
    public Polyline? VolumeCurve { get; init; }

    /// <summary>Of its line in the file.</summary>
    public int Offset { get; init; }

    /// <summary>Whether its curve, if it has one, gives each of its levels a volume of its own.</summary>
    public bool HasVolumes =>
        VolumeCurve is not { } curve
        || (
            curve.Count > 1
            && curve.Y.Zip(curve.Y.Skip(1)).All(pair => pair.First < pair.Second)
            && !(MinLevel - Floor).IsUnder(curve.X[0] - 1e-9)
            && !(MaxLevel - Floor).Exceeds(curve.X[^1] + 1e-9)
        );

    public VesselLimits LimitsAt(double level)
    {
        var isEmpty = level <= MinLevel;
        var isFull = level >= MaxLevel && !Overflows;
        return (isEmpty ? VesselLimits.GivesNoFlow : default) | (isFull ? VesselLimits.TakesNoFlow : default);
    }

    public double VolumeAt(double level) => VolumeCurve?.Clamped(level - Floor) ?? Area * (level - Floor);

    /// <summary>
    /// With upright walls, of the area that it has at this level. Null where it has no room, as a reservoir has
    /// none.
    /// </summary>
    public Tank? AtLevelOf(Vessel vessel)
    {
        const double Slice = 0.01;
        var (under, above) = (
            Math.Max(MinLevel, vessel.Level.Meters - Slice),
            Math.Min(MaxLevel, vessel.Level.Meters + Slice)
        );
        var area = (VolumeAt(above) - VolumeAt(under)) / (above - under);
        return area > 0
            ? new Tank(
                vessel.Id,
                Units.Area.FromSquareMeters(area),
                Length.FromMeters(MinLevel),
                Length.FromMeters(MaxLevel)
            )
            : null;
    }

    public double LevelAt(double volume) => Floor + (VolumeCurve?.Inverse.Clamped(volume) ?? volume / Area);
}

/// <summary>A tank as it stands at some time, in m, m³ and m³/s.</summary>
internal sealed class TankState(FileTank tank)
{
    /// <summary>EPANET takes a smaller flow for none: 10⁻⁶ ft³/s.</summary>
    private const double NoFlow = 1e-6 * FileUnits.Foot * FileUnits.Foot * FileUnits.Foot;

    public FileTank Tank => tank;

    public double Level { get; set; } = tank.StartLevel;

    /// <summary>Net, in the last solution.</summary>
    public double Inflow
    {
        get;
        set => field = Math.Abs(value) > NoFlow ? value : 0;
    }

    /// <summary>At that inflow. Negative or not finite where it does not get there.</summary>
    public double SecondsTo(double level) => (tank.VolumeAt(level) - tank.VolumeAt(Level)) / Inflow;

    /// <summary>What it holds beyond the volume at a level.</summary>
    public double VolumeOver(double level) => tank.VolumeAt(Level) - tank.VolumeAt(level);

    /// <summary>Steps are whole seconds, so a tank that is within a second of full or empty is so. Returns what spills.</summary>
    public double Fill(long seconds)
    {
        if (Inflow == 0)
            return 0;

        var volume = tank.VolumeAt(Level) + (Inflow * seconds);
        var full = tank.VolumeAt(tank.MaxLevel);
        var isFull = Inflow > 0 && volume + Inflow >= full;
        var isEmpty = Inflow < 0 && volume + Inflow <= tank.VolumeAt(tank.MinLevel);
        var wasFull = Level >= tank.MaxLevel;
        if (isFull || isEmpty)
            Level = isFull ? tank.MaxLevel : tank.MinLevel;
        else
            Level = tank.LevelAt(volume);
        return isFull && wasFull && tank.Overflows ? volume - full : 0;
    }
}
