namespace PumpApi.Results.Runs;

/// <summary>The candidates of one link in their order of merit, and that link's own pump.</summary>
internal sealed record Comparison(IReadOnlyList<RankedOffer> Ranking, string OwnTag, PumpTrial Own)
{
    public static Comparison Of(
        string link,
        IReadOnlyList<PumpOffer> offers,
        RunRecord own,
        WorkBudget budget,
        Func<PumpOffer, string, WorkBudget, RunRecord> run
    )
    {
        var shares = new Queue<WorkBudget>(budget.Divide(offers.Count));
        var ranking = RankedOffer.Rank(offers, link, offer => run(offer, link, shares.Dequeue()), own);
        var tag = own.Network.Links.OfType<PumpLink>().First(pump => pump.Id == link).Tag;
        return new Comparison(ranking, tag ?? link, PumpTrial.Of(own, link, own));
    }

    /// <summary>A ranking in which an offer was not run to its end may have the wrong pump first.</summary>
    public List<Warning> FindWarnings()
    {
        var tags = Ranking
            .Where(offer => offer.Status == RunStatus.TooLong)
            .Select(offer => Spelling.Quote(Given(offer.Offer.Pump.Tag)))
            .ToList();
        return tags.Count == 0
            ? []
            :
            [
                new Warning(
                    WarningCode.TooLong,
                    "candidates.pumps",
                    $"The ranking is not whole, since these used up their shares of the work: {string.Join(", ", tags)}. Give fewer candidates, or a shorter duration."
                ),
            ];
    }
}

/// <summary>A candidate over a whole run. The figures are its own, and not those of other pumps.</summary>
internal sealed class OfferResult(string tag, PumpTrial trial, ResultUnits units)
{
    /// <summary>As given.</summary>
    public string Tag => tag;

    /// <summary>True where there are no reasons against it.</summary>
    public bool Suitable => trial.IsSuitable;

    /// <summary>
    /// Its run's status where that is not ok, and the codes of the critical warnings that count against it: those
    /// about this pump or its motor, and those that the link's own pump does not get at the same place.
    /// </summary>
    public IEnumerable<string> Reasons => ReasonsInFull.Select(reason => reason.Code);

    /// <summary>What it moved.</summary>
    public Volume Volume => trial.Pump.Volume;

    /// <summary>In kWh. It needs motor.efficiency.</summary>
    public double? InputEnergy => trial.Pump.Energy.Input;

    /// <summary>In the currency of the price.</summary>
    public double? Cost => trial.Pump.Energy.Cost;

    /// <summary>Energy over volume: of the input where that is known, else of the shaft.</summary>
    public SpecificEnergy? SpecificEnergy => trial.Pump.SpecificEnergy;

    /// <summary>After time 0.</summary>
    public int Starts => trial.Pump.Starts;

    /// <summary>Of one unit, while it runs.</summary>
    public VolumeFlow? LeastFlow => trial.Pump.LeastFlow;

    /// <summary>Of one unit.</summary>
    public VolumeFlow? GreatestFlow => trial.Pump.GreatestFlow;

    /// <summary>Of its whole run, whatever is to blame.</summary>
    public Verdict Verdict => trial.Verdict;

    /// <summary>The text of each reason.</summary>
    public IEnumerable<string> Messages => ReasonsInFull.Select(reason => reason.Message);

    /// <summary>Of one unit, for its greatest load.</summary>
    public MotorResult? Motor => MotorResult.Of(trial.Pump.Motor);

    private IEnumerable<(string Code, string Message)> ReasonsInFull
    {
        get
        {
            var objections = trial
                .Objections.Select(warning => (Code: JsonName.Of(warning.Code), Message: warning.Describe(units)))
                .ToList();
            var status = JsonName.Of(trial.Status);
            if (trial.Status == RunStatus.Ok)
                return objections;

            var ending = (status, units.DescribeBriefly($"The run ends at {trial.EndsAt}, before its duration."));
            return objections
                .Where(one => one.Code == status)
                .Append(ending)
                .Concat(objections)
                .DistinctBy(one => one.Item1);
        }
    }
}
