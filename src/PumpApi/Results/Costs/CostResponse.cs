using PumpApi.Domain.Studies;

namespace PumpApi.Results.Costs;

/// <summary>Designs side by side, by what they cost over their life.</summary>
internal sealed class CostResponse(SiteInput request, CostStudy study, List<Warning> ofTheRequest)
    : UnitsResponse(request)
{
    /// <summary>
    /// The name of the cheapest alternative that does not fail and has a cost. There is none where their volumes
    /// differ.
    /// </summary>
    public string? Cheapest => study.Cheapest?.Design.Name;

    /// <summary>Of the comparison. Each alternative has its own.</summary>
    public List<WarningResult> Warnings => Request.InItsUnits([.. study.Warnings, .. ofTheRequest]);

    /// <summary>In the order given.</summary>
    public IEnumerable<AlternativeResult> Alternatives =>
        study.Designs.Select(design => new AlternativeResult(design, study.Designs[0], Request));

    internal CostStudy Study => study;
}

/// <summary>One design. Its costs are in today's money.</summary>
internal sealed class AlternativeResult(DesignCost cost, DesignCost first, UnitsRequest request)
{
    /// <summary>As given.</summary>
    public string Name => cost.Design.Name;

    /// <summary>That of its cases.</summary>
    public Verdict Verdict => cost.Judgment.Verdict;

    /// <summary>The stated one, and price × length of every segment.</summary>
    public double FirstCost => cost.FirstCost;

    /// <summary>
    /// In kWh. It is absent, as the costs that follow are, where a case with hours has no duty or no power.
    /// </summary>
    public double? AnnualEnergy => cost.Energy?.KilowattHours;

    /// <summary>Of that energy.</summary>
    public double? AnnualEnergyCost => cost.Energy?.Cost;

    /// <summary>Of all years.</summary>
    public double? PresentEnergyCost => cost.PresentEnergyCost;

    /// <summary>The yearly and the repeated costs, less the residual value.</summary>
    public double? PresentOtherCost => cost.PresentOtherCost;

    /// <summary>The first cost and those two.</summary>
    public double? PresentCost => cost.PresentCost;

    /// <summary>
    /// In years, against the first alternative: its further first cost over what it saves in a year, where both are
    /// above 0.
    /// </summary>
    public double? Payback => cost.PaybackAgainst(first);

    /// <summary>Of all pumps.</summary>
    public Volume? AnnualVolume => cost.AnnualVolume;

    /// <summary>The greatest of any case.</summary>
    public Length? MaxTotalHead => cost.Design.MaxTotalHead;

    /// <summary>The largest.</summary>
    public CaseMotorResult? Motor =>
        cost.Design.Motor is { } motor ? new(Given(MotorResult.Of(motor.Value)), motor.Case.Name) : null;

    /// <summary>Those of its cases.</summary>
    public List<WarningResult> Warnings => request.InItsUnits(cost.Judgment.Warnings);
}
