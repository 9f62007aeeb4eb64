using PumpApi.Domain.Networks.Models;

namespace PumpApi.Domain.Epanet.Laws;

/// <summary>PRV, PSV, PBV, FCV, TCV, GPV and PCV.</summary>
internal enum ValveKind
{
    Reducing,
    Sustaining,
    Breaker,
    FlowControl,
    Throttle,
    GeneralPurpose,
    Positional,
}

internal sealed record FileValve(string Id, string From, string To, ValveKind Type, FileBore Bore) : Link(Id, From, To)
{
    /// <summary>
    /// A pressure head in meters, a flow in m³/s, a loss coefficient, or the share that it is open. Null where it is
    /// fixed open or closed.
    /// </summary>
    public double? Setting { get; init; }

    /// <summary>A GPV's loss against its flow, or a PCV's share of its capacity against its opening.</summary>
    public Polyline? Curve { get; init; }

    public override IEnumerable<Stretch> Stretches => [new(default, Diameter.FromMeters(Bore.Diameter))];

    public override LinkKind Kind =>
        Type switch
        {
            ValveKind.Reducing => LinkKind.PressureReducingValve,
            ValveKind.Sustaining => LinkKind.PressureSustainingValve,
            ValveKind.FlowControl => LinkKind.FlowControlValve,
            _ => LinkKind.OtherValve,
        };

    internal override LinkModel ToModel(Conditions conditions, Node from, Node to) =>
        new FileValveModel(this, from, to);
}
