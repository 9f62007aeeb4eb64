using PumpApi.Domain.Data;

namespace PumpApi.Domain.Piping;

/// <summary>
/// Crane's f_T: the friction factor of clean steel pipe in complete turbulence, whatever the pipe at hand is made of.
/// </summary>
public static class FittingFrictionFactor
{
    private const double SteelRoughnessMillimeters = 0.04572;

    private static readonly Dictionary<double, double> Tabulated = DataTable
        .Read("fitting-friction-factors.csv")
        .ToDictionary(row => row.Number("nominalSize"), row => row.Number("frictionFactor"));

    /// <summary>The value of Crane TP-410M for a size that it lists, else 0.25 / log₁₀(0.04572 mm / 3.7d)².</summary>
    public static double Of(Bore bore)
    {
        if (bore.Pipe is { } pipe && Tabulated.TryGetValue(pipe.Size.Inches, out var factor))
            return factor;
        var log = Math.Log10(SteelRoughnessMillimeters / (3.7 * bore.Diameter.Millimeters));
        return 0.25 / (log * log);
    }
}
