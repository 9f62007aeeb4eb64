namespace PumpApi.Systems;

/// <summary>What is known of the pump before a maker's curve is.</summary>
internal sealed class PumpInput
{
    /// <summary>A label, echoed.</summary>
    public string? Tag { get; set; }

    /// <summary>On this liquid. Without it, or waterEfficiency, there is no absorbed power.</summary>
    [Efficiency]
    public Percentage? Efficiency { get; set; }

    /// <summary>The catalogue's efficiency on water, in place of efficiency. It is derated for viscosity.</summary>
    [Efficiency]
    public Percentage? WaterEfficiency { get; set; }

    /// <summary>Head taken off NPSHa. Default: 0.</summary>
    [Within(0, 1000)]
    public Length? NpshMargin { get; set; }

    /// <summary>The NPSH that the pump requires at the design flow.</summary>
    [Within(0.001, 1000)]
    public Length? Npshr { get; set; }

    /// <summary>For the specific speeds, and for a reciprocating pump's acceleration head.</summary>
    [Speed]
    public RotationalSpeed? Speed { get; set; }

    /// <summary>Stages that share the head. Default: 1.</summary>
    [Within(1, 1000)]
    public int? Stages { get; set; }

    /// <summary>True where the impeller has two eyes, each of which takes half the flow.</summary>
    public bool? DoubleSuction { get; set; }

    /// <summary>For a piston or plunger pump. Needs speed.</summary>
    public ReciprocatingInput? Reciprocating { get; set; }
}

/// <summary>A piston or plunger pump.</summary>
internal sealed class ReciprocatingInput
{
    /// <summary>Its cylinders.</summary>
    [Required]
    public ReciprocatingType? Type { get; set; }

    /// <summary>K: about 1.4 for hot water to 2.5 for hot oil.</summary>
    [Required, Within(0.5, 10)]
    public double? LiquidFactor { get; set; }
}

/// <summary>The margins of the rated point.</summary>
internal sealed class MarginsInput
{
    /// <summary>Added to the design flow. Default: 0.</summary>
    [Margin]
    public Percentage? Flow { get; set; }

    /// <summary>Added to the head at that flow. Default: 0.</summary>
    [Margin]
    public Percentage? Head { get; set; }
}

/// <summary>How the motor is chosen.</summary>
internal sealed class MotorInput
{
    /// <summary>The series of sizes. Default: iec, or nema with units us.</summary>
    public MotorStandard? Standard { get; set; }

    /// <summary>Added to the load. Default: 25% under 22 kW, 15% up to 55 kW, and 10% above.</summary>
    [Margin]
    public Percentage? Margin { get; set; }

    /// <summary>Of the motor. Without it there is no input power.</summary>
    [Efficiency]
    public Percentage? Efficiency { get; set; }

    /// <summary>Of a belt or gear. Default: 100.</summary>
    [Efficiency]
    public Percentage? TransmissionEfficiency { get; set; }

    /// <summary>Of a variable-frequency drive. Default: 100.</summary>
    [Efficiency]
    public Percentage? VfdEfficiency { get; set; }
}

/// <summary>How the pump is used.</summary>
internal sealed class OperationInput
{
    /// <summary>Running hours.</summary>
    [Required, Within(0, 8784)]
    public double? HoursPerYear { get; set; }

    /// <summary>For each kWh, in any currency.</summary>
    [Within(0, 1e9)]
    public double? EnergyPrice { get; set; }
}
