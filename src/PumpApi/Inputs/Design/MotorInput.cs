namespace PumpApi.Inputs.Design;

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

    /// <summary>Of a motor that is installed already. It is checked, not chosen.</summary>
    [Within(0.001, 1e6)]
    public Power? NameplatePower { get; set; }

    internal static MotorInput Usual { get; } = new();

    internal Drive ToDrive(UnitSystem units) =>
        new()
        {
            Standard = Standard ?? (units == UnitSystem.Us ? MotorStandard.Nema : MotorStandard.Iec),
            Margin = Margin,
            InstalledPower = NameplatePower,
            MotorEfficiency = Efficiency,
            TransmissionEfficiency = TransmissionEfficiency ?? Percentage.FromFraction(1),
            VfdEfficiency = VfdEfficiency ?? Percentage.FromFraction(1),
        };
}
