using PumpApi.Systems.Pumps;

namespace PumpApi.Features.Selection;

/// <summary>A system, with the design flow optional, and the pumps to choose from.</summary>
[Needs("suction", "discharge")]
internal sealed class SelectRequest : SystemRequest
{
    /// <summary>Pumps, each with a tag of its own. Each is run alone on the system.</summary>
    [Required, MaxLength(2000)]
    public List<CurvePumpInput>? Candidates { get; set; }

    /// <summary>Of a candidate's identical units. Default: parallel.</summary>
    public Arrangement? Arrangement { get; set; }

    /// <summary>What puts a suitable pump first. Default: bestEfficiencyPoint.</summary>
    public RankBy? RankBy { get; set; }

    /// <summary>The most that a suitable pump delivers, over the design flow. Default: 1.25.</summary>
    [Within(1, 1000)]
    public double? MaxFlowRatio { get; set; }

    internal override long Evaluations => CurvePumpInput.Evaluations * (Candidates?.Count ?? 0);
}

internal sealed class SelectValidator : SystemValidator<SelectRequest>
{
    public SelectValidator()
    {
        RuleForEach(request => request.Candidates).SetValidator(new CurvePumpValidator());
        this.Check(
            (request, context) =>
            {
                context.Need(
                    request.Candidates?.Count > 0,
                    "candidates",
                    "one pump or more, each with a tag and a curve"
                );
                HashSet<string> tags = [];
                for (var index = 0; index < request.Candidates?.Count; index++)
                {
                    if (request.Candidates[index].Tag is not { } tag || string.IsNullOrWhiteSpace(tag))
                        context.Need(false, $"candidates[{index}].tag", "the ranking names each candidate by it");
                    else if (!tags.Add(tag))
                        context.Fail(
                            $"candidates[{index}].tag",
                            $"An earlier candidate has the tag {Spelling.Quote(tag)}. Give each its own."
                        );
                }
            }
        );
    }
}
