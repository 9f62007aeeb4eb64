namespace PumpApi.Domain.Simulation;

/// <summary>A vessel whose level moves with its net inflow, from the one that it has in the network. Levels are above the datum.</summary>
public sealed record Tank(string Vessel, Area Area, Length MinLevel, Length MaxLevel)
{
    public Area Area { get; } = Guard.Positive(Area, nameof(Area));

    public Length MaxLevel { get; } =
        MaxLevel > MinLevel
            ? MaxLevel
            : throw new ArgumentException("It must be above the least level.", nameof(MaxLevel));

    /// <summary>What runs into it from outside, or out of it if negative.</summary>
    public VolumeFlow Inflow
    {
        get;
        init => field = Guard.Finite(value);
    }

    /// <summary>For a vessel with this bladder. It is run as a tank one meter high that holds as much.</summary>
    public static Tank WithBladder(string vessel, Bladder bladder) =>
        new(vessel, Area.FromSquareMeters(bladder.Volume.CubicMeters), default, Length.FromMeters(1));
}

/// <summary>Opens a link when a tank's level reaches one mark, and closes it at the other.</summary>
public sealed record LevelSwitch(string Link, string Tank, Length On, Length Off)
{
    public Length Off { get; } =
        Off != On ? Off : throw new ArgumentException("The two marks must differ.", nameof(Off));

    /// <summary>Else it empties its tank.</summary>
    public bool Fills => On < Off;

    /// <summary>Whether it is on at this level, where it was so or not before.</summary>
    /// <summary>For a pressure tank with this bladder.</summary>
    public static LevelSwitch OnBladder(
        string link,
        string tank,
        Bladder bladder,
        GaugePressure on,
        GaugePressure off
    ) => new(link, tank, Length.FromMeters(bladder.FillAt(on)), Length.FromMeters(bladder.FillAt(off)));

    internal bool IsOnAt(double level, bool wasOn)
    {
        const double Rounding = 1e-9;
        var towardsOn = Fills ? -1 : 1;
        var isAtOn = towardsOn * (level - On.Meters) >= -Rounding;
        var isAtOff = towardsOn * (level - Off.Meters) <= Rounding;
        return isAtOn || (wasOn && !isAtOff);
    }
}

/// <summary>All that changes a network with time. It names nodes and links by their ids.</summary>
public sealed record RunPlan
{
    public const double UsualMaxStartsPerHour = 10;

    public IReadOnlyList<Tank> Tanks { get; init; } = [];

    public IReadOnlyList<LevelSwitch> Switches { get; init; } = [];

    /// <summary>Each multiplies a junction's demand, or a tank's inflow.</summary>
    public IReadOnlyDictionary<string, Pattern> NodePatterns { get; init; } = new Dictionary<string, Pattern>();

    /// <summary>At 0 the link is closed. Another factor multiplies the speed of a pump with a curve and no drive.</summary>
    public IReadOnlyDictionary<string, Pattern> LinkPatterns { get; init; } = new Dictionary<string, Pattern>();

    /// <summary>Pumps with switches. Each time that all have stopped, every one passes its switch to the next.</summary>
    public IReadOnlyList<string> Alternate { get; init; } = [];

    /// <summary>Of the pumps that have another than the usual.</summary>
    public IReadOnlyDictionary<string, double> MaxStartsPerHour { get; init; } = new Dictionary<string, double>();

    /// <summary>Of a kWh.</summary>
    public double? EnergyPrice { get; init; }

    public Pattern? PricePattern { get; init; }

    /// <summary>The network with the demands, speeds and states of time 0.</summary>
    public Network AtTheStart(Network network) => new Programme(this, network).NetworkAtTheStart();

    /// <summary>Runs a network through time. Work beyond the budget ends the run as <see cref="RunStatus.TooLong"/>.</summary>
    /// <exception cref="ArgumentException">It names what the network does not have, or the answer would be too large.</exception>
    /// <exception cref="NetworkTooLargeException">The network takes too much memory.</exception>
    public RunRecord Run(Network network, RunOptions options, WorkBudget? budget = null)
    {
        var limit = budget ?? new WorkBudget(CancellationToken.None);
        var record = new NetworkRun(network, this, options, limit).Run();
        return RunFire.AddTo(record with { Warnings = [.. record.Warnings, .. FindWarnings(network)] }, this, limit);
    }

    /// <summary>The doubts that hold before any run: of the marks that lie outside their tanks.</summary>
    public IReadOnlyList<Warning> FindWarnings(Network network) => StrayMarks.Find(this, network);
}

/// <summary>How long a run is, and what is kept of it.</summary>
/// <param name="Duration">Of the run.</param>
/// <param name="ReportStep">Levels and flows are reported at its multiples.</param>
public sealed record RunOptions(Period Duration, Period ReportStep)
{
    public const double MostHours = 8784;
    public const int MostTimes = 10_000;
    public const int MostNumbers = 2_000_000;

    public Period Duration { get; } = Guard.Within(Duration, double.Epsilon, MostHours * 3600, nameof(Duration));

    public Period ReportStep { get; } = Guard.Positive(ReportStep, nameof(ReportStep));

    /// <summary>The ids of nodes whose pressure, and of links whose flow, is reported too.</summary>
    public IReadOnlyList<string> Watch { get; init; } = [];

    /// <summary>Keeps the course of levels, flows and power between the reported times, for a chart.</summary>
    public bool KeepsTraces { get; init; }

    /// <summary>Time 0 included.</summary>
    public double TimeCount => Math.Floor((Duration.Seconds / ReportStep.Seconds) + 1e-9) + 1;

    /// <summary>As a file is run.</summary>
    public RunOptions InWholeSeconds()
    {
        static Period Whole(Period period) => Period.FromSeconds(Math.Max(1, Math.Round(period.Seconds)));

        return new RunOptions(Whole(Duration), Whole(ReportStep)) { Watch = Watch, KeepsTraces = KeepsTraces };
    }

    /// <summary>Whether an answer with so many tanks and pumps keeps the limits.</summary>
    public bool Fits(int tanksAndPumps) =>
        TimeCount <= MostTimes && TimeCount * (1 + tanksAndPumps + Watch.Count) <= MostNumbers;
}
