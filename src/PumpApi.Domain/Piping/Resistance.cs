namespace PumpApi.Domain.Piping;

/// <summary>A loss in velocity heads: K = <paramref name="Turbulent"/> + <paramref name="Viscous"/> / Re.</summary>
public readonly record struct Resistance(double Turbulent, double Viscous = 0)
{
    public static Resistance operator +(Resistance left, Resistance right) =>
        new(left.Turbulent + right.Turbulent, left.Viscous + right.Viscous);

    public static Resistance operator *(Resistance resistance, int count) =>
        new(resistance.Turbulent * count, resistance.Viscous * count);

    /// <summary>K, or null where it depends on Re and nothing flows.</summary>
    public double? At(double reynolds)
    {
        if (Viscous == 0)
            return Turbulent;
        return reynolds > 0 ? Turbulent + (Viscous / reynolds) : null;
    }
}
