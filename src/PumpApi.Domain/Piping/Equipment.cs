namespace PumpApi.Domain.Piping;

/// <summary>A control valve, strainer, exchanger or orifice, at the downstream end of its segment.</summary>
public sealed record Equipment
{
    public string? Name { get; init; }

    public required EquipmentLoss Loss { get; init; }

    /// <summary>The static pressure that its inlet needs. On the discharge side only.</summary>
    public StatedPressure? MinInletPressure { get; init; }
}
