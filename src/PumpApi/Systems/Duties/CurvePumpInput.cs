using static PumpApi.Systems.SystemMapping;

namespace PumpApi.Systems.Pumps;

/// <summary>A real pump: a maker's curve, and how it is run.</summary>
internal sealed class CurvePumpInput
{
    /// <summary>What the search for one pump's duty counts as, against the limit on work.</summary>
    internal const int Evaluations = 200;

    /// <summary>A label, echoed. Each candidate of /select needs one of its own.</summary>
    public string? Tag { get; set; }

    /// <summary>Two or more points, in any order, with no flow twice. The curve is never extended past them.</summary>
    [Required, MaxLength(200)]
    public List<CurvePointInput>? Curve { get; set; }

    /// <summary>Of head; quadratic is a least-squares fit to three points or more. Default: pchip.</summary>
    public Interpolation? Interpolation { get; set; }

    /// <summary>Identical units. Default: 1.</summary>
    [Within(1, 100)]
    public int? Count { get; set; }

    /// <summary>The speed of the curve.</summary>
    [Speed]
    public RotationalSpeed? CurveSpeed { get; set; }

    /// <summary>As run. Needs curveSpeed.</summary>
    [Speed]
    public RotationalSpeed? Speed { get; set; }

    /// <summary>The impeller diameter of the curve.</summary>
    [Within(1, 30_000)]
    public Diameter? CurveImpeller { get; set; }

    /// <summary>As trimmed. Needs curveImpeller, and is no larger.</summary>
    [Within(1, 30_000)]
    public Diameter? Impeller { get; set; }

    /// <summary>Stages that share the head, for the viscosity correction. Default: 1.</summary>
    [Within(1, 1000)]
    public int? Stages { get; set; }

    /// <summary>False where the curve is for this liquid already. Default: true.</summary>
    public bool? CorrectForViscosity { get; set; }

    internal Pump ToPump() =>
        new(
            new PumpCurve(
                Given(Curve).Select(point => point.ToPoint()),
                Interpolation ?? Domain.Pumps.Interpolation.Pchip
            )
        )
        {
            Tag = Tag,
            Count = Count ?? 1,
            CurveSpeed = CurveSpeed,
            SpeedRatio = Speed?.Rpm / CurveSpeed?.Rpm ?? 1,
            CurveImpeller = CurveImpeller,
            ImpellerRatio = Math.Min(1, Impeller?.Meters / CurveImpeller?.Meters ?? 1),
            Stages = Stages ?? 1,
            CorrectForViscosity = CorrectForViscosity ?? true,
        };
}

/// <summary>A point of a maker's curve.</summary>
internal sealed class CurvePointInput
{
    /// <summary>Through one unit.</summary>
    [Required, Flow]
    public VolumeFlow? Flow { get; set; }

    /// <summary>The total head of one unit.</summary>
    [Required, Within(1e-6, 1e5, OrZero = true)]
    public Length? Head { get; set; }

    /// <summary>Give this or power, or neither.</summary>
    [Within(0.001, 100, OrZero = true)]
    public Percentage? Efficiency { get; set; }

    /// <summary>Shaft power at specific gravity 1.</summary>
    [Within(1e-9, 1e7)]
    public Power? Power { get; set; }

    /// <summary>The NPSH that the pump requires.</summary>
    [Within(0, 1000)]
    public Length? Npshr { get; set; }

    internal CurvePoint ToPoint() =>
        new(Given(Flow), Given(Head))
        {
            Efficiency = Efficiency,
            Power = Power,
            Npshr = Npshr,
        };
}
