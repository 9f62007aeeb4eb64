using System.Runtime.InteropServices;

namespace PumpApi.Inputs.Networks;

/// <summary>What the rules of one node or link need to know of all the others, found once.</summary>
internal sealed class Topology
{
    /// <summary>To find the nearest id takes a pass over them all.</summary>
    private const int MostHints = 50;

    private readonly Dictionary<string, NodeInput> nodes = [];
    private readonly Dictionary<string, int> linkCounts = [];
    private readonly Dictionary<string, PatternInput> patterns = [];
    private readonly bool allEndsAreKnown = true;
    private int hints;

    public Topology(NetworkInput request)
    {
        foreach (var node in request.Nodes ?? [])
        {
            if (node.Id is { } id)
                nodes.TryAdd(id, node);
            HasRequirement |= node.RequiredPressure is not null;
        }

        foreach (var link in request.Links ?? [])
        {
            allEndsAreKnown &= NodeNamed(link.From) is not null && NodeNamed(link.To) is not null;
            CountLinkAt(link.From);
            CountLinkAt(link.To);
            HasRequirement |= link.StatesARequirement;
            if (link.Pump is { Staged: true })
                FirstStaged ??= link;
            if (link is { MayOpen: true, Pump.FollowsRequirements: true })
                FirstFollower ??= link.Pump;
        }

        foreach (var pattern in request.Patterns ?? [])
        {
            if (pattern.Id is { } id)
                patterns.TryAdd(id, pattern);
        }

        RepeatedLinks = new Repeats<LinkInput>(request.Links, link => link.Id);
    }

    public Repeats<LinkInput> RepeatedLinks { get; }

    public bool HasRequirement { get; }

    /// <summary>The first pump that follows the requirements.</summary>
    public LinkPumpInput? FirstFollower { get; }

    public LinkInput? FirstStaged { get; }

    public NodeInput? NodeNamed(string? id) => id is null ? null : nodes.GetValueOrDefault(id);

    public PatternInput? PatternNamed(string? id) => id is null ? null : patterns.GetValueOrDefault(id);

    public bool IsUnknown(string? id) =>
        !allEndsAreKnown && id is not null && nodes.Count > 0 && !nodes.ContainsKey(id);

    public bool IsUntouched(NodeInput node) =>
        node.Id is { Length: > 0 } id && linkCounts.Count > 0 && !linkCounts.ContainsKey(id);

    public int LinksAt(NodeInput node) => linkCounts.GetValueOrDefault(node.Id ?? "");

    public FormattableString NoSuchNode(string id) => NoSuch("node", id, nodes.Keys);

    public FormattableString NoSuchPattern(string id) => NoSuch("pattern", id, patterns.Keys);

    private FormattableString NoSuch(string kind, string id, IReadOnlyCollection<string> known)
    {
        var hint = hints++ < MostHints ? Spelling.OfferNearest(id, known) : "";
        return $"There is no {kind} {Spelling.Quote(id)}.{hint}";
    }

    private void CountLinkAt(string? id) => CollectionsMarshal.GetValueRefOrAddDefault(linkCounts, id ?? "", out _)++;
}

internal static class TopologyAccess
{
    public static Topology Topology(this IValidationContext context) => context.Request<NetworkInput>().Topology;
}
