namespace PumpApi.Domain.Epanet.Laws;

/// <summary>The bore of a pipe or a valve.</summary>
/// <param name="Diameter">In meters.</param>
/// <param name="MinorLoss">In velocity heads.</param>
/// <param name="Cfs">See <see cref="FileUnits.Cfs"/>.</param>
internal readonly record struct FileBore(double Diameter, double MinorLoss, double Cfs)
{
    /// <summary>In m/s: where a law is given its typical slope.</summary>
    public const double UsualVelocity = 0.3;

    public double Feet => Diameter / FileUnits.Foot;

    public double Area => Math.PI * Diameter * Diameter / 4;

    /// <summary>
    /// A velocity head is 0.02517 q² / d⁴ in feet and ft³/s. This gives it in meters, times Q² in m³/s.
    /// </summary>
    public double VelocityHead => InSi(0.02517 / (Feet * Feet * Feet * Feet));

    /// <summary>Turns the r of h = r q² from feet and ft³/s into meters and m³/s.</summary>
    public double InSi(double resistance) => resistance * FileUnits.Foot / (Cfs * Cfs);
}
