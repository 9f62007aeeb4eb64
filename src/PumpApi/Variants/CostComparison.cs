using PumpApi.Domain.Studies;
using PumpApi.Results.Costs;

namespace PumpApi.Variants;

/// <summary>Runs the cases of each alternative, and keeps only what its cost needs.</summary>
internal sealed class CostComparison(StudiedSystem system, List<CaseInput>? cases, CostInput input, bool statesHours)
{
    private readonly DesignOption?[] designs = new DesignOption?[Given(input.Alternatives).Count];

    /// <summary>One for each alternative. They may run side by side.</summary>
    public IEnumerable<Action> Works(CancellationToken aborted) =>
        Enumerable.Range(0, designs.Length).Select(index => (Action)(() => designs[index] = Study(index, aborted)));

    /// <summary>Once all works have run.</summary>
    public CostResponse Answer()
    {
        var study = new CostStudy(designs.OfType<DesignOption>(), Given(input.Economics).ToEconomics());
        return new CostResponse(
            system.Site,
            study,
            UnusedFields.WarningsOf(
                (statesHours && cases is not null, "operation.hoursPerYear", "the cases have their own hours")
            )
        );
    }

    private DesignOption Study(int index, CancellationToken aborted)
    {
        var alternative = Given(input.Alternatives)[index];
        var studied = system.Cases(Design.Of(alternative, index), cases, aborted);
        return alternative.WithItsCosts(
            new DesignOption(Given(alternative.Name), studied.Year, studied.Response.Judgment)
            {
                PipeCost = studied.PipeCost,
                MaxTotalHead = studied.MaxTotalHead,
                Motor = studied
                    .Pumps.Select(pump => pump.Envelope.Motor)
                    .MaxBy(motor => motor?.Value.RequiredPower.Watts),
            }
        );
    }
}
