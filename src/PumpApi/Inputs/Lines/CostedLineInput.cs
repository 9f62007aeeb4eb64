namespace PumpApi.Inputs.Lines;

/// <summary>
/// A line whose cost is studied. Without cases, its operation states the hours of its one duty.
/// </summary>
internal sealed class CostedLineInput : VariedLineInput
{
    /// <summary>The price of energy, and the hours where there are no cases.</summary>
    public new YearInput? Operation { get; set; }

    internal override double? EnergyPrice => Operation?.EnergyPrice;
}

/// <summary>The price of energy, and the hours of a system without cases.</summary>
internal sealed class YearInput : TariffInput
{
    /// <summary>Where there are no cases.</summary>
    [Within(0, OperationInput.HoursOfAYear)]
    public double? HoursPerYear { get; set; }
}
