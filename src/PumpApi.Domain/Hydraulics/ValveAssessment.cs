namespace PumpApi.Domain.Hydraulics;

/// <summary>What a line or a network knows of a valve at one flow.</summary>
/// <param name="Flow">Through it.</param>
/// <param name="Drop">Across it.</param>
/// <param name="InletPressure">Null where it is not known.</param>
internal readonly record struct ValveSituation(
    VolumeFlow Flow,
    PressureDifference Drop,
    AbsolutePressure? InletPressure
)
{
    /// <summary>Without a pump's curve, nothing says what a valve must do at another flow than the stated one.</summary>
    public bool HidesOpening { get; init; }

    /// <summary>It is simply given by its own Kv, or cannot hold its setting, so its opening is no choice.</summary>
    public bool IsWideOpen { get; init; }
}

/// <summary>A control valve at one flow, in a line or in a network: its Kv, its opening and whether it chokes.</summary>
internal sealed class ValveAssessment
{
    private const double LeastOpening = 0.1;
    private const double MostOpening = 0.9;

    private readonly ControlValve valve;
    private readonly ValveSituation situation;

    public ValveAssessment(ControlValve valve, ValveSituation situation, Liquid liquid)
    {
        this.valve = valve;
        this.situation = situation;
        Coefficient = FlowCoefficient.Of(liquid, situation.Flow, situation.Drop);
        ChokedDrop = situation.InletPressure is { } inlet ? valve.ChokedDropAt(inlet, liquid) : null;
        if (!situation.HidesOpening && Coefficient?.Kv / valve.Rated?.Kv is { } share)
            Opening = valve.OpeningAt(share);
    }

    /// <summary>What the drop at this flow amounts to; null where either is 0.</summary>
    public FlowCoefficient? Coefficient { get; }

    public Percentage? Opening { get; }

    public PressureDifference? ChokedDrop { get; }

    public void AddWarnings(List<Warning> warnings, string path)
    {
        if (Coefficient is not null && ChokedDrop is { } choked && situation.Drop.Pascals.Exceeds(choked.Pascals))
            warnings.Add(
                WarningCode.ValveChoked,
                path,
                $"""
                The drop is {situation.Drop}, and the valve chokes at {choked}: it cavitates or flashes, and passes
                less than this Kv says.
                """
            );

        if (DoubtOfOpening() is { } doubt)
            warnings.Add(WarningCode.ValveOpeningOutOfRange, path, doubt);
    }

    private FormattableString? DoubtOfOpening()
    {
        if (situation.IsWideOpen || Opening is not { } opening)
            return null;
        if (opening.Fraction.Exceeds(1))
            return $"The valve is too small: it needs a Kv of {Coefficient?.Kv}, and has {valve.Rated?.Kv} wide open.";
        if (opening.Fraction.Exceeds(MostOpening))
            return $"The opening is {opening}, above 90%: the valve has little travel left to control with.";
        if (opening.Fraction.IsUnder(LeastOpening))
            return $"The opening is {opening}, under 10%: the valve is too large to control well at this flow.";
        return null;
    }
}
