namespace PumpApi.Inputs.Networks;

internal enum DriveAdjust
{
    Speed,
}

/// <summary>
/// With a curve, a real pump. Without one it is sized: for its flow, or else for the least head that meets every
/// requirement.
/// </summary>
[Needs]
internal sealed class LinkPumpInput : CurvePumpInput
{
    /// <summary>
    /// With a curve: runs it at the least speed ratio, from 0.1 to 1.5, that meets every requirement.
    /// </summary>
    public DriveAdjust? Adjust { get; set; }

    /// <summary>
    /// The id of another link, whose pump this is too, but for the fields that are stated here. The two are one
    /// purchase.
    /// </summary>
    public string? SameAs { get; set; }

    /// <summary>Without a curve: the flow of all its units.</summary>
    [Within(1e-9, 1e7)]
    public VolumeFlow? Flow { get; set; }

    [Part]
    public SpecificationInput Specified { get; } = new();

    /// <summary>Through a run, more gives a warning. Default: 10.</summary>
    [Within(0.01, 3600)]
    public double? MaxStartsPerHour { get; set; }

    /// <summary>
    /// Of a staged pump: while the demands add up to less, its link's switch on a pressure tank rules, and one unit
    /// runs at its speed from on to off.
    /// </summary>
    [Within(1e-9, 1e7)]
    public VolumeFlow? SleepFlow { get; set; }

    /// <summary>With sameAs: the pump that it names, where that may be named.</summary>
    internal LinkPumpInput? Original { get; set; }

    /// <summary>With sameAs: only the fields that were stated beside it.</summary>
    internal LinkPumpInput? AsStated { get; set; }

    internal bool HasCurve => Curve is not null;

    internal bool FollowsRequirements => HasCurve ? Adjust is not null : Flow is null;

    internal Link ToLink(string id, string from, string to, Liquid liquid)
    {
        PumpLink link = HasCurve
            ? new CurvePumpLink(id, from, to, ToPump()) { HasDrive = Adjust is not null, SleepFlow = SleepFlow }
            : new SizedPumpLink(id, from, to) { Flow = Flow, Count = Count ?? 1 };
        RotationalSpeed? speed =
            Speed is { } stated && !HasCurve ? RotationalSpeed.FromRevolutionsPerSecond(stated.Si) : null;
        return link with { Tag = Tag, SameAs = SameAs, Specification = Specified.ToSpecification(this, speed, liquid) };
    }
}

internal sealed class LinkPumpValidator : AbstractValidator<LinkPumpInput>
{
    public LinkPumpValidator()
    {
        RuleFor(pump => pump).SetValidator(new CurvePumpValidator()).When(pump => pump.HasCurve);
        RuleFor(pump => pump.CheckValve).CheckedBy(new CheckValveValidator()).When(pump => !pump.HasCurve);
        When(
            pump => !pump.HasCurve,
            () =>
            {
                Include(new PumpTypeValidator());
                RuleFor(pump => pump.Speed)
                    .Needed("a reciprocating pump has one")
                    .When(pump => pump.Reciprocating is not null);
            }
        );
        RuleFor(pump => pump.Staged)
            .RefusedIf(pump => pump is { Staged: true, Adjust: null })
            .WithMessage("Needs a curve, a count and adjust: speed.");
        RuleFor(pump => pump.SleepFlow)
            .Refused("Is for a staged pump. Leave it out.")
            .When(pump => pump.Staged is not true);
        RuleFor(pump => pump.Adjust)
            .Refused("A fire pump is judged at its own speed. Give that as its speed, and leave adjust out.")
            .When(pump => pump.Fire is not null);
        RuleFor(pump => pump.Flow)
            .Refused(
                "Is for a pump without a curve. To hold a real pump's flow, give its link a requiredFlow and "
                    + "the pump adjust: speed."
            )
            .When(pump => pump.HasCurve);
        RuleFor(pump => pump.Specified.Npshr)
            .Refused("Is for a pump without a curve. Give npshr on the curve's points.")
            .OverridePropertyName("Npshr")
            .When(pump => pump.HasCurve);
        RuleFor(pump => pump.Specified.WaterEfficiency)
            .Refused("Is for a pump without a curve. A curve is corrected for viscosity by its curveSpeed.")
            .OverridePropertyName("WaterEfficiency")
            .When(pump => pump.HasCurve);
        RuleFor(pump => pump.Specified.DoubleSuction)
            .Refused("Is for a pump without a curve. Leave it out.")
            .OverridePropertyName("DoubleSuction")
            .When(pump => pump.HasCurve);
        RuleFor(pump => pump.Speed)
            .RefusedIf(pump => !pump.HasCurve && pump.Speed?.Kind == QuantityKind.Frequency)
            .WithMessage("Give it in rpm: a frequency does not say how fast the shaft turns.");
        RuleFor(pump => pump.Curve)
            .Needed(
                "adjust, fire, curveSpeed, curveViscosity, the impellers and interpolation describe a maker's curve"
            )
            .When(DescribesACurve);
    }

    private static bool DescribesACurve(LinkPumpInput pump)
    {
        var statesNoRunning = pump is { Adjust: null, CurveSpeed: null, CurveImpeller: null, Impeller: null };
        var statesNoMachine =
            pump is { Interpolation: null, CorrectForViscosity: null, Fire: null, CurveViscosity: null };
        return !statesNoRunning || !statesNoMachine;
    }
}
