namespace PumpApi.Domain.Hydraulics;

/// <summary>A piece of equipment, in heads of the liquid at hand.</summary>
internal readonly struct HydraulicEquipment
{
    private readonly Length chokingHead;
    private readonly PowerLaw? inletNeed;

    public HydraulicEquipment(Equipment equipment, Bore? bore, Conditions conditions)
    {
        Length GaugeHeadOf(StatedPressure pressure) =>
            conditions.Liquid.HeadOf(pressure.ToGauge(conditions.BarometricPressure).Pascals);

        MinInletHead = equipment.MinInletPressure is { } least ? GaugeHeadOf(least) : null;
        if (equipment.Loss is OrificePlate plate)
        {
            inletNeed = plate.InletNeedIn(bore, conditions.Liquid);
            chokingHead = GaugeHeadOf(plate.CapacityIn(bore, conditions.Liquid).ChokingPressure);
        }

        if (equipment is not { Control: { } valve, Loss: FlowCoefficient kv })
        {
            Loss = equipment.Loss.Resolve(conditions.Liquid, bore);
            return;
        }

        var capacity = new ValveCapacity(valve, bore, conditions.Liquid);
        Loss = capacity.LossOf(kv);
        inletNeed = capacity.InletNeedOf(kv);
        chokingHead = GaugeHeadOf(capacity.ChokingPressure);
    }

    public PowerLaw Loss { get; }

    /// <summary>The gauge pressure head that is stated for its inlet.</summary>
    public Length? MinInletHead { get; }

    /// <summary>
    /// Of an orifice, or a control valve of a fixed Kv: the gauge pressure head that its inlet needs to pass a
    /// flow.
    /// </summary>
    public Length? InletHeadAgainstChoking(VolumeFlow flow) => chokingHead + inletNeed?.At(flow);
}
