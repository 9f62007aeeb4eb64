using PumpApi.Domain.Networks.Solver;

namespace PumpApi.Domain.Surge.Layout;

/// <summary>Where pipes, valves and pumps meet, as it stands at the start. In m and m³/s.</summary>
internal sealed class Place(double elevation, double head)
{
    public double Elevation => elevation;

    public double Head => head;

    /// <summary>A vessel or an open end.</summary>
    public bool KeepsItsHead { get; set; }

    /// <summary>The path of an open end.</summary>
    public string? OpenEnd { get; set; }

    public bool HasPlainAirValve { get; set; }

    /// <summary>Where it is a vessel whose level moves. Its head then holds only within one step.</summary>
    public TankShape? Tank { get; init; }

    /// <summary>Demands and emitters, each with the power of the pressure that it goes with.</summary>
    public List<(double Flow, double Exponent)> Outflows { get; } = [];

    public List<Passage> Passages { get; } = [];

    /// <summary>The outflows that follow its pressure. Any other goes on as it is.</summary>
    public IEnumerable<(double Flow, double Exponent)> Draws =>
        Outflows.Where(outflow => outflow.Flow > LayoutBuilder.NoFlow && head > elevation);

    /// <summary>Net, at the start.</summary>
    public double FlowIntoItsPassages => Passages.Sum(passage => passage.From == this ? passage.Flow : -passage.Flow);
}

/// <summary>What joins two places, with its flow at the start.</summary>
internal abstract class Passage(Place from, Place to, double flow)
{
    public Place From => from;

    public Place To => to;

    public double Flow => flow;

    public double HeadLoss => from.Head - to.Head;

    public Place OtherEndOf(Place place) => place == from ? to : from;
}

/// <summary>Equipment, a valve, a check valve, or fittings without a length. It loses Resistance × Q|Q|.</summary>
internal sealed class Throttle(Place from, Place to, double flow) : Passage(from, to, flow)
{
    public string? Name { get; init; }

    public bool IsACheckValve { get; init; }

    /// <summary>A reducing or a sustaining valve, which lets nothing back even where the check valves fail.</summary>
    public bool IsOneWay { get; init; }

    /// <summary>It is shut until an event opens it, and its resistance is that of its stated Kv.</summary>
    public bool StartsShut { get; init; }

    /// <summary>At its stated Kv. Null where it states none.</summary>
    public double? WideOpenResistance { get; init; }

    /// <summary>What it loses at any flow besides, as a backflow preventer does.</summary>
    public double ConstantLoss { get; init; }

    public double Resistance { get; init; }
}

/// <summary>A segment with a length. It loses Resistance × Q|Q| + Slope × Q.</summary>
internal sealed class Conduit(Place from, Place to, double flow, PipeIdentity identity) : Passage(from, to, flow)
{
    public PipeIdentity Identity => identity;

    public required Segment Segment { get; init; }

    public required double Area { get; init; }

    public required double WaveSpeed { get; init; }

    public double Resistance { get; init; }

    public double Slope { get; init; }

    /// <summary>Where its segment has a profile.</summary>
    public SurveyedStretch? Stretch { get; init; }

    public double Length => Stretch?.Length ?? Segment.Length.Meters;

    /// <summary>At the start.</summary>
    public double LeastPressureHead =>
        Stretch?.Course.Min(point => double.Lerp(From.Head, To.Head, point.Share) - point.Height)
        ?? Math.Min(From.Head - From.Elevation, To.Head - To.Elevation);

    /// <summary>At a share of its length.</summary>
    public double HeightAt(double share) =>
        Stretch?.HeightAt(share) ?? double.Lerp(From.Elevation, To.Elevation, share);

    public double? CollapsePascals { get; init; }

    public double TravelTime => Length / WaveSpeed;

    /// <summary>a / gA: the head of a wave for each m³/s that it stops.</summary>
    public double Impedance => WaveSpeed / (Physics.Gravity * Area);
}

/// <summary>A segment without a length, such as a filter, with the places on both its sides.</summary>
internal sealed record ShortSegment(PipeIdentity Identity, Segment Segment, IReadOnlyList<Place> Places);

/// <summary>A network's own tank. In m, m² and m³/s, with levels above the datum.</summary>
/// <param name="Node">Its index.</param>
/// <param name="Vessel">With its level at the start.</param>
/// <param name="Tank">Its area, its range and its inflow.</param>
internal sealed record TankShape(int Node, Vessel Vessel, Tank Tank);

/// <summary>What joins a source's head at rest to the head that it sags to.</summary>
internal sealed class Supply(Place atRest, Place sagged, double flow, LossLaw law) : Passage(atRest, sagged, flow)
{
    public LossLaw Law => law;
}
