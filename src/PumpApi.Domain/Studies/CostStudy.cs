namespace PumpApi.Domain.Studies;

/// <summary>Designs side by side, by what they cost over their life.</summary>
public sealed class CostStudy
{
    private static readonly Percentage MostDifferenceOfVolume = Percentage.FromPercent(2);

    public CostStudy(IEnumerable<DesignOption> designs, Economics economics)
    {
        Economics = economics;
        Designs = [.. designs.Select((design, index) => new DesignCost(design, economics, $"alternatives[{index}]"))];
        Warnings = [.. DoubtsOfVolume()];
        var eligible = Designs.Where(design =>
            design.Judgment.Verdict != Verdict.Fails && design.PresentCost is not null
        );
        Cheapest = Warnings.Count == 0 ? eligible.MinBy(design => design.PresentCost) : null;
    }

    public Economics Economics { get; }

    /// <summary>In the order given.</summary>
    public IReadOnlyList<DesignCost> Designs { get; }

    /// <summary>
    /// Of those that do not fail and have a cost. Null where there is none, and where their volumes differ: a pump
    /// that delivers less is not cheaper.
    /// </summary>
    public DesignCost? Cheapest { get; }

    public IReadOnlyList<Warning> Warnings { get; }

    private IEnumerable<Warning> DoubtsOfVolume()
    {
        var known = Designs
            .Where(design => design.AnnualVolume is not null)
            .OrderBy(design => design.AnnualVolume?.CubicMeters)
            .ToList();
        if (known is not [{ AnnualVolume: { } least } smallest, .., { AnnualVolume: { } most } largest])
            yield break;

        if (most.CubicMeters.Exceeds((1 + MostDifferenceOfVolume.Fraction) * least.CubicMeters))
            yield return new Warning(
                WarningCode.VolumesDiffer,
                "economics.annualVolume",
                $"""
{Spelling.Quote(smallest.Design.Name)} delivers {least} a year, and {Spelling.Quote(
                    largest.Design.Name
                )} {most}. That differs by over
{MostDifferenceOfVolume}, so none is called the cheapest. Give annualVolume to run each until it delivers the same.
"""
            );
    }
}
