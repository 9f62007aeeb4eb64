namespace PumpApi.Inputs.Networks;

internal enum NetworkTable
{
    Links,
    Nodes,
}

internal enum NetworkChart
{
    Drawing,
    Curve,
    Profile,
}

/// <summary>What the query of a network, or of a file, says of its documents.</summary>
internal interface IViewQuery
{
    NetworkTable? Table { get; }

    NetworkChart? Chart { get; }

    string? From { get; }

    string? To { get; }
}

/// <summary>Which table and which chart of a network are wanted, and the nodes that its long section runs between.</summary>
internal sealed record NetworkView(NetworkTable Table, NetworkChart Chart, int? From = null, int? To = null)
{
    public static NetworkView Usual { get; } = new(NetworkTable.Links, NetworkChart.Drawing);

    public static NetworkView Of(IViewQuery query, IReadOnlyList<Node> nodes) =>
        new(
            query.Table ?? default,
            query.Chart ?? default,
            IndexOf(query.From, "from", nodes),
            IndexOf(query.To, "to", nodes)
        );

    public NetworkPath PathIn(NetworkSolution solution)
    {
        var usual = From is { } start ? NetworkPath.From(solution, start) : NetworkPath.AlongTheGreatestFlow(solution);
        if (To is not { } end)
            return usual;

        return NetworkPath.Between(solution, usual.Start, end)
            ?? throw Refusal.At("to", "No links lead there from the start of the long section.");
    }

    private static int? IndexOf(string? id, string field, IReadOnlyList<Node> nodes)
    {
        if (id is null)
            return null;

        var index = nodes.TakeWhile(node => node.Id != id).Count();
        return index < nodes.Count
            ? index
            : throw Refusal.At(
                field,
                $"There is no node {Spelling.Quote(id)}.{Spelling.OfferNearest(id, nodes.Select(node => node.Id))}"
            );
    }
}

internal sealed class NetworkQuery : IViewQuery
{
    /// <summary>What a CSV has a row of. Default: links.</summary>
    public NetworkTable? Table { get; set; }

    /// <summary>What an SVG shows: the network, the long section, or with systemCurve the pump and system curves. Default: drawing.</summary>
    public NetworkChart? Chart { get; set; }

    /// <summary>The id of the node that the long section starts at. Default: the inlet of the first pump that runs.</summary>
    public string? From { get; set; }

    /// <summary>The id of the node that it ends at. Default: it follows the greatest flow.</summary>
    public string? To { get; set; }
}
