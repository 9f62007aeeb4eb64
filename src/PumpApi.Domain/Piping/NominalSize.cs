using System.Globalization;

namespace PumpApi.Domain.Piping;

/// <summary>
/// The name of a pipe size, as NPS in inches and as DN. A pipe that is named by its outer diameter has NPS 0, and that
/// diameter as its DN.
/// </summary>
public readonly record struct NominalSize
{
    internal NominalSize(double inches, int dn)
    {
        Inches = inches;
        Dn = dn;
    }

    public double Inches { get; }

    public int Dn { get; }

    public override string ToString() =>
        Inches > 0 ? string.Create(CultureInfo.InvariantCulture, $"NPS {Inches}") : $"OD {Dn} mm";
}
