namespace PumpApi.Domain.Simulation;

/// <summary>One pump's sums and extremes so far.</summary>
internal sealed class PumpTally(int link, PumpSetup setup, Drive drive)
{
    private const double JoulesOfAKilowattHour = 3.6e6;

    private readonly double? inputPerShaft = drive.InputPowerFor(Power.FromWatts(1))?.Watts;
    private readonly StartTally starts = new(setup.InstalledUnits ?? 1);

    /// <summary>Of a staged pump: for how long 0, 1, 2 and so on of its units have run.</summary>
    private readonly double[]? secondsByUnits = setup.InstalledUnits is { } units ? new double[units + 1] : null;
    private readonly StartTally startsInItsSleep = new(units: 1);
    private bool? ran;

    private double seconds;
    private double cubicMeters;
    private double joules;
    private double? pricedJoules = 0;
    private double leastFlow = double.PositiveInfinity;
    private double greatestFlow = double.NegativeInfinity;
    private Length? leastNpsha;
    private Motor? motor;
    private PumpAssessment? mostLoadedOnCurve;
    private PumpAssessment? firstWithoutPower;
    private double lastLevel;

    public int Link => link;

    public PumpSetup Setup => setup;

    public List<VolumeFlow> Flows { get; } = [];

    public Trace? Trace { get; init; }

    /// <summary>Its power was known at some time.</summary>
    public bool KnewItsPower { get; private set; }

    /// <summary>At some time its tank's level went the wrong way while it ran.</summary>
    public bool WasOutrun { get; private set; }

    /// <summary>The input where that is known, else the shaft's.</summary>
    public double DrawnFor(double watts) => watts * (inputPerShaft ?? 1);

    /// <param name="time">In seconds.</param>
    /// <param name="unit">Null while it does not run.</param>
    /// <param name="levels">Of all tanks, in meters.</param>
    public void Observe(double time, PumpAssessment? unit, ReadOnlySpan<double> levels)
    {
        if (setup.Switch is { } marks)
            ObserveLevel(levels[marks.Tank], marks.Fills);

        if (secondsByUnits is null)
            starts.Observe(time, unit is null ? 0 : 1);

        ran = unit is not null;
        if (unit is null)
            return;

        KnewItsPower |= unit.AbsorbedPower is { Watts: > 0 };
        firstWithoutPower ??= unit.LacksPower ? unit : null;
        if (!unit.IsTakingOver)
            leastFlow = Math.Min(leastFlow, unit.Performance.Flow.CubicMetersPerSecond);
        greatestFlow = Math.Max(greatestFlow, unit.Performance.Flow.CubicMetersPerSecond);
        if (unit.Npsh?.Available is { } npsha && !(leastNpsha < npsha))
            leastNpsha = npsha;
        if (unit.Motor is { } needed && !(motor?.RequiredPower.Watts >= needed.RequiredPower.Watts))
            motor = needed;
        if (unit.GreatestLoad is { } load && !(mostLoadedOnCurve?.GreatestLoad?.Watts >= load.Watts))
            mostLoadedOnCurve = unit;
    }

    /// <summary>
    /// A staged pump's units count only where they run for some time. At an instant, a pressure tank may hide the
    /// need for them.
    /// </summary>
    public void CountUnits(double time, int running, double forSeconds)
    {
        if (secondsByUnits is null)
            return;

        secondsByUnits[running] += forSeconds;
        starts.Observe(time, running);
        if (setup.IsAsleep())
            startsInItsSleep.Observe(time, running);
        else
            startsInItsSleep.Forget();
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
            Starts = starts.Starts,
            StartsPerHour = starts.StartsPerHour,
            TimesByUnits = secondsByUnits?.Select(Period.FromSeconds).ToList(),
            LeastFlow = double.IsFinite(leastFlow) ? VolumeFlow.FromCubicMetersPerSecond(leastFlow) : null,
            GreatestFlow = double.IsFinite(greatestFlow) ? VolumeFlow.FromCubicMetersPerSecond(greatestFlow) : null,
            LeastNpsha = leastNpsha,
            Motor = motor,
            Trace = Trace?.Points ?? [],
        };
    }

    /// <summary>Those that only the whole run can tell.</summary>
    /// <param name="findings">Takes them.</param>
    /// <param name="path">Of the pump.</param>
    /// <param name="all">The pumps of the run, this one too.</param>
    public void AddFindings(Findings findings, string path, PumpTally[] all)
    {
        if (motor is not null)
            AddForMotor(findings, motor, PumpPaths.AllAt(path));

        if (double.IsNaN(joules) && Array.Exists(all, pump => pump.KnewItsPower))
            findings.AddIfAny(firstWithoutPower?.UnknownPowerIn("the energy of the run", path));

        if (starts.StartsPerHour is { } startsPerHour)
        {
            var onePumpCopes = !Array.Exists(all, pump =>
                pump.WasOutrun && pump.Setup.Switch?.Tank == setup.Switch?.Tank
            );
            findings.Add(CheckOfStarts(startsPerHour, path, onePumpCopes));
        }
    }

    private void ObserveLevel(double level, bool fills)
    {
        const double Rounding = 1e-6;
        var lostGround = fills ? lastLevel - level : level - lastLevel;
        WasOutrun |= ran is true && lostGround > Rounding;
        lastLevel = level;
    }

    /// <summary>A motor that is too small has warned at its own times already.</summary>
    private void AddForMotor(Findings findings, Motor chosen, PumpPaths paths)
    {
        var check = MotorChecks.OfSize(chosen, paths);
        findings.Checks.Add(check);
        if (mostLoadedOnCurve?.OverloadOf(chosen.Size, paths.Pump) is { } overload)
            findings.Add(check.With(overload));
    }

    private Check CheckOfStarts(double startsPerHour, string path, bool onePumpCopes)
    {
        // A well that is sized for just so many starts must not fail by the error of its integration.
        const double Allowance = 0.002;
        var most = setup.MaxStartsPerHour;
        var check = Check.AtMost(CheckKind.Starts, FieldPath.Of(path), startsPerHour, most, Allowance * most);
        if (!check.IsMissed)
            return check;

        var cure = CureOfStarts(startsPerHour, onePumpCopes);
        return check.With(
            new Warning(
                WarningCode.StartsTooFrequent,
                $"{path}.maxStartsPerHour",
                $"It starts up to {startsPerHour} times an hour, and may {most} times.{cure}"
            )
        );
    }

    private FormattableString CureOfStarts(double startsPerHour, bool onePumpCopes)
    {
        if (setup.Switch is not { } marks)
            return $"";

        // A cycle is shortest where the inflow is half the pump's flow: T = 4 V / Q.
        var most = setup.MaxStartsPerHour;
        var enough = Volume.FromCubicMeters(cubicMeters / seconds * 3600 / (4 * most * marks.Pumps));
        var holdsAtAnyFlow =
            onePumpCopes && setup.InstalledUnits is null && enough.CubicMeters > marks.BetweenMarks.CubicMeters;
        if (marks.TankVolume is { } tank)
        {
            var onItsSwitch = setup.InstalledUnits is null ? startsPerHour : startsInItsSleep.StartsPerHour ?? 0;
            if (onItsSwitch <= most)
                return $" On its switch it keeps that. The short cycle comes as the demand changes, so no tank is sure to cure it.";

            var factor = holdsAtAnyFlow ? enough.CubicMeters / marks.BetweenMarks.CubicMeters : onItsSwitch / most;
            var demand = holdsAtAnyFlow ? "any steady demand" : "the demands at which its switch now rules";
            return $" With a tank whose volume is {Volume.FromCubicMeters(factor * tank.CubicMeters)}, that is kept at {demand}.";
        }

        if (holdsAtAnyFlow)
            return $" With {enough} between the marks of its switch, that is kept at any steady inflow.";

        return $" Spread all the marks of its tank {startsPerHour / most} times as far apart.";
    }
}
