namespace PumpApi.Features.Networks;

internal enum NetworkTable
{
    Links,
    Nodes,
}

internal enum NetworkChart
{
    Drawing,
    Curve,
}

/// <summary>Which table and which chart of a network are wanted.</summary>
internal sealed record NetworkView(NetworkTable Table, NetworkChart Chart)
{
    public static NetworkView Usual { get; } = new(NetworkTable.Links, NetworkChart.Drawing);
}

internal sealed class NetworkQuery
{
    /// <summary>What a CSV has a row of. Default: links.</summary>
    public NetworkTable? Table { get; set; }

    /// <summary>
    /// What an SVG shows: the network, or with systemCurve the pump and system curves. Default: drawing.
    /// </summary>
    public NetworkChart? Chart { get; set; }
}
