namespace PumpApi.Domain.Hydraulics;

/// <summary>A piece of equipment, in heads of the liquid at hand.</summary>
internal readonly struct HydraulicEquipment(Equipment equipment, Bore? bore, Conditions conditions)
{
    public PowerLaw Loss { get; } = equipment.Loss.Resolve(conditions.Liquid, bore);

    /// <summary>The gauge pressure head that its inlet needs.</summary>
    public Length? MinInletHead { get; } =
        equipment.MinInletPressure is { } pressure
            ? conditions.Liquid.HeadOf(pressure.ToGauge(conditions.BarometricPressure).Pascals)
            : null;
}
