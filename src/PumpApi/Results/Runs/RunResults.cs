using PumpApi.Http.OpenApi;

namespace PumpApi.Results.Runs;

/// <summary>All pumps through a run.</summary>
/// <param name="AbsorbedEnergy">At their shafts, in kWh in both unit systems.</param>
/// <param name="InputEnergy">What their motors draw, in kWh. It needs motor.efficiency.</param>
/// <param name="Cost">Of the input, in the currency of the price.</param>
/// <param name="PeakPower">Of the input where that is known, else at the shafts.</param>
internal sealed record RunEnergyResult(double? AbsorbedEnergy, double? InputEnergy, double? Cost, Power? PeakPower);

/// <summary>
/// A tank through a run. Its levels are above the datum. A pressure tank has pressures in their place.
/// </summary>
internal sealed class RunTankResult(TankRecord tank)
{
    /// <summary>As given.</summary>
    public string Id => tank.Id;

    /// <summary>At any time, reported or not.</summary>
    [KeepsItsType]
    public Length? LeastLevel => WithLevels?.LeastLevel;

    /// <summary>At any time, reported or not.</summary>
    [KeepsItsType]
    public Length? GreatestLevel => WithLevels?.GreatestLevel;

    /// <summary>At the end of the run.</summary>
    [KeepsItsType]
    public Length? EndLevel => WithLevels?.EndLevel;

    /// <summary>Over its top.</summary>
    public Volume Spilled => tank.Spilled;

    /// <summary>At each of the times.</summary>
    [KeepsItsType]
    public IReadOnlyList<Length>? Level => WithLevels?.Levels;

    /// <summary>The longest period in which nothing is drawn from it. Sewage that stands turns septic.</summary>
    public Period LongestFill => tank.LongestFill;

    /// <summary>Of a pressure tank: at any time, reported or not.</summary>
    public GaugePressure? LeastPressure => tank.Pressures?.Least;

    /// <summary>Of a pressure tank: at any time, reported or not.</summary>
    public GaugePressure? GreatestPressure => tank.Pressures?.Greatest;

    /// <summary>Of a pressure tank: at the end of the run.</summary>
    public GaugePressure? EndPressure => tank.Pressures?.End;

    /// <summary>Of a pressure tank: at each of the times.</summary>
    public IReadOnlyList<GaugePressure>? Pressure => tank.Pressures?.AtTimes;

    private TankRecord? WithLevels => tank.Pressures is null ? tank : null;
}

/// <summary>A pump through a run: all its units together, but where a field says otherwise.</summary>
internal sealed class RunPumpResult(PumpRecord pump)
{
    /// <summary>Of its link.</summary>
    public string Id => pump.Id;

    /// <summary>In hours.</summary>
    public double RunHours => pump.RunTime.Hours;

    /// <summary>After time 0.</summary>
    public int Starts => pump.Starts;

    /// <summary>One over the shortest time between two starts; of a staged pump, those of its busiest unit.</summary>
    public double? StartsPerHour => pump.StartsPerHour;

    /// <summary>Of a staged pump: the hours with 0, 1, 2 and so on of its units running.</summary>
    public IEnumerable<double>? HoursByUnits => pump.TimesByUnits?.Select(time => time.Hours);

    /// <summary>What it moved.</summary>
    public Volume Volume => pump.Volume;

    /// <summary>At its shaft, in kWh in both unit systems.</summary>
    public double? AbsorbedEnergy => pump.Energy.Absorbed;

    /// <summary>What its motor draws, in kWh. It needs motor.efficiency.</summary>
    public double? InputEnergy => pump.Energy.Input;

    /// <summary>Of the input, in the currency of the price.</summary>
    public double? Cost => pump.Energy.Cost;

    /// <summary>Of one unit, while it runs.</summary>
    public VolumeFlow? LeastFlow => pump.LeastFlow;

    /// <summary>Of one unit.</summary>
    public VolumeFlow? GreatestFlow => pump.GreatestFlow;

    /// <summary>While it runs.</summary>
    public Length? LeastNpsha => pump.LeastNpsha;

    /// <summary>Of one unit, for its greatest load.</summary>
    public MotorResult? Motor => MotorResult.Of(pump.Motor ?? pump.Fire?.Motor);

    /// <summary>Of a fire pump, on the supply of time 0.</summary>
    public FireResult? Fire => FireResult.Of(pump.Fire);

    /// <summary>At each of the times.</summary>
    public IReadOnlyList<VolumeFlow> Flow => pump.Flows;
}

/// <summary>A junction through a run. One that never has a head has no figures.</summary>
/// <param name="Id">As given.</param>
/// <param name="LeastHead">Total head.</param>
/// <param name="GreatestHead">Total head.</param>
/// <param name="LeastPressure">Total pressure.</param>
/// <param name="GreatestPressure">Total pressure.</param>
/// <param name="LeastAt">The time of the least.</param>
internal sealed record RunNodeResult(
    string Id,
    Length? LeastHead,
    Length? GreatestHead,
    GaugePressure? LeastPressure,
    GaugePressure? GreatestPressure,
    Period? LeastAt
);

/// <summary>A pipe or a valve through a run.</summary>
/// <param name="Id">As given.</param>
/// <param name="Volume">What passed, both ways added.</param>
/// <param name="GreatestVelocity">In its smallest bore.</param>
/// <param name="Retention">The liquid that it holds, over its mean flow.</param>
internal sealed record RunLinkResult(string Id, Volume Volume, Velocity? GreatestVelocity, Period? Retention);

/// <summary>A link opens or closes.</summary>
/// <param name="Time">From the start of the run.</param>
/// <param name="Link">Its id.</param>
/// <param name="Status">From then on.</param>
internal sealed record RunEventResult(Period Time, string Link, LinkStatus Status);

/// <summary>A node or a link at each of the times.</summary>
/// <param name="Id">As given.</param>
/// <param name="Pressure">Of a node. Null while it has no head.</param>
/// <param name="Flow">Of a link.</param>
internal sealed record WatchResult(string Id, IReadOnlyList<GaugePressure?>? Pressure, IReadOnlyList<VolumeFlow>? Flow);

/// <summary>A source that sags, through a run.</summary>
/// <param name="Node">Its id.</param>
/// <param name="LeastPumpingLevel">With drawdown.</param>
/// <param name="LeastSupplyPressure">With flowTest.</param>
internal sealed record RunSourceResult(string Node, Length? LeastPumpingLevel, GaugePressure? LeastSupplyPressure);
