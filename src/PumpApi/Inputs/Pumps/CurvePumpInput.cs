namespace PumpApi.Inputs.Pumps;

/// <summary>A real pump: a maker's curve, and how it is run.</summary>
[Needs("curve")]
internal class CurvePumpInput : MachineInput
{
    /// <summary>What the search for one pump's duty counts as, against the limit on work.</summary>
    internal const int Evaluations = 200;

    /// <summary>Two or more points, in any order, with no flow twice. The curve is never extended past them.</summary>
    [MaxLength(200)]
    public List<CurvePointInput>? Curve { get; set; }

    /// <summary>Of head; quadratic is a least-squares fit to three points or more. Default: pchip.</summary>
    public Interpolation? Interpolation { get; set; }

    /// <summary>Identical units. Default: 1.</summary>
    [Within(1, 100)]
    public int? Count { get; set; }

    /// <summary>
    /// With adjust speed: true runs only as many of its units as is best, at no more than its speed.
    /// </summary>
    public bool? Staged { get; set; }

    /// <summary>The speed of the curve, or a drive's frequency in Hz.</summary>
    [Reads(typeof(RotationalSpeed), typeof(Frequency)), Speed]
    public Reading? CurveSpeed { get; set; }

    /// <summary>As run. With a curve it needs curveSpeed, and is in Hz where that is.</summary>
    [Reads(typeof(RotationalSpeed), typeof(Frequency)), Speed]
    public Reading? Speed { get; set; }

    /// <summary>The impeller diameter of the curve.</summary>
    [Within(1, 30_000)]
    public Diameter? CurveImpeller { get; set; }

    /// <summary>As trimmed. Needs curveImpeller, and is no larger.</summary>
    [Within(1, 30_000)]
    public Diameter? Impeller { get; set; }

    /// <summary>False where the curve is for this liquid already. Default: true.</summary>
    public bool? CorrectForViscosity { get; set; }

    /// <summary>Has it judged as a fire pump.</summary>
    public FireInput? Fire { get; set; }

    /// <summary>
    /// Of a displacement pump: the viscosity that its curve was measured on. With it, a thinner liquid slips more.
    /// </summary>
    [Within(0.005, 1e7)]
    public DynamicViscosity? CurveViscosity { get; set; }

    internal Pump ToPump() =>
        WithItsCurve() with
        {
            Relief = ToRelief(),
            Reciprocating = Reciprocating?.ToReciprocating(),
            IsStatedCentrifugal = Type == PumpTypeInput.Centrifugal,
            Tag = Tag,
            Count = Count ?? 1,
            IsStaged = Staged ?? false,
            Fire = Fire?.ToRating(),
            CurveSpeed =
                CurveSpeed is { } speed && speed.Kind == QuantityKind.Speed
                    ? RotationalSpeed.FromRevolutionsPerSecond(speed.Si)
                    : null,
            CurveFrequency =
                CurveSpeed is { } supply && supply.Kind == QuantityKind.Frequency
                    ? Frequency.FromHertz(supply.Si)
                    : null,
            SpeedRatio = Speed?.Si / CurveSpeed?.Si ?? 1,
            MinFlow = MinFlow,
            MaxTemperatureRise = MaxTemperatureRise,
            Inertia = Inertia,
            CheckValve = CheckValve?.ToCheckValve(),
            CurveImpeller = CurveImpeller,
            ImpellerRatio = Math.Min(1, Impeller?.Meters / CurveImpeller?.Meters ?? 1),
            Stages = Stages ?? 1,
            CorrectForViscosity = CorrectForViscosity ?? true,
        };

    private Pump WithItsCurve()
    {
        var points = Given(Curve).Select(point => point.ToPoint());
        return IsDisplacement
            ? Pump.OfDisplacement(
                new DisplacementCurve(points.Select(DisplacementPoint.Of)) { Viscosity = CurveViscosity }
            )
            : new Pump(new PumpCurve(points, Interpolation ?? Domain.Pumps.Interpolation.Pchip));
    }
}
