namespace PumpApi.Domain.Simulation;

/// <summary>The pressures and flows that are asked for at each reported time.</summary>
internal sealed class Watches
{
    private readonly Network network;
    private readonly List<List<GaugePressure?>> pressures = [];
    private readonly List<(int Link, List<VolumeFlow> Flows)> links = [];

    public Watches(Network network, IReadOnlyList<string> ids)
    {
        this.network = network;
        List<int> nodes = [];
        foreach (var id in ids)
        {
            var node = network.Nodes.TakeWhile(candidate => candidate.Id != id).Count();
            var link = network.Links.TakeWhile(candidate => candidate.Id != id).Count();
            List<GaugePressure?>? ofNode = node < network.Nodes.Count ? [] : null;
            List<VolumeFlow>? ofLink = link < network.Links.Count ? [] : null;
            if (ofNode is null && ofLink is null)
                throw new ArgumentException($"The network has no node or link {Spelling.Quote(id)}.", nameof(ids));

            if (ofNode is not null)
            {
                nodes.Add(node);
                pressures.Add(ofNode);
            }

            if (ofLink is not null)
                links.Add((link, ofLink));
            Records.Add(new WatchRecord(id, ofNode, ofLink));
        }

        Nodes = [.. nodes];
    }

    public int[] Nodes { get; }

    public List<WatchRecord> Records { get; } = [];

    public void Report(Sample sample)
    {
        for (var index = 0; index < Nodes.Length; index++)
            pressures[index].Add(PressureAt(network.Nodes[Nodes[index]], sample.Heads[index]));
        foreach (var (link, flows) in links)
            flows.Add(VolumeFlow.FromCubicMetersPerSecond(sample.Flows[link]));
    }

    private GaugePressure? PressureAt(Node node, double head) =>
        double.IsNaN(head) && node is not Vessel { Elevation: null } ? null : node.PressureAt(head, network.Conditions);
}
