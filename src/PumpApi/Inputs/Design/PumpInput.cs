namespace PumpApi.Inputs.Design;

/// <summary>What is known of the pump before a maker's curve is.</summary>
internal sealed class PumpInput
{
    /// <summary>A label, echoed.</summary>
    public string? Tag { get; set; }

    /// <summary>On this liquid. Without it, or waterEfficiency, there is no absorbed power.</summary>
    [Efficiency]
    [Excludes(nameof(WaterEfficiency))]
    public Percentage? Efficiency { get; set; }

    /// <summary>The catalogue's efficiency on water, in place of efficiency. It is derated for viscosity.</summary>
    [Efficiency]
    public Percentage? WaterEfficiency { get; set; }

    /// <summary>Head taken off NPSHa, or a pressure of the liquid pumped. Default: 0.</summary>
    [Head(orPressure: true), Within(0, 1000)]
    public Reading? NpshMargin { get; set; }

    /// <summary>The NPSH that the pump requires at the design flow, or a pressure of the liquid pumped.</summary>
    [Head(orPressure: true), Within(0.001, 1000)]
    public Reading? Npshr { get; set; }

    /// <summary>For the specific speeds, and for a reciprocating pump's acceleration head.</summary>
    [Speed]
    public RotationalSpeed? Speed { get; set; }

    /// <summary>Stages that share the head. Default: 1.</summary>
    [Within(1, 1000)]
    public int? Stages { get; set; }

    /// <summary>True where the impeller has two eyes, each of which takes half the flow.</summary>
    public bool? DoubleSuction { get; set; }

    /// <summary>For a piston or plunger pump. Needs speed.</summary>
    public ReciprocatingInput? Reciprocating { get; set; }

    /// <summary>For a surge: of one unit with its motor, its liquid and any flywheel. Default: estimated from its power and speed.</summary>
    [Within(1e-6, 1e9)]
    public Inertia? Inertia { get; set; }

    internal PumpSpecification ToSpecification(Liquid liquid) =>
        new()
        {
            Efficiency = Efficiency,
            WaterEfficiency = WaterEfficiency,
            NpshMargin = NpshMargin?.ToHead(liquid) ?? default,
            Npshr = Npshr?.ToHead(liquid),
            Speed = Speed,
            Inertia = Inertia,
            Stages = Stages ?? 1,
            DoubleSuction = DoubleSuction ?? false,
            Reciprocating = Reciprocating?.ToReciprocating(),
        };
}

internal sealed class PumpValidator : AbstractValidator<PumpInput>
{
    public PumpValidator()
    {
        RuleFor(pump => pump.Speed)
            .Needed("a reciprocating pump's acceleration head depends on it")
            .When(pump => pump.Reciprocating is not null);
        RuleFor(pump => pump.Reciprocating).CheckedBy(new ReciprocatingValidator());
    }
}
