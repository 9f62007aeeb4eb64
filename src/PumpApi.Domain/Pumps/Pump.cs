namespace PumpApi.Domain.Pumps;

/// <summary>A real pump, or several identical ones, and how it is run.</summary>
public sealed record Pump(PumpCurve Curve)
{
    /// <summary>The range of a drive.</summary>
    internal const double LeastSpeedRatio = 0.1;
    internal const double MostSpeedRatio = 1.5;

    public string? Tag { get; init; }

    public int Count
    {
        get;
        init => field = Guard.Count(value);
    } = 1;

    /// <summary>On a drive, it runs only as many of its units as is best, at no more than its speed.</summary>
    public bool IsStaged { get; init; }

    /// <summary>
    /// With those that stand still, where it is staged. <see cref="Count"/> then has those that run.
    /// </summary>
    public int InstalledCount => Count + IdleUnits;

    /// <summary>Makes it a fire pump.</summary>
    public FireRating? Fire { get; init; }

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

    /// <summary>The drive's frequency for the curve, where that is known in place of the shaft's speed.</summary>
    public Frequency? CurveFrequency
    {
        get;
        init => field = Guard.Positive(value);
    }

    /// <summary>The maker's least continuous flow, at the curve's speed.</summary>
    public VolumeFlow? MinFlow
    {
        get;
        init => field = Guard.NotNegative(value);
    }

    /// <summary>Of one unit with its motor, its liquid and any flywheel.</summary>
    public Inertia? Inertia
    {
        get;
        init => field = Guard.Positive(value);
    }

    /// <summary>For a surge. Without one the valve is ideal, and its slam is not checked.</summary>
    public CheckValve? CheckValve { get; init; }

    /// <summary>Of the liquid as it passes the pump. Null is 8 K.</summary>
    public TemperatureDifference? MaxTemperatureRise
    {
        get;
        init => field = Guard.Positive(value);
    }

    public int Stages
    {
        get;
        init => field = Guard.Count(value);
    } = 1;

    /// <summary>False where the curve is for this liquid already.</summary>
    public bool CorrectForViscosity { get; init; } = true;

    /// <summary>
    /// Of a displacement pump. <see cref="Curve"/> then only outlines it, in heads at specific gravity 1.
    /// </summary>
    public DisplacementCurve? Displacement { get; private init; }

    /// <summary>Of a displacement pump.</summary>
    public PumpRelief? Relief { get; init; }

    /// <summary>Of a displacement pump that is one. It needs <see cref="CurveSpeed"/>.</summary>
    public Reciprocating? Reciprocating { get; init; }

    /// <summary>Its curve is a centrifugal pump's, however steep it looks.</summary>
    public bool IsStatedCentrifugal { get; init; }

    private int IdleUnits { get; init; }

    public RotationalSpeed? Speed =>
        CurveSpeed is { } speed
            ? RotationalSpeed.FromRevolutionsPerSecond(speed.RevolutionsPerSecond * SpeedRatio)
            : null;

    public Frequency? Frequency =>
        CurveFrequency is { } frequency ? Units.Frequency.FromHertz(frequency.Hertz * SpeedRatio) : null;

    internal VolumeFlow? MinFlowAsRun => MinFlow * SpeedRatio;

    public Diameter? Impeller =>
        CurveImpeller is { } impeller ? Diameter.FromMeters(impeller.Meters * ImpellerRatio) : null;

    public static Pump OfDisplacement(DisplacementCurve curve) =>
        new(HeadOutline.Of(curve.Points, Density.FromSpecificGravity(1))) { Displacement = curve };

    internal Pump WithUnitsRunning(int units) => this with { Count = units, IdleUnits = InstalledCount - units };
}
