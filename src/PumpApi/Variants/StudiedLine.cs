using PumpApi.Domain.Studies;

namespace PumpApi.Variants;

[Needs("suction", "discharge")]
internal sealed class CostedVariant : LineRequest<CostedLineInput>;

internal class CostedLineValidator<TRequest> : LineRequestValidator<TRequest, CostedLineInput>
    where TRequest : LineRequest<CostedLineInput>
{
    public CostedLineValidator() =>
        RuleFor(request => (VariedLineInput)request.System)
            .CheckedInPlace(new VariedLineValidator())
            .OverridePropertyName("System");
}

/// <summary>A posted line, for its cost and its report.</summary>
internal sealed class StudiedLine(CostedLineInput system, ReadOnlyMemory<byte> posted) : StudiedSystem(posted)
{
    private static readonly RequestReader<CostedVariant> Reader = new(new CostedLineValidator<CostedVariant>());

    private readonly VolumeFlow? statedFlow = system.StatedFlow();

    public override SiteInput Site => system;

    public override (UnitsRequest Site, Func<SteadyStart> Start) StartOf(
        Design design,
        CaseInput? inCase,
        SurgeInput surge,
        CancellationToken aborted
    )
    {
        var line = Read(design, inCase);
        return (line, () => SteadyStart.Of(line, surge.ToStudy()));
    }

    protected override StudiedCases CasesOf(Design design, List<CaseInput>? cases, CancellationToken aborted)
    {
        var line = Read(design, inCase: null);
        using var variants = VariantsOf(Reader);
        var answer = LineCases.Answer<CostedVariant, CostedLineInput>(
            line,
            statedFlow,
            cases ?? OneCaseOf(line.Operation?.HoursPerYear),
            variants,
            design.Set,
            aborted
        );
        var piping = line.ToSystem();
        return new StudiedCases(
            answer,
            answer.Study.Pumps,
            [.. answer.Cases.Select(one => RunningHours.Of(one.Case)).OfType<RunningHours>()],
            answer.Study.MaxTotalHead?.Value
        )
        {
            PipeCost = DesignOption.PriceOf([.. piping.Suction.Line.Segments, .. piping.Discharge.Line.Segments]),
        };
    }

    private CostedLineInput Read(Design design, CaseInput? inCase) =>
        Read(VariantsOf(Reader), design, inCase, variant => variant.System.PostedFlow = statedFlow).System;
}
