namespace PumpApi.Domain.Piping;

/// <summary>A control valve, strainer, exchanger or orifice, at the downstream end of its segment.</summary>
public sealed record Equipment
{
    public string? Name { get; init; }

    public required EquipmentLoss Loss { get; init; }

    /// <summary>The static pressure that its inlet needs. On the discharge side only.</summary>
    public StatedPressure? MinInletPressure { get; init; }

    /// <summary>Makes it a control valve.</summary>
    public ControlValve? Control { get; init; }

    /// <summary>
    /// An orifice, or a control valve of a given Kv, which passes no more than choking lets through.
    /// </summary>
    internal bool CanChoke => Loss is OrificePlate || (Control is not null && Loss is FlowCoefficient);

    /// <summary>Of a control valve, wide open.</summary>
    internal FlowCoefficient? Rating => Control is null ? null : Control.Rated ?? Loss as FlowCoefficient;
}
