namespace PumpApi.Domain.Networks;

/// <summary>
/// The gas cushion of a pressure tank. By Boyle's law the tank holds volume × (1 − precharge / pressure) of
/// liquid, in absolute pressures.
/// </summary>
/// <param name="Volume">Of the whole tank.</param>
/// <param name="Precharge">Of its gas while it is empty.</param>
/// <param name="Barometric">At the site.</param>
public sealed record Bladder(Volume Volume, GaugePressure Precharge, AbsolutePressure Barometric)
{
    /// <summary>
    /// No pressure fills it. Past this share its law goes on straight, so that a solver may try any flow.
    /// </summary>
    private const double Fullest = 0.999;

    public Volume Volume { get; } = Guard.Positive(Volume, nameof(Volume));

    private double AbsolutePrecharge => Precharge.Pascals + Barometric.Pascals;

    /// <summary>
    /// The share of its volume that is liquid. It is under 0 at a pressure that it never stands at.
    /// </summary>
    public double FillAt(GaugePressure pressure) => 1 - (AbsolutePrecharge / (pressure.Pascals + Barometric.Pascals));

    public GaugePressure PressureAt(double fill)
    {
        var absolute = AbsolutePrecharge / (1 - Math.Min(fill, Fullest));
        return GaugePressure.FromPascals(
            absolute + (StiffnessAt(fill) * Math.Max(0, fill - Fullest)) - Barometric.Pascals
        );
    }

    /// <summary>dp/d(fill), in pascals.</summary>
    internal double StiffnessAt(double fill) => AbsolutePrecharge / Math.Pow(1 - Math.Min(fill, Fullest), 2);
}
