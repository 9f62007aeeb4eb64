namespace PumpApi.Results.Networks;

/// <summary>The answer for a network. Only the status ok has numbers.</summary>
internal sealed class NetworkResponse(
    UnitsRequest request,
    NetworkSolution solution,
    NetworkDetail detail,
    Judgment judgment
) : JudgedResponse(request)
{
    /// <summary>
    /// Whether there is a solution, or why not. With ok, a requirement may still be missed: see the warnings.
    /// </summary>
    public NetworkStatus Status => solution.Status;

    /// <summary>
    /// Reasons to doubt this result, or why there is none. Past 20 of one code, the rest are counted in one more.
    /// </summary>
    public List<WarningResult> Warnings => field ??= DescribeWarnings();

    /// <summary>Of the pumps that follow the requirements.</summary>
    public SizingResult? Sizing => solution.State?.Sizing is { } sizing ? SizingResult.Of(sizing) : null;

    /// <summary>Of all running pumps, where each one's is known.</summary>
    public Power? AbsorbedPower => solution.State?.AbsorbedPower;

    /// <summary>With operation: a year of running them.</summary>
    public EnergyResult? Energy => EnergyResult.Of(solution.State?.Energy);

    /// <summary>How well the solution holds.</summary>
    public BalanceResult? Balance =>
        solution.State?.Balance is { } balance ? new(balance.Iterations, balance.FlowError, balance.HeadError) : null;

    /// <summary>
    /// The head that the pump of systemCurve must add to carry each flow. Flows with no solution are left out.
    /// </summary>
    public IEnumerable<PlotPoint>? SystemCurve =>
        solution.SystemCurve?.Points.Select(point => new PlotPoint(point.Flow, point.Head));

    /// <summary>In the request's order.</summary>
    public IEnumerable<NodeResult>? Nodes =>
        solution.State is { } state
            ? Enumerable.Range(0, solution.Network.Nodes.Count).Select(index => new NodeResult(state.NodeAt(index)))
            : null;

    /// <summary>In the request's order. Without a solution they are there only where one holds a fire pump.</summary>
    public IEnumerable<LinkResult>? Links =>
        solution switch
        {
            { State: { } state } => Enumerable
                .Range(0, solution.Network.Links.Count)
                .Select(index => LinkAt(state, index)),
            { HasFirePump: true } => solution.Network.Links.Select(WithoutASolution),
            _ => null,
        };

    internal override Judgment Judgment => judgment;

    internal NetworkSolution Solution => solution;

    internal NetworkView View { get; init; } = NetworkView.Usual;

    /// <summary>The segments of each link as they were typed, where a sheet is to show them.</summary>
    internal IReadOnlyDictionary<int, List<SegmentInput>>? TypedSegments { get; init; }

    /// <summary>Of an EPANET file.</summary>
    internal Domain.Networks.Epanet.EpanetFile? File { get; init; }

    /// <summary>The time of the file's run that this answer is for.</summary>
    internal Period At { get; init; }

    internal override Network NetworkIn(string? inCase) => solution.Network;

    public static T Solve<T>(Func<T> solve)
    {
        try
        {
            return solve();
        }
        catch (NetworkTooLargeException error)
        {
            throw Refusal.At(Faults.Root, error.Message);
        }
    }

    private LinkResult WithoutASolution(Link link, int index) =>
        new(link, link: null)
        {
            Pump = solution.FireAt(index) is { } fire
                ? new LinkPumpResult(duty: null, (link as PumpLink)?.Tag, fire)
                : null,
        };

    private LinkResult LinkAt(NetworkState state, int index)
    {
        var link = state.LinkAt(index);
        return new LinkResult(link.Link, link)
        {
            Valve = state.ValveAt(index) is { } valve ? new ValveResult(valve) : null,
            Pump = state.PumpAt(index) is { } pump
                ? new LinkPumpResult(pump, (link.Link as PumpLink)?.Tag, solution.FireAt(index))
                : null,
            Segments =
                detail == NetworkDetail.Full ? WorkingOf(state.SegmentsAt(index), state.ProfilesAt(index)) : null,
        };
    }

    private IEnumerable<SegmentResult>? WorkingOf(
        RunFlow? run,
        IReadOnlyList<IReadOnlyList<ProfilePoint>?>? profiles
    ) =>
        run?.Segments.Select(
            (segment, index) => new SegmentResult(segment, solution.Network.Conditions.Liquid, profiles?[index])
        );
}

/// <summary>The pumps that follow the requirements.</summary>
/// <param name="Link">The id of the first one's link.</param>
/// <param name="Flow">Of them all.</param>
/// <param name="TotalHead">
/// The least head that meets every requirement, or what the first one makes at the least speed that does.
/// </param>
/// <param name="GovernedBy">
/// The requirement that is only just met: the index circuit. Absent where no pump is needed.
/// </param>
internal sealed record SizingResult(string Link, VolumeFlow Flow, Length TotalHead, GoverningPlace? GovernedBy)
{
    public static SizingResult Of(NetworkSizing sizing)
    {
        var isGoverned = sizing.GoverningNode is not null || sizing.GoverningLink is not null;
        return new SizingResult(
            sizing.Link.Id,
            sizing.Flow,
            sizing.TotalHead,
            isGoverned ? new GoverningPlace(sizing.GoverningNode?.Id, sizing.GoverningLink?.Id) : null
        );
    }
}

/// <summary>A node or a link.</summary>
/// <param name="Node">Its id, where it is a node.</param>
/// <param name="Link">Its id, where it is a link.</param>
internal sealed record GoverningPlace(string? Node, string? Link);

/// <summary>What the check of a solution found.</summary>
/// <param name="Iterations">Newton steps, over all trials of a pump's head or speed.</param>
/// <param name="FlowError">The worst imbalance at a junction.</param>
/// <param name="HeadError">The worst error of head along a link.</param>
internal sealed record BalanceResult(int Iterations, VolumeFlow FlowError, Length HeadError);
