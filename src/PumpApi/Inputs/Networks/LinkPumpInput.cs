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

    /// <summary>Without a curve: the flow of all its units.</summary>
    [Within(1e-9, 1e7)]
    public VolumeFlow? Flow { get; set; }

    /// <summary>On this liquid. Used only where no curve gives one.</summary>
    [Efficiency]
    [Excludes(nameof(WaterEfficiency))]
    public Percentage? Efficiency { get; set; }

    /// <summary>Without a curve: the catalogue's efficiency on water, in place of efficiency. It is derated for viscosity.</summary>
    [Efficiency]
    public Percentage? WaterEfficiency { get; set; }

    /// <summary>Without a curve: true where the impeller has two eyes, each of which takes half the flow.</summary>
    public bool? DoubleSuction { get; set; }

    /// <summary>Head taken off NPSHa, or a pressure of the liquid pumped. Default: 0.</summary>
    [Head(orPressure: true), Within(0, 1000)]
    public Reading? NpshMargin { get; set; }

    /// <summary>Without a curve: the NPSH that it requires, or a pressure of the liquid pumped.</summary>
    [Head(orPressure: true), Within(0.001, 1000)]
    public Reading? Npshr { get; set; }

    /// <summary>Through a run, more gives a warning. Default: 10.</summary>
    [Within(0.01, 3600)]
    public double? MaxStartsPerHour { get; set; }

    internal bool HasCurve => Curve is not null;

    internal bool FollowsRequirements => HasCurve ? Adjust is not null : Flow is null;

    internal Link ToLink(string id, string from, string to, Liquid liquid)
    {
        PumpLink link = HasCurve
            ? new CurvePumpLink(id, from, to, ToPump()) { HasDrive = Adjust is not null }
            : new SizedPumpLink(id, from, to)
            {
                Flow = Flow,
                Count = Count ?? 1,
                Npshr = Npshr?.ToHead(liquid),
                WaterEfficiency = WaterEfficiency,
                Speed = Speed is { } speed ? RotationalSpeed.FromRevolutionsPerSecond(speed.Si) : null,
                Stages = Stages ?? 1,
                Inertia = Inertia,
                DoubleSuction = DoubleSuction ?? false,
            };
        return link with { Tag = Tag, Efficiency = Efficiency, NpshMargin = NpshMargin?.ToHead(liquid) ?? default };
    }
}

internal sealed class LinkPumpValidator : AbstractValidator<LinkPumpInput>
{
    public LinkPumpValidator()
    {
        RuleFor(pump => pump).SetValidator(new CurvePumpValidator()).When(pump => pump.HasCurve);
        RuleFor(pump => pump.Flow)
            .Refused(
                "Is for a pump without a curve. To hold a real pump's flow, give its link a requiredFlow and "
                    + "the pump adjust: speed."
            )
            .When(pump => pump.HasCurve);
        RuleFor(pump => pump.Npshr)
            .Refused("Is for a pump without a curve. Give npshr on the curve's points.")
            .When(pump => pump.HasCurve);
        RuleFor(pump => pump.WaterEfficiency)
            .Refused("Is for a pump without a curve. A curve is corrected for viscosity by its curveSpeed.")
            .When(pump => pump.HasCurve);
        RuleFor(pump => pump.DoubleSuction)
            .Refused("Is for a pump without a curve. Leave it out.")
            .When(pump => pump.HasCurve);
        RuleFor(pump => pump.Speed)
            .RefusedIf(pump => !pump.HasCurve && pump.Speed?.Kind == QuantityKind.Frequency)
            .WithMessage("Give it in rpm: a frequency does not say how fast the shaft turns.");
        RuleFor(pump => pump.Curve)
            .Needed("adjust, curveSpeed, the impellers, minFlow and interpolation describe a maker's curve")
            .When(DescribesACurve);
    }

    private static bool DescribesACurve(LinkPumpInput pump)
    {
        var statesNoRunning = pump is { Adjust: null, CurveSpeed: null, CurveImpeller: null, Impeller: null };
        var statesNoMachine = pump is { MinFlow: null, Interpolation: null, CorrectForViscosity: null };
        return !statesNoRunning || !statesNoMachine;
    }
}
