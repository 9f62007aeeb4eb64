namespace PumpApi.Features.SystemCurves;

/// <summary>A system, with the design flow optional, and the flows and levels to compute.</summary>
[Needs("suction", "discharge")]
internal sealed class SystemCurveRequest : LineRequest<LineSystemInput>
{
    /// <summary>The flows to compute, kept in their order. Give this or maxFlow.</summary>
    [Flow, MaxLength(2000)]
    [Excludes(nameof(MaxFlow))]
    public List<VolumeFlow>? Flows { get; set; }

    /// <summary>Even steps from 0 to this. Default: 1.5 times the design flow.</summary>
    [Within(1e-9, 1e7)]
    public VolumeFlow? MaxFlow { get; set; }

    /// <summary>Points from 0 to maxFlow, ends included. Default: 31.</summary>
    [Within(2, 2000)]
    public int? PointCount { get; set; }

    /// <summary>One curve for each of these levels. Default: the system's level.</summary>
    [Head, Level, MaxLength(100)]
    public List<Length>? DischargeLevels { get; set; }

    /// <summary>
    /// The name of a discharge segment whose length and rise grow by each level less the system's level.
    /// </summary>
    public string? Riser { get; set; }

    internal int FlowCount => Flows?.Count ?? PointCount ?? 31;

    internal override long Evaluations => FlowCount * (DischargeLevels?.Count ?? 1);

    internal List<SegmentInput> NamedAsRiser =>
        System.Discharge?.Segments?.FindAll(segment => segment.Name == Riser) ?? [];

    internal int? RiserIndex =>
        Riser is null ? null : System.Discharge?.Segments?.FindIndex(segment => segment.Name == Riser);

    internal VolumeFlow[] ToFlows(VolumeFlow? design) =>
        Flows?.ToArray() ?? SystemCurve.EvenFlows(default, MaxFlow ?? (Given(design) * 1.5), FlowCount);
}

internal sealed class SystemCurveValidator : LineRequestValidator<SystemCurveRequest, LineSystemInput>
{
    public SystemCurveValidator()
    {
        RuleFor(request => request.Flows)
            .Needed("without a design flow above 0, give flows or maxFlow")
            .When(request => request is { MaxFlow: null, System.LacksFlow: true })
            .RefusedIf(request => request.Flows is [])
            .WithMessage("Is needed: one flow or more.");
        RuleFor(request => request.DischargeLevels)
            .RefusedIf(request => request.DischargeLevels is [])
            .WithMessage("Is needed: one level or more, or leave it out.");

        RuleFor(request => request.Riser)
            .RefusedIf(request => RiserOf(request) is null)
            .WithFault(request =>
                $"""
                    Must be the name of one discharge segment, which has a bore and no profile. {request.NamedAsRiser.Count} have the name
                    {Spelling.Quote(Given(request.Riser))}.
                    """
            )
            .When(request => request is { Riser: not null, System.Discharge: not null });
        RuleForEach(request => request.DischargeLevels)
            .Must((request, level) => RiserLengthAt(level, request) is not { Meters: <= -0.5e-9 })
            .WithState((request, level) => TooLow(level, request));
    }

    private static SegmentInput? RiserOf(SystemCurveRequest request) =>
        request is { Riser: not null, NamedAsRiser: [{ StatesBore: true, Profile: null } riser] } ? riser : null;

    private static Length? RiserLengthAt(Length level, SystemCurveRequest request) =>
        RiserOf(request)?.Length + level - request.System.Discharge?.Level;

    private static FormattableString TooLow(Length level, SystemCurveRequest request)
    {
        var lowest = request.System.Discharge?.Level - RiserOf(request)?.Length;
        return $"""
            Would give the riser a length of {RiserLengthAt(level, request)}. The lowest level that it reaches
            is {lowest}.
            """;
    }
}
