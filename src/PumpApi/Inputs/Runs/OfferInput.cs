namespace PumpApi.Inputs.Runs;

/// <summary>A maker's pump that is tried in a link, under that link's switch, timetable and controls.</summary>
internal class OfferInput : CurvePumpInput
{
    /// <summary>Used only where its curve gives none.</summary>
    [Efficiency]
    public Percentage? Efficiency { get; set; }

    internal PumpOffer ToOffer() => new(ToPump(), Efficiency);
}

/// <summary>A maker's pump that stands in for one of a file's, under its controls and with its own efficiency.</summary>
internal class StandInInput : OfferInput
{
    /// <summary>The id of the file's pump.</summary>
    [Required]
    public string? Link { get; set; }
}

/// <summary>Pumps to choose from. The run is repeated with each.</summary>
internal sealed class CandidatesInput
{
    /// <summary>The id of the pump that each stands in for.</summary>
    [Required]
    public string? Link { get; set; }

    /// <summary>Each with a tag of its own.</summary>
    [Required, MaxLength(20)]
    public List<OfferInput>? Pumps { get; set; }

    /// <summary>
    /// Each also stands in the links whose pumps are the same as that link's, with what those state beside it.
    /// </summary>
    internal List<PumpOffer> ToOffers(NetworkInput? network = null)
    {
        var link = network?.Links?.Find(link => link.Id == Link)?.Pump;
        var takesCentrifugalOnly = network is null || link is { Staged: true } or { Fire: not null };
        if (takesCentrifugalOnly && Given(Pumps).FindIndex(offer => offer.IsDisplacement) is >= 0 and var place)
            throw Refusal.At(
                $"candidates.pumps[{place}].type",
                "A displacement pump stands in for no pump of a file, no staged pump and no fire pump."
            );

        var twins = network?.Links?.FindAll(link => link.Pump?.SameAs == Link) ?? [];
        return
        [
            .. Given(Pumps)
                .Select(
                    (offer, index) =>
                        offer.ToOffer() with
                        {
                            Twins = twins.ToDictionary(twin => Given(twin.Id), twin => OfferFor(twin, offer, index)),
                        }
                ),
        ];
    }

    private static PumpOffer OfferFor(LinkInput twin, OfferInput offer, int index)
    {
        var stated = Given(twin.Pump?.AsStated);
        var merged = SamePumps.Merge<CurvePumpInput>(offer, stated);
        if (new CurvePumpValidator().Validate(ValidationRun.ContextFor(merged)).Errors is [var fault, ..])
            throw Refusal.At(
                $"candidates.pumps[{index}]",
                $"Does not go with what link {Spelling.Quote(Given(twin.Id))} states beside its sameAs: see {PathOf(fault.PropertyName)}."
            );

        return new PumpOffer(merged.ToPump(), stated.Specified.Efficiency ?? offer.Efficiency);
    }
}

internal sealed class StandInValidator : AbstractValidator<StandInInput>
{
    public StandInValidator()
    {
        RuleFor(pump => pump).SetValidator(new OfferedPumpValidator());
        RuleFor(pump => pump.Type)
            .RefusedIf(pump => pump.IsDisplacement)
            .WithMessage("A displacement pump stands in for no pump of a file. Describe the network to /network.");
        RuleFor(pump => pump.Link)
            .Needed("the id of the file's pump that it stands in for")
            .NamesAPump(pump => pump.Link);
    }
}

internal sealed class CandidatesValidator : AbstractValidator<CandidatesInput>
{
    public CandidatesValidator()
    {
        RuleFor(candidates => candidates.Link)
            .Needed("the id of the pump that each stands in for")
            .NamesAPump(candidates => candidates.Link);
        RuleFor(candidates => candidates.Pumps)
            .NeededWithItems("one pump or more, each with a tag and a curve")
            .RefusedIf(candidates =>
                candidates.Pumps?.CountBy(pump => pump.Tag ?? "").Any(tag => tag is { Key.Length: > 0, Value: > 1 })
                    is true
            )
            .WithMessage("Two of them have the same tag. Give each its own.");
        RuleForEach(candidates => candidates.Pumps)
            .SetValidator(new OfferedPumpValidator())
            .ChildRules(offer =>
                offer
                    .RuleFor(pump => pump.Tag)
                    .NotEmpty()
                    .WithMessage("Is needed: the ranking names each candidate by it.")
            );
    }
}
