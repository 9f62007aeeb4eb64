namespace PumpApi.Domain.Hydraulics;

/// <summary>What a line or a network knows of a valve at one flow.</summary>
/// <param name="Flow">Through it.</param>
/// <param name="Drop">Across it and its reducers.</param>
/// <param name="InletPressure">Null where choking is not to be judged.</param>
internal readonly record struct ValveSituation(
    VolumeFlow Flow,
    PressureDifference Drop,
    AbsolutePressure? InletPressure
)
{
    /// <summary>The pipe that its reducers start from.</summary>
    public Bore? Pipe { get; init; }

    /// <summary>Without a pump's curve, nothing says what a valve must do at another flow than the stated one.</summary>
    public bool HidesOpening { get; init; }

    /// <summary>It stands at a given Kv, or cannot hold its setting, so it cannot open to make up for choking.</summary>
    public bool HasFixedKv { get; init; }

    /// <summary>It is meant to be wide open, so its opening is no fault.</summary>
    public bool IsWideOpen { get; init; }

    /// <summary>A pump may be sized so that this valve only just holds, which leaves it wide open by design.</summary>
    public bool MaySizeThePump { get; init; }
}

/// <summary>A control valve at one flow, in a line or in a network: its Kv, its opening and whether it chokes.</summary>
internal sealed class ValveAssessment
{
    private const double FullTravel = 0.999;

    /// <summary>A Kv that differs by a smaller share is the same but for the rounding of a solution.</summary>
    private const double SameKv = 1e-5;

    private static readonly Percentage LeastOpening = Percentage.FromPercent(10);
    private static readonly Percentage MostOpening = Percentage.FromPercent(90);

    private readonly ControlValve valve;
    private readonly ValveSituation situation;
    private readonly Liquid liquid;
    private readonly bool passesFlow;
    private readonly bool isChoked;

    public ValveAssessment(ControlValve valve, ValveSituation situation, Liquid liquid)
    {
        this.valve = valve;
        this.situation = situation;
        this.liquid = liquid;

        var capacity = new ValveCapacity(valve, situation.Pipe, liquid);
        passesFlow = situation.Flow.CubicMetersPerSecond > 0 && situation.Drop.Pascals > 0;
        if (passesFlow && capacity.KvForDrop(situation.Flow, situation.Drop) is { } forDrop)
        {
            var forInlet = situation.InletPressure is { } inlet ? capacity.KvForInlet(situation.Flow, inlet) : forDrop;
            isChoked = forInlet is null || forInlet > forDrop * (1 + SameKv);
            Coefficient = forInlet is { } known ? new FlowCoefficient(Math.Max(forDrop, known)) : null;
        }

        if (situation.InletPressure is { } pressure)
            ChokedDrop = capacity.ChokedDrop(pressure, Coefficient);
        if (!situation.HidesOpening && Coefficient?.Kv / valve.Rated?.Kv is { } share)
            Opening = valve.OpeningAt(share);
    }

    /// <summary>The valve's own, which allows for its reducers and for choking. Null where no Kv would do.</summary>
    public FlowCoefficient? Coefficient { get; }

    public Percentage? Opening { get; }

    public PressureDifference? ChokedDrop { get; }

    private bool IsTooSmall => Coefficient is null || Coefficient.Kv > valve.Rated?.Kv * (1 + SameKv);

    /// <param name="findings">Takes them.</param>
    /// <param name="path">Of the valve's own fields.</param>
    public void AddFindings(Findings findings, string path)
    {
        if (!passesFlow)
            return;

        var place = FieldPath.Of(path);
        if (ChokedDrop is { } chokedDrop)
            findings.Add(
                Check.AtMost(CheckKind.Choking, place, situation.Drop, chokedDrop).With(isChoked ? Choking(path) : null)
            );

        if (Coefficient is not null)
        {
            AddForOpening(findings, place, Coefficient);
            findings.AddIfAny(RegimeWarnings.CheckValve(Coefficient, situation.Flow, liquid, place));
        }
        else if (valve.Size is { } size)
        {
            findings.Add(
                WarningCode.ValveOpeningOutOfRange,
                path,
                $"The valve is too small: at {size}, its reducers alone take more than there is."
            );
        }
    }

    private Warning Choking(string path)
    {
        var limitsTheFlow = situation.HasFixedKv || IsTooSmall;
        var effect = limitsTheFlow ? "and more drop passes no more flow" : "though its Kv allows for that";
        var doubt = liquid.VaporPressure is null ? " Without a vapor pressure, choking may start sooner." : "";
        return new Warning(
            WarningCode.ValveChoked,
            path,
            $"The drop is {situation.Drop}, and the valve chokes at {ChokedDrop}: it cavitates or flashes, {effect}.{doubt}"
        )
        {
            Severity = limitsTheFlow ? Severity.Critical : Severity.Caution,
        };
    }

    private void AddForOpening(Findings findings, FieldPath place, FlowCoefficient needed)
    {
        if (situation.IsWideOpen || Opening is not { } opening)
            return;

        var isWideOpenByDesign = situation.MaySizeThePump && opening.Fraction > FullTravel && !IsTooSmall;
        if (isWideOpenByDesign)
            return;

        var check = Check.Nearer(
            Check.AtLeast(CheckKind.ValveOpening, place, opening, LeastOpening),
            Check.AtMost(CheckKind.ValveOpening, place, opening, MostOpening)
        );
        findings.Add(check.IsMissed ? check.With(WarningCode.ValveOpeningOutOfRange, DoubtOf(opening, needed)) : check);
    }

    private FormattableString DoubtOf(Percentage opening, FlowCoefficient needed)
    {
        if (IsTooSmall)
            return $"The valve is too small: it needs a Kv of {needed.Kv} (Cv {needed.Cv}), and has {valve.Rated?.Kv} (Cv {valve.Rated?.Cv}) wide open.";
        if (opening.Fraction > MostOpening.Fraction)
            return $"The opening is {opening}, above 90%: the valve has little travel left to control with.";
        return $"The opening is {opening}, under 10%: the valve is too large to control well at this flow.";
    }
}
