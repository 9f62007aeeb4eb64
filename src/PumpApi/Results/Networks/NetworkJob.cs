namespace PumpApi.Results.Networks;

/// <summary>
/// What is kept of a network's request while it is solved: the network in the domain's terms, and not the far larger
/// objects that it was read into.
/// </summary>
internal sealed class NetworkJob : UnitsRequest
{
    private readonly LinkTyping typing;

    /// <summary>The typed segments of the links that a sheet shows.</summary>
    private readonly Dictionary<int, List<SegmentInput>>? shown;

    public NetworkJob(NetworkInput request, int shownLinks = 0)
    {
        Units = request.Units;
        Site = request.WithoutParts();
        Network = request.ToNetworkAtTheStart();
        Effort = request.Effort;
        typing = new LinkTyping(request);
        if (shownLinks > 0)
            shown = Given(request.Links)
                .Index()
                .Where(link => link.Item.Segments is not null)
                .Take(shownLinks)
                .ToDictionary(link => link.Index, link => Given(link.Item.Segments));
    }

    /// <summary>All of the request but its nodes and links.</summary>
    public NetworkInput Site { get; }

    public Network Network { get; }

    public NetworkView View { get; set; } = NetworkView.Usual;

    internal override long Effort { get; }

    public NetworkResponse Solve(WorkBudget budget)
    {
        var solution = NetworkResponse.Solve(() => Network.Solve(Site.SystemCurve?.ToQuery(), budget));
        return Answer(solution, solution.Warnings);
    }

    public NetworkResponse Answer(NetworkSolution solution, IReadOnlyList<Warning> warnings) =>
        new(Site, solution, Site.Detail ?? NetworkDetail.Full)
        {
            Warnings = Site.InItsUnits([
                .. warnings,
                .. typing.Warnings(Network, link => solution.State?.SegmentsAt(link)),
            ]),
            View = View,
            TypedSegments = shown,
        };
}
