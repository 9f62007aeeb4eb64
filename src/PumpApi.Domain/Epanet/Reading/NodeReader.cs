using System.Runtime.InteropServices;
using PumpApi.Domain.Networks.Epanet;

namespace PumpApi.Domain.Epanet.Reading;

/// <summary>A node while later sections still add to it, in m and m³/s.</summary>
internal struct NodeDraft(string id, int offset)
{
    public readonly string Id = id;
    public readonly int Offset = offset;

    /// <summary>Null for a junction.</summary>
    public Vessel? Vessel;
    public double Elevation;

    /// <summary>As [JUNCTIONS] has it. A line in [DEMANDS] takes its place.</summary>
    public Patterned? OwnDemand;

    /// <summary>An emitter's flow at one unit of pressure.</summary>
    public double Emitter;

    /// <summary>
    /// What leaks at one meter of pressure head, through a fixed area and through one that grows with it.
    /// </summary>
    public double FixedLeak;
    public double GrowingLeak;
    public bool HasDemand;

    /// <summary>Its index among the tanks. Null for a reservoir, and for a tank of no diameter.</summary>
    public int? Tank;
}

/// <summary>[JUNCTIONS], [RESERVOIRS], [TANKS], [DEMANDS] and [EMITTERS].</summary>
internal sealed class NodeReader
{
    private static readonly Section[] OfNodes = [Section.Junctions, Section.Reservoirs, Section.Tanks];

    private readonly ModelOptions options;
    private readonly FileTables tables;
    private readonly FileUnits units;
    private readonly Timetable timetable;
    private readonly List<NodeDraft> drafts;
    private readonly bool[] isLinked = [];

    public NodeReader(LineReader lines, ModelOptions options, FileTables tables, Timetable timetable)
    {
        this.timetable = timetable;
        this.options = options;
        this.tables = tables;
        units = options.Units;
        var room = lines.RoomFor(Network.MostNodes, OfNodes);
        drafts = new List<NodeDraft>(room);
        Ids = new IdTable<int>("node", room);

        foreach (var line in lines.In(OfNodes))
        {
            if (drafts.Count == Network.MostNodes)
            {
                line.Fail($"This is node {drafts.Count + 1}, and the limit is {Network.MostNodes}.");
                IsCutShort = true;
                return;
            }

            ReadNode(line);
        }

        isLinked = new bool[drafts.Count];
        foreach (var line in lines.In(Section.Demands))
            ReadDemand(line);
        foreach (ref var node in Drafts)
            Keep(ref node, node.OwnDemand);
        foreach (var line in lines.In(Section.Emitters))
            ReadEmitter(line);
    }

    public IdTable<int> Ids { get; }

    public bool IsCutShort { get; }

    public Span<NodeDraft> Drafts => CollectionsMarshal.AsSpan(drafts);

    public void MarkLinked(int node) => isLinked[node] = true;

    public void CheckLinked(FileReport report)
    {
        for (var index = 0; index < isLinked.Length; index++)
        {
            ref readonly var node = ref Drafts[index];
            if (!isLinked[index] && node.Vessel is null && !report.IsFull)
                report.Fail(
                    node.Offset,
                    $"[JUNCTIONS]: No link touches {Spelling.Quote(node.Id)}. Join it, or leave it out."
                );
        }

        if (!drafts.Exists(node => node.Vessel is not null))
            report.Fail(
                drafts.Count > 0 ? drafts[0].Offset : 0,
                "[RESERVOIRS]: The file has no reservoir and no tank. An EPANET .inp file needs one to fix its heads."
            );
    }

    /// <summary>As they stand at time 0.</summary>
    public Node[] ToNodes()
    {
        var demands = new double[drafts.Count];
        timetable.FindDemands(0, demands);
        var nodes = new Node[drafts.Count];
        for (var index = 0; index < nodes.Length; index++)
            nodes[index] = Drafts[index].Vessel ?? (Node)JunctionOf(Drafts[index], demands[index]);
        return nodes;
    }

    private Junction JunctionOf(in NodeDraft node, double demand)
    {
        var followsPressure = options.IsPressureDriven && node.HasDemand;
        var drivenDemand = followsPressure ? Math.Max(0, demand) : 0;
        var hasOutflows = followsPressure || node.Emitter > 0 || node.FixedLeak > 0 || node.GrowingLeak > 0;
        return new Junction(node.Id, Length.FromMeters(node.Elevation))
        {
            Demand = VolumeFlow.FromCubicMetersPerSecond(demand - drivenDemand),
            Outflows = hasOutflows ? [.. OutflowsOf(node, followsPressure ? drivenDemand : null)] : [],
        };
    }

    private IEnumerable<Outflow> OutflowsOf(NodeDraft node, double? drivenDemand)
    {
        if (drivenDemand is { } demand)
            yield return new Outflow(demand, options.RequiredHead - options.MinimumHead, options.PressureExponent)
            {
                Threshold = options.MinimumHead,
                IsDemand = true,
            };
        if (node.Emitter > 0)
            yield return new Outflow(node.Emitter, units.IsUs ? options.MetersPerPsi : 1, options.EmitterExponent)
            {
                DrawsIn = options.EmittersDrawIn,
            };
        if (node.FixedLeak > 0)
            yield return new Outflow(node.FixedLeak, RatedHead: 1, Exponent: 0.5);
        if (node.GrowingLeak > 0)
            yield return new Outflow(node.GrowingLeak, RatedHead: 1, Exponent: 1.5);
    }

    private void ReadNode(LineReader line)
    {
        const int TokensOfAReservoir = 3;
        var node = new NodeDraft(line[0].ToString(), line.Offset);
        if (line.Section == Section.Junctions)
        {
            node.Elevation = line.OptionalNumber(1, "elevation") * units.Length;
            node.OwnDemand = line.Count > 2 ? DemandAt(line, 2, drafts.Count) : null;
        }
        else if (line.Count <= TokensOfAReservoir)
        {
            node.Elevation = line.Number(1, "head") * units.Length;
            var head = new Patterned(drafts.Count, node.Elevation, tables.PatternAt(line, 2) ?? FilePattern.Constant);
            timetable.ReservoirHeads.Add(head);
            node.Vessel = new Vessel(node.Id, Length.FromMeters(head.In(options.PeriodAt(0))));
        }
        else
        {
            ReadTank(line, ref node);
        }

        if (Ids.TryAdd(line, node.Id, drafts.Count))
            drafts.Add(node);
    }

    private void ReadTank(LineReader line, ref NodeDraft node)
    {
        node.Elevation = line.Number(1, "elevation") * units.Length;
        var level = line.Number(2, "initial level", Sign.NotNegative) * units.Length;
        var lowest = line.Number(3, "minimum level", Sign.NotNegative) * units.Length;
        var highest = line.Number(4, "maximum level", Sign.NotNegative) * units.Length;
        var diameter = line.Number(5, "diameter", Sign.NotNegative) * units.Length;
        var hasVolume = diameter > 0;
        var curve = line[7] is "*" or "" ? null : tables.CurveAt(line, 7, units.Length, Math.Pow(units.Length, 3));
        var overflows = line.Count > 8 && line.Choice(8, "overflow", "YES", "NO") == 0;

        if (hasVolume && !line.IsAtFault && (level < lowest || level > highest))
            line.Refuse(2, "initial level", $"from the minimum, {line.Quoted(3)}, to the maximum, {line.Quoted(4)}");
        var floor = node.Elevation;
        var tank = new FileTank(drafts.Count, floor + level, floor + lowest, floor + highest, overflows)
        {
            Floor = floor,
            Area = Math.PI * diameter * diameter / 4,
            VolumeCurve = curve,
            Offset = line.Offset,
        };
        node.Vessel = new Vessel(node.Id, Length.FromMeters(tank.StartLevel)) { Elevation = Length.FromMeters(floor) };
        if (!hasVolume)
            return;

        node.Tank = timetable.Tanks.Count;
        timetable.Tanks.Add(tank);
    }

    /// <summary>A junction's first line here takes the place of its demand in [JUNCTIONS].</summary>
    private void ReadDemand(LineReader line)
    {
        if (line.Is(0, "MULT") && !Ids.TryGet(line[0], out _))
        {
            options.DemandMultiplier = line.Number(1, "demand multiplier", Sign.Positive);
            return;
        }

        if (JunctionAt(line) is not { } index)
            return;
        ref var node = ref Drafts[index];
        node.OwnDemand = null;
        Keep(ref node, DemandAt(line, 1, index));
    }

    private void Keep(ref NodeDraft node, Patterned? demand)
    {
        if (demand is not { Base: not 0 } stated)
            return;

        node.HasDemand = true;
        timetable.Demands.Add(stated);
    }

    private void ReadEmitter(LineReader line)
    {
        if (JunctionAt(line) is { } index)
            Drafts[index].Emitter = line.Number(1, "emitter coefficient", Sign.NotNegative) * units.Flow;
    }

    private Patterned DemandAt(LineReader line, int token, int node)
    {
        var pattern = tables.PatternAt(line, token + 1) ?? tables.DefaultPattern;
        return new Patterned(node, line.Number(token, "demand") * units.Flow, pattern);
    }

    private int? JunctionAt(LineReader line)
    {
        if (!Ids.TryFind(line, 0, out var index))
            return null;
        if (Drafts[index].Vessel is null)
            return index;
        line.Report.Warn(
            WarningCode.InputNotUsed,
            line.Offset,
            $"{line.Quoted(0)} is no junction, so this line is not used."
        );
        return null;
    }
}
