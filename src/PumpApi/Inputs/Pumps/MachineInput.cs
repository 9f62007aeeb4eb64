namespace PumpApi.Inputs.Pumps;

/// <summary>What is said of any pump, with a curve or without.</summary>
internal abstract class MachineInput
{
    /// <summary>A label, echoed. Each candidate needs one of its own.</summary>
    public string? Tag { get; set; }

    /// <summary>Stages that share the head, for the specific speed and the viscosity correction. Default: 1.</summary>
    [Within(1, 1000)]
    public int? Stages { get; set; }

    /// <summary>
    /// The maker's least continuous flow of one unit. With a curve, it is that at the curve's speed.
    /// </summary>
    [Flow]
    public VolumeFlow? MinFlow { get; set; }

    /// <summary>By how much the liquid may warm in the pump. Default: 8 K.</summary>
    [Within(0.001, 500)]
    public TemperatureDifference? MaxTemperatureRise { get; set; }

    /// <summary>For a surge: of one unit with its motor, its liquid and any flywheel. Default: estimated from its power and speed.</summary>
    [Within(1e-6, 1e9)]
    public Inertia? Inertia { get; set; }

    /// <summary>
    /// For a surge: its real check valve. Without one the valve is ideal, and its slam is not checked.
    /// </summary>
    public CheckValveInput? CheckValve { get; set; }
}
