using PumpApi.Documents.Sheets;
using PumpApi.Domain.Studies;
using PumpApi.Results.Costs;

namespace PumpApi.Documents.Costs;

/// <summary>The sheet and the table of a life-cycle cost.</summary>
internal static class CostDocuments
{
    private const string Method =
        "The life-cycle cost is based on the guide of the Hydraulic Institute and Europump. Costs are in today's money. A cost of year y is paid at its end, "
        + "and is worth ((1 + inflation) / (1 + interest))^y of itself today. Payback is against the first alternative, without interest, and with repeated costs spread evenly.";

    public static CsvTable Tabulate(CostResponse response) =>
        CsvTable.Of(response.Alternatives.Select(one => new AlternativeRow(one, one.Name == response.Cheapest)));

    public static string LifeOf(Economics economics) => economics.Years == 1 ? "one year" : $"{economics.Years} years";

    /// <summary>One sentence that names the cheapest, or says why there is none.</summary>
    public static string FindingOf(CostResponse response)
    {
        var study = response.Study;
        if (study.Cheapest is { PresentCost: { } cost } cheapest)
            return Labels.Harmless(
                $"Over {LifeOf(study.Economics)} the cheapest alternative is '{cheapest.Design.Name}', at a present cost of {Figures.Brief(cost)}."
            );

        return study.Warnings.Count > 0
            ? "No alternative is called the cheapest, because they deliver different volumes."
            : "No alternative is called the cheapest, because each one fails or has no known cost.";
    }

    public static Chapter SheetOf(CostResponse response)
    {
        var (study, site) = (response.Study, (SiteInput)response.Request);
        var chapter = new Chapter("Life-cycle cost", tag: null, response);
        chapter.Add(new Paragraph(FindingOf(response)));
        chapter.Add(
            response.Warnings.Select(warning => new Paragraph(
                Labels.Harmless($"{warning.Title}. {Wording.Plain(warning.Message)}")
            ))
        );
        chapter.Add(
            Costs(chapter, response),
            new Picture(CostChart.Draw(response)),
            Years(chapter, study),
            chapter.Table(
                "The verdict on each one's cases",
                study.Designs,
                new("Alternative", design => design.Design.Name),
                new("Verdict", VerdictOn)
            ),
            new Heading("Inputs"),
            chapter.Notes(),
            Inputs(chapter, study),
            chapter.Figures(
                "Economics",
                ("Years", study.Economics.Years),
                ("Interest", study.Economics.Interest),
                ("Inflation", study.Economics.Inflation),
                ("Volume in a year", study.Economics.AnnualVolume),
                ("Price of a kWh", (site as CostedLineInput)?.EnergyPrice ?? site.Operation?.EnergyPrice),
                ("Motor efficiency", site.Motor?.Efficiency)
            ),
            new Heading("Methods"),
            new Paragraph(Method)
        );
        return chapter;
    }

    private static string VerdictOn(DesignCost design)
    {
        var line = VerdictBlocks.Line(design.Judgment);
        return $"{line.Finding} {line.Gaps}".TrimEnd();
    }

    private static Grid? Costs(Chapter chapter, CostResponse response) =>
        chapter.Table(
            "Present costs",
            response.Alternatives,
            new("Alternative", one => one.Name),
            new("Verdict", one => one.Verdict == Verdict.InDoubt ? "in doubt" : one.Verdict),
            new("First cost", one => one.FirstCost),
            new("Energy", one => one.PresentEnergyCost),
            new("Other costs", one => one.PresentOtherCost),
            new("Present cost", one => one.PresentCost),
            new("Payback, years", one => one.Payback)
        );

    private static Grid? Years(Chapter chapter, CostStudy study) =>
        chapter.Table(
            "A year of each",
            study.Designs,
            new("Alternative", one => one.Design.Name),
            new("Hours", one => one.AnnualHours),
            new("Volume", one => one.AnnualVolume),
            new("Energy, kWh", one => one.Energy?.KilowattHours),
            new("Its cost", one => one.Energy?.Cost),
            new("Greatest head", one => one.Design.MaxTotalHead),
            new("Largest motor", one => one.Design.Motor?.Value.Size?.Rating)
        );

    private static Grid? Inputs(Chapter chapter, CostStudy study)
    {
        static double? IfAny(double cost) => cost > 0 ? cost : null;
        string? Repeated(DesignOption design) =>
            design.RepeatedCosts.Count == 0
                ? null
                : string.Join(
                    "; ",
                    design.RepeatedCosts.Select(one => $"{chapter.Bare(one.Cost)} every {one.Every} years")
                );

        return chapter.Table(
            "Costs, as given",
            study.Designs.Select(design => design.Design),
            new("Alternative", one => one.Name),
            new("First cost", one => one.FirstCost),
            new("Pipes, price × length", one => IfAny(one.PipeCost)),
            new("Yearly cost", one => IfAny(one.YearlyCost)),
            new("Repeated costs", Repeated),
            new("Residual value", one => IfAny(one.ResidualValue))
        );
    }

    private sealed class AlternativeRow(AlternativeResult one, bool isCheapest)
    {
        public string Name => one.Name;

        public Verdict Verdict => one.Verdict;

        public bool Cheapest => isCheapest;

        public double FirstCost => one.FirstCost;

        public double? KilowattHoursPerYear => one.AnnualEnergy;

        public double? AnnualEnergyCost => one.AnnualEnergyCost;

        public double? PresentEnergyCost => one.PresentEnergyCost;

        public double? PresentOtherCost => one.PresentOtherCost;

        public double? PresentCost => one.PresentCost;

        public double? Payback => one.Payback;

        public Volume? AnnualVolume => one.AnnualVolume;

        public Length? MaxTotalHead => one.MaxTotalHead;

        public string? Motor => one.Motor?.Rating;

        public IEnumerable<WarningCode> Warnings => one.Warnings.Select(warning => warning.Code).Distinct();
    }
}
