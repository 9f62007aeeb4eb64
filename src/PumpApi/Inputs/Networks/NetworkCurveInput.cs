namespace PumpApi.Inputs.Networks;

/// <summary>
/// The head that a pump's link must add to carry each flow. The rest stays as it is at the duty, each holding flow
/// valve at its opening there.
/// </summary>
internal sealed class NetworkCurveInput
{
    public const int MostFlows = 200;

    /// <summary>The id of a pump's link.</summary>
    [Required]
    public string? Link { get; set; }

    /// <summary>The flows of all its units, kept in their order. Give this or maxFlow.</summary>
    [Flow, MaxLength(MostFlows)]
    [Excludes(nameof(MaxFlow), nameof(PointCount))]
    public List<VolumeFlow>? Flows { get; set; }

    /// <summary>Even steps from 0 to this. Default: 1.5 times the duty.</summary>
    [Within(1e-9, 1e7)]
    public VolumeFlow? MaxFlow { get; set; }

    /// <summary>Points from 0 to maxFlow, ends included. Default: 31.</summary>
    [Within(2, MostFlows)]
    public int? PointCount { get; set; }

    internal int FlowCount => Flows?.Count ?? PointCount ?? SystemCurveQuery.UsualPointCount;

    internal SystemCurveQuery ToQuery() =>
        new(Given(Link))
        {
            Flows = Flows,
            MaxFlow = MaxFlow,
            PointCount = FlowCount,
        };
}

internal sealed class NetworkCurveValidator : AbstractValidator<NetworkCurveInput>
{
    public NetworkCurveValidator()
    {
        RuleFor(curve => curve.Link)
            .Cascade(CascadeMode.Stop)
            .Needed("the id of a pump's link")
            .NamesAPump(curve => curve.Link);
        RuleFor(curve => curve.Flows).RefusedIf(curve => curve.Flows is []).WithMessage("Is needed: one flow or more.");
    }
}
