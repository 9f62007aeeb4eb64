using PumpApi.Domain.Studies;

namespace PumpApi.Variants;

internal sealed class NetworkVariant : SystemRequest<NetworkInput>
{
    internal override bool NeedsHoursOfOperation => false;
}

/// <summary>A posted network, for its cost and its report.</summary>
internal sealed class StudiedNetwork(NetworkInput system, double? shutOffRatio, ReadOnlyMemory<byte> posted)
    : StudiedSystem(posted)
{
    private static readonly RequestReader<NetworkVariant> Reader = new(
        new InlineValidator<NetworkVariant>
        {
            rules => rules.RuleFor(variant => variant.System).CheckedInPlace(new NetworkInputValidator()),
        }
    );

    private readonly NetworkCases study = new(system, shutOffRatio);

    public override SiteInput Site { get; } = system.WithoutParts();

    /// <summary>Each call gives one of its own, which a study may change.</summary>
    public NetworkInput Read(Design design, CaseInput? inCase = null) =>
        Read(Variants(), design, inCase, variant => study.Complete(variant.System, hoursPerYear: null)).System;

    /// <summary>Null where the variant is at fault.</summary>
    public NetworkInput? TryRead(Design design, CaseInput? inCase)
    {
        using var variants = Variants();
        return variants
            .Make(inCase?.Set ?? [], variant => study.Complete(variant.System, hoursPerYear: null), out _, design.Set)
            ?.System;
    }

    public override (UnitsRequest Site, Func<SteadyStart> Start) StartOf(
        Design design,
        CaseInput? inCase,
        SurgeInput surge,
        CancellationToken aborted
    )
    {
        var network = Read(design, inCase);

        // It is for the cases, and has no part in a surge.
        network.SystemCurve = null;
        return (network, () => SteadyStart.Of(network, new WorkBudget(aborted)));
    }

    protected override StudiedCases CasesOf(Design design, List<CaseInput>? cases, CancellationToken aborted)
    {
        var network = Read(design);
        var pipeCost = DesignOption.PriceOf(
            network.ToNetwork().Links.OfType<PipeLink>().SelectMany(link => link.Segments)
        );
        var answer = study.Answer(
            network.WithoutParts(),
            cases ?? OneCaseOf(network.Operation?.HoursPerYear),
            Variants(),
            design.Set,
            new WorkBudget(aborted)
        );
        var pumps = answer.Study.Pumps;
        var greatestHead = pumps.Select(pump => pump.Envelope.MaxTotalHead?.Value).MaxBy(head => head?.Meters);
        return new StudiedCases(
            answer,
            pumps,
            [.. answer.Cases.Select(one => RunningHours.Of(one.Case)).OfType<RunningHours>()],
            greatestHead
        )
        {
            PipeCost = pipeCost,
        };
    }

    private VariantReader<NetworkVariant> Variants() => VariantsOf(Reader, "shutOffRatio");
}
