using PumpApi.Domain.Networks.Models;

namespace PumpApi.Domain.Simulation;

/// <summary>The least and greatest head of each node so far, and the volume and greatest flow of each link, in SI.</summary>
internal sealed class Extremes
{
    /// <summary>In m³/s. Less is what a solution leaves over of no flow.</summary>
    private const double NoFlow = 1e-9;

    /// <summary>In meters. A head that is lower by less is the same, and keeps its earlier time.</summary>
    private const double SameHead = 1e-4;

    private readonly NetworkModel model;
    private readonly double[] leastHeads;
    private readonly double[] greatestHeads;
    private readonly double[] leastTimes;
    private readonly double[] volumes;
    private readonly double[] greatestFlows;

    public Extremes(NetworkModel model)
    {
        this.model = model;
        leastHeads = [.. model.Network.Nodes.Select(_ => double.PositiveInfinity)];
        greatestHeads = [.. model.Network.Nodes.Select(_ => double.NegativeInfinity)];
        leastTimes = new double[leastHeads.Length];
        volumes = new double[model.Links.Length];
        greatestFlows = new double[model.Links.Length];
    }

    public void Observe(double time, ReadOnlySpan<double> heads, double[] flows)
    {
        for (var node = 0; node < heads.Length; node++)
        {
            var head = heads[node];
            if (head < leastHeads[node] - SameHead)
                leastTimes[node] = time;
            if (head < leastHeads[node])
                leastHeads[node] = head;
            if (head > greatestHeads[node])
                greatestHeads[node] = head;
        }

        for (var link = 0; link < flows.Length; link++)
            greatestFlows[link] = double.MaxNative(greatestFlows[link], Math.Abs(flows[link]));
    }

    public void Accumulate(double[] flows, double seconds)
    {
        for (var link = 0; link < flows.Length; link++)
            volumes[link] += Math.Abs(flows[link]) * seconds;
    }

    public List<JunctionRecord> JunctionRecords() =>
        [
            .. model
                .Network.Nodes.Index()
                .Where(node => node.Item is Junction)
                .Select(node => RecordOf(node.Item, node.Index)),
        ];

    public List<SourceRecord> SourceRecords() =>
        model.Sources.ConvertAll(node => RecordOf((Vessel)model.Network.Nodes[node], leastHeads[node]));

    public List<LinkRecord> LinkRecords(double seconds) =>
        [
            .. model
                .Network.Links.Index()
                .Where(link => link.Item.Kind != LinkKind.Pump)
                .Select(link => RecordOf(link.Item, link.Index, seconds)),
        ];

    public RunFlow? SegmentsAtGreatestFlow(int link) =>
        greatestFlows[link] < NoFlow
            ? null
            : model.Links[link].Run?.At(VolumeFlow.FromCubicMetersPerSecond(greatestFlows[link]));

    /// <summary>Solids that settle are moved on at a segment's greatest velocity.</summary>
    public void AddLowVelocities(CappedWarnings warnings, Findings found)
    {
        var least = model.Network.Conditions.MinVelocity;
        for (var link = 0; link < volumes.Length && least is not null; link++)
        {
            if (SegmentsAtGreatestFlow(link) is not { } run)
                continue;

            foreach (var (index, segment) in run.Segments.Index())
                PipeAssessment.AddForLeastVelocity(
                    found,
                    Network.LinkPath(link).Item("segments", index),
                    segment.Friction.Velocity,
                    least
                );
            warnings.Take(found.Warnings, $"{model.Network.Links[link].Name}, at its greatest flow");
        }
    }

    private JunctionRecord RecordOf(Node junction, int node)
    {
        if (double.IsInfinity(leastHeads[node]))
            return new JunctionRecord(junction.Id, null, null, null, null, null);

        var conditions = model.Network.Conditions;
        return new JunctionRecord(
            junction.Id,
            Length.FromMeters(leastHeads[node]),
            Length.FromMeters(greatestHeads[node]),
            conditions.PressureOf(leastHeads[node], junction.PressureElevation),
            conditions.PressureOf(greatestHeads[node], junction.PressureElevation),
            Period.FromSeconds(leastTimes[node])
        );
    }

    private SourceRecord RecordOf(Vessel source, double leastHead)
    {
        if (double.IsInfinity(leastHead))
            return new SourceRecord(source.Id, null, null);

        var conditions = model.Network.Conditions;
        var gasHead = conditions.HeadOf(source.Pressure, elevation: default);
        return source.Sag is Drawdown
            ? new SourceRecord(source.Id, Length.FromMeters(leastHead - gasHead), null)
            : new SourceRecord(source.Id, null, conditions.PressureOf(leastHead, source.Level));
    }

    private LinkRecord RecordOf(Link link, int index, double seconds)
    {
        var held = link.Stretches.Sum(stretch => stretch.CubicMeters);
        var meanFlow = volumes[index] / seconds;
        return new LinkRecord(
            link.Id,
            Volume.FromCubicMeters(volumes[index]),
            model.Links[index].VelocityAt(greatestFlows[index]),
            held > 0 && meanFlow > NoFlow ? Period.FromSeconds(held / meanFlow) : null
        );
    }
}
