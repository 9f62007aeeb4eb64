namespace PumpApi.Results.Surges;

/// <summary>The pressures of a surge. Only the status ok has numbers.</summary>
internal sealed class SurgeResponse(UnitsRequest request, SteadyStart start, SurgeRecord? record)
    : JudgedResponse(request)
{
    /// <summary>That of the steady state; or notConverged, where the run found no solution.</summary>
    public string Status => JsonName.Of(Outcome);

    /// <summary>Those of the surge, and then those of the steady state.</summary>
    public List<WarningResult> Warnings => DescribeWarnings();

    /// <summary>In any pipe.</summary>
    public GaugePressure? MaxPressure => record?.Highest.Pressure;

    /// <summary>In any pipe.</summary>
    public GaugePressure? MinPressure => record?.Lowest.Pressure;

    /// <summary>Where and when the pressure is highest.</summary>
    public ExtremeResult? Highest => ExtremeResult.Of(record?.Highest);

    /// <summary>Where and when it is lowest.</summary>
    public ExtremeResult? Lowest => ExtremeResult.Of(record?.Lowest);

    /// <summary>The value of find, in the unit of a volume, an inertia or a time. Absent where none will do.</summary>
    public double? Found => record?.Found is { } found ? AnswerUnits.ValueOf(found) : null;

    /// <summary>The greatest density times wave speed times velocity at the start.</summary>
    public PressureDifference? JoukowskyPressure => record?.JoukowskyPressure;

    /// <summary>What a wave takes to the end of the discharge line, or to the farthest place of a network, and back.</summary>
    public Time? ReturnTime => record?.ReturnTime;

    /// <summary>As run.</summary>
    public Time? Duration => record?.Duration;

    /// <summary>As run.</summary>
    public Time? TimeStep => record?.TimeStep;

    /// <summary>As run.</summary>
    public int? GridPoints => record?.GridPoints;

    /// <summary>Those that run at the start, or that an event starts.</summary>
    public IEnumerable<SurgePumpResult>? Pumps =>
        record?.Pumps.Select(pump => new SurgePumpResult(
            pump.Link,
            pump.Tag,
            pump.Inertia,
            pump.FlowStopsAt,
            pump.Deceleration,
            pump.LeastSpeedRatio,
            pump.ReverseVelocity
        ));

    /// <summary>In the request's order.</summary>
    public IEnumerable<DeviceResult>? Protection =>
        record?.Protection.Select(device => new DeviceResult(
            device.LeastGasVolume,
            device.GreatestGasVolume,
            device.TotalVolume,
            device.DischargedVolume,
            device.LeastLevel,
            device.GreatestLevel
        ));

    /// <summary>In the request's order, without those that have no head or no wave speed, or lie beyond an air valve that acts.</summary>
    public IEnumerable<SurgePipeResult>? Pipes => record?.Pipes.Select(pipe => new SurgePipeResult(pipe));

    /// <summary>A network's own, where it has any.</summary>
    public IEnumerable<SurgeTankResult>? Tanks =>
        record is { Tanks: [_, ..] tanks }
            ? tanks.Select(tank => new SurgeTankResult(
                tank.Id,
                tank.LeastLevel,
                tank.GreatestLevel,
                tank.Spilled,
                tank.LeastPressure,
                tank.GreatestPressure
            ))
            : null;

    /// <summary>At up to 1,000 times, which hold the peak of each point.</summary>
    public HistoryResult? History =>
        record is null
            ? null
            : new(
                record.Times,
                record.History.Select(point => new HistoryPointResult(point.Name, point.Pressures, point.Flows))
            );

    internal override Judgment Judgment =>
        field ??= (record?.Judgment ?? Judgment.WithoutAnswer([.. WhyNoRun, .. start.Judgment.Warnings])).With(
            start.Doubts
        );

    internal Enum Outcome => start.System is not null && record is null ? NetworkStatus.NotConverged : start.Status;

    internal SurgeRecord? Record => record;

    internal Conditions Conditions => start.Conditions;

    internal SurgeTable Table { get; init; }

    internal GaugePressure PressureOf(Length head) =>
        GaugePressure.FromPascals(Conditions.Liquid.PressureOf(head).Pascals);

    internal Length HeadOf(GaugePressure pressure) =>
        Conditions.Liquid.HeadOf(PressureDifference.FromPascals(pressure.Pascals));

    private IEnumerable<Warning> WhyNoRun =>
        start.System is null
            ? []
            :
            [
                new Warning(
                    WarningCode.NotConverged,
                    "timeStep",
                    $"The surge found no solution at one of its steps. Try a shorter timeStep."
                ),
            ];

    internal override Network? NetworkIn(string? inCase) => start.Network;
}
