namespace PumpApi.Domain.Pumps;

/// <summary>A real pump, or several identical ones, and how it is run.</summary>
public sealed record Pump(PumpCurve Curve)
{
    public string? Tag { get; init; }

    public int Count
    {
        get;
        init => field = Guard.Count(value);
    } = 1;

    public RotationalSpeed? CurveSpeed
    {
        get;
        init => field = Guard.Positive(value);
    }

    /// <summary>The speed as run over that of the curve.</summary>
    public double SpeedRatio
    {
        get;
        init => field = Guard.Positive(value);
    } = 1;

    public Diameter? CurveImpeller
    {
        get;
        init => field = Guard.Positive(value);
    }

    /// <summary>The impeller as trimmed over that of the curve.</summary>
    public double ImpellerRatio
    {
        get;
        init => field = Guard.Within(value, double.Epsilon, 1);
    } = 1;

    public int Stages
    {
        get;
        init => field = Guard.Count(value);
    } = 1;

    /// <summary>False where the curve is for this liquid already.</summary>
    public bool CorrectForViscosity { get; init; } = true;

    public RotationalSpeed? Speed =>
        CurveSpeed is { } speed
            ? RotationalSpeed.FromRevolutionsPerSecond(speed.RevolutionsPerSecond * SpeedRatio)
            : null;

    public Diameter? Impeller =>
        CurveImpeller is { } impeller ? Diameter.FromMeters(impeller.Meters * ImpellerRatio) : null;
}
