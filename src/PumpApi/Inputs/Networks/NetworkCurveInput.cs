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
            .Must((_, id, context) => PumpsOf(context).Contains(id))
            .WithFault((curve, context) => NoSuchPump(Given(curve.Link), PumpsOf(context).OfType<string>()));
        RuleFor(curve => curve.Flows).RefusedIf(curve => curve.Flows is []).WithMessage("Is needed: one flow or more.");
    }

    public static FormattableString NoSuchPump(string id, IEnumerable<string> pumps)
    {
        var names = string.Join(", ", pumps.Take(20).Select(Spelling.Quote));
        return $"There is no pump with the id {Spelling.Quote(id)}. The pumps are: {(names.Length > 0 ? names : "none")}.";
    }

    private static IEnumerable<string?> PumpsOf(IValidationContext context) =>
        context.Request<NetworkRequest>().Links?.Where(link => link.Pump is not null).Select(link => link.Id) ?? [];
}
