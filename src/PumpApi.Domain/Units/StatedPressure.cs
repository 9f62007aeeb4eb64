namespace PumpApi.Domain.Units;

/// <summary>A pressure that is given as either gauge or absolute. The default is 0 gauge.</summary>
public readonly record struct StatedPressure
{
    private readonly double pascals;
    private readonly bool isAbsolute;

    private StatedPressure(double pascals, bool isAbsolute)
    {
        this.pascals = pascals;
        this.isAbsolute = isAbsolute;
    }

    public static implicit operator StatedPressure(GaugePressure pressure) => new(pressure.Pascals, false);

    public static implicit operator StatedPressure(AbsolutePressure pressure) => new(pressure.Pascals, true);

    public GaugePressure ToGauge(AbsolutePressure barometric) =>
        GaugePressure.FromPascals(isAbsolute ? pascals - barometric.Pascals : pascals);

    public AbsolutePressure ToAbsolute(AbsolutePressure barometric) =>
        AbsolutePressure.FromPascals(isAbsolute ? pascals : pascals + barometric.Pascals);
}
