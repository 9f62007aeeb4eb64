namespace PumpApi.Domain.Networks.Epanet;

/// <summary>A tank of a file. Its levels are above the datum, in meters.</summary>
internal sealed record FileTank(int Node, double StartLevel, double MinLevel, double MaxLevel, bool Overflows)
{
    public VesselLimits LimitsAt(double level)
    {
        var isEmpty = level <= MinLevel + FileUnits.HeadTolerance;
        var isFull = level >= MaxLevel - FileUnits.HeadTolerance && !Overflows;
        return (isEmpty ? VesselLimits.GivesNoFlow : default) | (isFull ? VesselLimits.TakesNoFlow : default);
    }
}

/// <summary>A tank as it stands at some time.</summary>
internal sealed class TankState(FileTank tank)
{
    public FileTank Tank => tank;

    public double Level { get; set; } = tank.StartLevel;
}
