namespace PumpApi.Domain.Studies;

/// <summary>
/// What one design costs over its life, based on the guide of the Hydraulic Institute and Europump.
/// </summary>
public sealed class DesignCost
{
    /// <summary>Those of a leap year.</summary>
    private const double HoursOfAYear = 8784;

    private readonly Economics economics;

    internal DesignCost(DesignOption design, Economics economics, string path)
    {
        Design = design;
        this.economics = economics;
        Judgment = design.Judgment;
        if (design.Year.Any(part => part.Flow is null))
            return;

        var hours = design.Year.Sum(part => part.Hours);
        var volume = design.Year.Sum(part => part.Flow.GetValueOrDefault().CubicMetersPerSecond * 3600 * part.Hours);
        var scale = economics.AnnualVolume?.CubicMeters / volume ?? 1;
        if (!double.IsFinite(scale) || (scale * hours).Exceeds(HoursOfAYear))
            Judgment = Judgment.WithFirst([CannotDeliver(scale * hours, path)]);
        if (!double.IsFinite(scale))
            return;

        AnnualHours = scale * hours;
        AnnualVolume = Volume.FromCubicMeters(scale * volume);
        if (Envelope.SumOf([.. design.Year.Select(part => part.Energy)]) is { Cost: { } cost } energy)
            Energy = new EnergyUse(scale * energy.KilowattHours, scale * cost);
    }

    public DesignOption Design { get; }

    /// <summary>That of its cases, and of whether a year is long enough for its volume.</summary>
    public Judgment Judgment { get; }

    public double FirstCost => Design.FirstCost + Design.PipeCost;

    /// <summary>Null where a case with hours has no duty.</summary>
    public Volume? AnnualVolume { get; }

    public double? AnnualHours { get; }

    /// <summary>
    /// Of a year. Null where a case with hours has no duty or no power, as are the costs that follow.
    /// </summary>
    public EnergyUse? Energy { get; }

    public double? PresentEnergyCost => Energy?.Cost * economics.WorthOfEvery(years: 1);

    public double? PresentOtherCost
    {
        get
        {
            var yearly = Design.YearlyCost * economics.WorthOfEvery(years: 1);
            var repeated = Design.RepeatedCosts.Sum(one => one.Cost * economics.WorthOfEvery(one.Every));
            var residual = Design.ResidualValue * economics.WorthOfYear(economics.Years);
            return Energy is null ? null : yearly + repeated - residual;
        }
    }

    public double? PresentCost => FirstCost + PresentEnergyCost + PresentOtherCost;

    /// <summary>With the repeated costs spread evenly.</summary>
    private double? CostOfAYear =>
        Energy?.Cost + Design.YearlyCost + Design.RepeatedCosts.Sum(one => one.Cost / one.Every);

    /// <summary>
    /// In years: its further first cost over what it saves in a year. Null unless both are above 0.
    /// </summary>
    public double? PaybackAgainst(DesignCost other)
    {
        var outlay = FirstCost - other.FirstCost;
        var saves = other.CostOfAYear?.Exceeds(CostOfAYear ?? double.PositiveInfinity) is true;
        return outlay > 0 && saves ? outlay / (other.CostOfAYear - CostOfAYear) : null;
    }

    private Warning CannotDeliver(double hours, string path) =>
        double.IsFinite(hours)
            ? new(
                WarningCode.CannotDeliver,
                path,
                $"To deliver {economics.AnnualVolume} it must run {hours} hours, and a year has {HoursOfAYear} at most."
            )
            : new(
                WarningCode.CannotDeliver,
                path,
                $"It delivers nothing, and {economics.AnnualVolume} is needed in a year."
            );
}
