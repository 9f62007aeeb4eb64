namespace PumpApi.Systems;

/// <summary>A piece of equipment. Give its loss in one way: pressureDrop, headLoss, kv, cv or k.</summary>
internal sealed class EquipmentInput
{
    /// <summary>A label, echoed.</summary>
    public string? Name { get; set; }

    /// <summary>The loss at atFlow.</summary>
    [Within(0, 10_000)]
    public PressureDifference? PressureDrop { get; set; }

    /// <summary>The loss at atFlow, as a head of the liquid.</summary>
    [Head]
    public Length? HeadLoss { get; set; }

    /// <summary>The flow at which that loss holds. Default: the design flow.</summary>
    [Within(1e-9, 1e7)]
    public VolumeFlow? AtFlow { get; set; }

    /// <summary>The loss scales with (flow / atFlow) to this power; 0 is a constant loss. Default: 2.</summary>
    [Within(0, 3)]
    public double? Exponent { get; set; }

    /// <summary>The flow coefficient: m3/h of water at a drop of 1 bar.</summary>
    [Within(1e-6, 1e8)]
    public double? Kv { get; set; }

    /// <summary>The flow coefficient: gpm of water at a drop of 1 psi.</summary>
    [Within(1e-6, 1e8)]
    public double? Cv { get; set; }

    /// <summary>Velocity heads of its segment, which needs a bore.</summary>
    [Within(0, 1e9)]
    public double? K { get; set; }

    /// <summary>The static pressure that its inlet needs; gauge when bare. A valve at its outlet is throttled to hold it. Discharge side only.</summary>
    [Reads(typeof(GaugePressure), typeof(AbsolutePressure)), Within(-2, 10_000)]
    public Reading? MinInletPressure { get; set; }
}
