using PumpApi.Http.OpenApi;
using PumpApi.Http.Writing;

namespace PumpApi.Results.Networks;

/// <summary>A node in a solution. One that closed links cut off from every vessel has no head or pressure.</summary>
internal readonly struct NodeResult(NodeState node) : IRow
{
    /// <summary>As given.</summary>
    public string Id => node.Node.Id;

    /// <summary>Total, gauge, above the datum.</summary>
    public Length? Head => node.Head;

    /// <summary>ρg (head − elevation): it includes the velocity head.</summary>
    public GaugePressure? Pressure => node.Pressure;

    /// <summary>The same above full vacuum.</summary>
    public AbsolutePressure? AbsolutePressure => node.AbsolutePressure;

    /// <summary>
    /// What the links bring to it: a junction's demand and emitter flow; negative for a vessel that is drawn from.
    /// </summary>
    public VolumeFlow NetFlow => node.NetFlow;

    /// <summary>With drawdown: the level at that flow.</summary>
    public Length? PumpingLevel => node.PumpingLevel;

    /// <summary>With flowTest: the main's pressure at that flow.</summary>
    public GaugePressure? SupplyPressure => node.SupplyPressure;

    bool IRow.IsPlain => true;

    void IRow.AddFieldsTo(ref RowText row)
    {
        row.AddText("id"u8, Id);
        row.AddQuantity("head"u8, Head);
        row.AddQuantity("pressure"u8, Pressure);
        row.AddQuantity("absolutePressure"u8, AbsolutePressure);
        row.AddQuantity("netFlow"u8, NetFlow);
        row.AddQuantity("pumpingLevel"u8, PumpingLevel);
        row.AddQuantity("supplyPressure"u8, SupplyPressure);
    }
}

/// <summary>A link in a solution. Without one it has only its id, and any fire pump.</summary>
internal readonly struct LinkResult(Link source, LinkState? link) : IRow
{
    private static readonly string[] StatusNames = Array.ConvertAll(Enum.GetNames<LinkStatus>(), JsonName.Of);

    /// <summary>As given.</summary>
    public string Id => source.Id;

    /// <summary>It is active where its valve holds its setting.</summary>
    [KeepsItsType]
    public LinkStatus? Status => link?.Status;

    /// <summary>Negative against its direction.</summary>
    [KeepsItsType]
    public VolumeFlow? Flow => link?.Flow;

    /// <summary>The head at from, less the head at to.</summary>
    public Length? HeadLoss => link?.HeadLoss;

    /// <summary>The greatest in it.</summary>
    public Velocity? Velocity => link?.Velocity;

    /// <summary>What its valve takes.</summary>
    public ValveResult? Valve { get; init; }

    /// <summary>One unit of its pump, unless that is closed.</summary>
    public LinkPumpResult? Pump { get; init; }

    /// <summary>
    /// With detail full: the working of each segment. Its figures are sizes, whichever way the flow goes.
    /// </summary>
    public IEnumerable<SegmentResult>? Segments { get; init; }

    internal Link Source => source;

    bool IRow.IsPlain => Pump is null && Segments is null;

    void IRow.AddFieldsTo(ref RowText row)
    {
        row.AddText("id"u8, Id);
        if (Status is { } status)
            row.AddText("status"u8, StatusNames[(int)status]);
        row.AddQuantity("flow"u8, Flow);
        row.AddQuantity("headLoss"u8, HeadLoss);
        row.AddQuantity("velocity"u8, Velocity);
        row.AddObject("valve"u8, Valve);
    }
}

/// <summary>What a valve takes.</summary>
internal sealed class ValveResult(ValveState valve) : IRow
{
    /// <summary>Across the valve alone.</summary>
    public Length HeadLoss => valve.HeadLoss;

    /// <summary>The same as a pressure.</summary>
    public PressureDifference PressureDrop => valve.PressureDrop;

    /// <summary>The Kv that this takes, with any choking: a balancing valve's setting.</summary>
    public double? Kv => valve.Coefficient?.Kv;

    /// <summary>The same as Cv.</summary>
    public double? Cv => valve.Coefficient?.Cv;

    /// <summary>Where its kv or cv wide open is given.</summary>
    public Percentage? Opening => valve.Opening;

    /// <summary>Above this drop it cavitates or flashes. A file's valve has none.</summary>
    public PressureDifference? ChokedPressureDrop => valve.ChokedPressureDrop;

    /// <summary>
    /// Of a flowControl valve that is active, in a link with a bore: the hole of a plate that would do its work in
    /// the last bore, choking included.
    /// </summary>
    public Diameter? Orifice => valve.Orifice;

    bool IRow.IsPlain => true;

    void IRow.AddFieldsTo(ref RowText row)
    {
        row.AddQuantity("headLoss"u8, HeadLoss);
        row.AddQuantity("pressureDrop"u8, PressureDrop);
        row.AddNumber("kv"u8, Kv);
        row.AddNumber("cv"u8, Cv);
        row.AddQuantity("opening"u8, Opening);
        row.AddQuantity("chokedPressureDrop"u8, ChokedPressureDrop);
        row.AddQuantity("orifice"u8, Orifice);
    }
}

/// <summary>One unit of a pump in a network, as far as it is known.</summary>
internal sealed class LinkPumpResult(PumpDuty? duty, string? tag, FireDuty? fire)
    : PumpFigures(duty, tag, fire?.Running.Pump, fire)
{
    /// <summary>The speed over that of the curve.</summary>
    public double? SpeedRatio => duty?.SpeedRatio;

    /// <summary>The impeller over that of the curve.</summary>
    public double? ImpellerRatio => duty?.OnCurve?.Running.Pump.ImpellerRatio;

    /// <summary>The NPSH available, with the margin taken off.</summary>
    public Length? Npsha => duty?.Npsha;

    /// <summary>Without a curve, and with margins: the rated point of one unit.</summary>
    public RatedResult? Rated =>
        duty?.Rated is { } rated
            ? new(rated.Flow, rated.TotalHead, rated.AbsorbedPower, duty.RatedNpsha, MinimumSuctionLevel: null)
            : null;

    /// <summary>Without a curve, and with speed: on the head of one stage.</summary>
    public SpecificSpeedResult? SpecificSpeed => SpecificSpeedResult.Of(duty?.SpecificSpeed);

    /// <summary>Without a curve, on a viscous liquid: the duty to look up in a catalogue of water curves.</summary>
    public WaterEquivalentResult? WaterEquivalent => WaterEquivalentResult.Of(duty?.WaterEquivalent);
}
