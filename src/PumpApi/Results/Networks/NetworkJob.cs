namespace PumpApi.Results.Networks;

/// <summary>
/// What is kept of a network's request while it is solved: the network in the domain's terms, and not the far larger
/// objects that it was read into.
/// </summary>
internal sealed class NetworkJob : UnitsRequest
{
    private readonly LinkTyping typing;
    private readonly IReadOnlyList<Warning> strayMarks;

    /// <summary>The typed segments of the links that a sheet shows.</summary>
    private readonly Dictionary<int, List<SegmentInput>>? shown;

    public NetworkJob(NetworkInput request, int shownLinks = 0)
    {
        Units = request.Units;
        Site = request.WithoutParts();
        var plan = request.ChangesWithTime ? request.ToPlan() : null;
        var network = request.ToNetwork();
        Network = plan?.AtTheStart(network) ?? network;
        Tanks = plan?.Tanks ?? [];
        Effort = request.Effort;
        typing = new LinkTyping(request);
        strayMarks = plan?.FindWarnings(Network) ?? [];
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

    public IReadOnlyList<Tank> Tanks { get; }

    public NetworkView View { get; set; } = NetworkView.Usual;

    internal override long Effort { get; }

    public NetworkResponse Solve(WorkBudget budget)
    {
        var solution = FindSolution(budget);
        return Answer(solution, solution.Judgment);
    }

    public NetworkSolution FindSolution(WorkBudget budget) =>
        NetworkResponse.Solve(() => Network.Solve(Site.SystemCurve?.ToQuery(), budget));

    public NetworkResponse Answer(NetworkSolution solution, Judgment judgment, bool isOfOneCase = false) =>
        new(Site, solution, Site.Detail ?? NetworkDetail.Full, judgment.With(DoubtsOf(solution)))
        {
            View = View,
            TypedSegments = shown,
            IsOfOneCase = isOfOneCase,
        };

    /// <summary>Those that the request raises, and its network alone does not.</summary>
    public List<Warning> DoubtsOf(NetworkSolution solution) =>
        [.. typing.Warnings(Network, link => solution.State?.SegmentsAt(link)), .. strayMarks];
}
