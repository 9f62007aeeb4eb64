namespace PumpApi.Domain.Simulation;

/// <summary>One pump's sums and extremes so far.</summary>
internal sealed class PumpTally(int link, PumpSetup setup, Drive drive)
{
    private const double JoulesOfAKilowattHour = 3.6e6;

    private readonly double? inputPerShaft = drive.InputPowerFor(Power.FromWatts(1))?.Watts;
    private bool? ran;
    private int starts;
    private double lastStart = double.NegativeInfinity;
    private double shortestCycle = double.PositiveInfinity;
    private double seconds;
    private double cubicMeters;
    private double joules;
    private double? pricedJoules = 0;
    private double leastFlow = double.PositiveInfinity;
    private double greatestFlow = double.NegativeInfinity;
    private Length? leastNpsha;
    private Motor? motor;
    private PumpAssessment? mostLoadedOnCurve;

    public int Link => link;

    public PumpSetup Setup => setup;

    public List<VolumeFlow> Flows { get; } = [];

    public Trace? Trace { get; init; }

    /// <summary>The input where that is known, else the shaft's.</summary>
    public double DrawnFor(double watts) => watts * (inputPerShaft ?? 1);

    /// <param name="time">In seconds.</param>
    /// <param name="unit">Null while it does not run.</param>
    public void Observe(double time, PumpAssessment? unit)
    {
        if (unit is not null && ran is false)
        {
            starts++;
            shortestCycle = Math.Min(shortestCycle, time - lastStart);
            lastStart = time;
        }

        ran = unit is not null;
        if (unit is null)
            return;

        leastFlow = Math.Min(leastFlow, unit.Performance.Flow.CubicMetersPerSecond);
        greatestFlow = Math.Max(greatestFlow, unit.Performance.Flow.CubicMetersPerSecond);
        if (unit.Npsh?.Available is { } npsha && !(leastNpsha < npsha))
            leastNpsha = npsha;
        if (unit.Motor is { } needed && !(motor?.RequiredPower.Watts >= needed.RequiredPower.Watts))
            motor = needed;
        if (unit.GreatestLoad is { } load && !(mostLoadedOnCurve?.GreatestLoad?.Watts >= load.Watts))
            mostLoadedOnCurve = unit;
    }

    public void Accumulate(double time, double flow, double watts, double forSeconds)
    {
        seconds += forSeconds;
        cubicMeters += flow * forSeconds;
        joules += watts * forSeconds;
        pricedJoules += watts * forSeconds * setup.PriceAt(time);
    }

    public PumpRecord ToRecord(Network network)
    {
        double? absorbed = double.IsNaN(joules) ? null : joules / JoulesOfAKilowattHour;
        var isPriced = absorbed is not null && setup.PriceAt(0) is not null;
        var energy = new RunEnergy(
            absorbed,
            absorbed * inputPerShaft,
            isPriced ? pricedJoules / JoulesOfAKilowattHour * inputPerShaft : null
        );
        return new PumpRecord(
            network.Links[link].Id,
            Flows,
            Period.FromSeconds(seconds),
            Volume.FromCubicMeters(cubicMeters),
            energy
        )
        {
            Starts = starts,
            StartsPerHour = StartsPerHour,
            LeastFlow = double.IsFinite(leastFlow) ? VolumeFlow.FromCubicMetersPerSecond(leastFlow) : null,
            GreatestFlow = double.IsFinite(greatestFlow) ? VolumeFlow.FromCubicMetersPerSecond(greatestFlow) : null,
            LeastNpsha = leastNpsha,
            Motor = motor,
            Trace = Trace?.Points ?? [],
        };
    }

    /// <summary>Those that only the whole run can tell.</summary>
    public void AddWarnings(List<Warning> warnings, string path)
    {
        warnings.AddIfAny(mostLoadedOnCurve?.OverloadOf(motor?.Size, path));

        // A well that is sized for just so many starts must not fail by the error of its integration.
        const double Allowance = 1.002;
        if (!(StartsPerHour > Allowance * setup.MaxStartsPerHour))
            return;

        var enough = cubicMeters / seconds * 3600 / (4 * setup.MaxStartsPerHour * setup.PumpsOfItsSwitch);
        FormattableString cure = enough is { } volume
            ? (FormattableString)
                $" With {Volume.FromCubicMeters(volume)} between the marks of its switch, that is kept at any steady inflow."
            : $"";
        warnings.Add(
            WarningCode.StartsTooFrequent,
            $"{path}.maxStartsPerHour",
            $"It starts up to {StartsPerHour} times an hour, and may {setup.MaxStartsPerHour} times.{cure}"
        );
    }

    private double? StartsPerHour => double.IsFinite(shortestCycle) && shortestCycle > 0 ? 3600 / shortestCycle : null;
}
