namespace PumpApi.Features.Networks;

internal enum ValveType
{
    FlowControl,
    PressureReducing,
    PressureSustaining,
}

/// <summary>
/// A valve that adds whatever loss holds its setting. Where it cannot hold, it is wide open or closed.
/// </summary>
internal sealed class ValveInput
{
    /// <summary>What it holds: the link's flow, the pressure at to, or the pressure at from.</summary>
    [Required, ReadBy<ValveTypeReader>]
    public ValveType? Type { get; set; }

    /// <summary>A flowControl valve's setting. To hold it is a requirement.</summary>
    [Within(1e-9, 1e7, Hint = "For no flow, close the link.")]
    public VolumeFlow? Flow { get; set; }

    /// <summary>What a flowControl valve needs across itself to work. Default: 0.</summary>
    [Within(0, 10_000)]
    public PressureDifference? MinPressureDrop { get; set; }

    /// <summary>A pressure valve's setting; gauge when bare.</summary>
    [Reads(typeof(GaugePressure), typeof(AbsolutePressure)), Within(-2, 10_000)]
    public Reading? Pressure { get; set; }

    /// <summary>Wide open: m3/h of water at a drop of 1 bar. Default: no loss.</summary>
    [Within(1e-6, 1e8)]
    [Excludes(nameof(Cv))]
    public double? Kv { get; set; }

    /// <summary>Wide open: gpm of water at a drop of 1 psi.</summary>
    [Within(1e-6, 1e8)]
    public double? Cv { get; set; }

    internal Valve ToValve()
    {
        var wideOpen = FlowCoefficients.Of(Kv, Cv);
        return Type switch
        {
            ValveType.FlowControl => new FlowControlValve(Given(Flow))
            {
                MinPressureDrop = MinPressureDrop ?? default,
                WideOpen = wideOpen,
            },
            ValveType.PressureReducing => new PressureReducingValve(Given(Pressure).ToPressure())
            {
                WideOpen = wideOpen,
            },
            _ => new PressureSustainingValve(Given(Pressure).ToPressure()) { WideOpen = wideOpen },
        };
    }
}

/// <summary>After a fault the type is none of the three, so that no setting is then missed or refused.</summary>
internal sealed class ValveTypeReader : EnumReader<ValveType>
{
    protected override ValveType StandIn => (ValveType)(-1);
}

internal sealed class ValveValidator : AbstractValidator<ValveInput>
{
    private const string FlowValvesOnly = "Is for a flowControl valve only. Leave it out.";

    public ValveValidator()
    {
        RuleFor(valve => valve.Type).Needed("flowControl, pressureReducing or pressureSustaining");
        RuleFor(valve => valve.Flow).Needed("the flow that the valve holds").When(HoldsFlow);
        RuleFor(valve => valve.Flow).Refused(FlowValvesOnly).When(HoldsPressure);
        RuleFor(valve => valve.MinPressureDrop).Refused(FlowValvesOnly).When(HoldsPressure);
        RuleFor(valve => valve.Pressure)
            .Needed("the pressure that the valve holds")
            .AboveFullVacuum()
            .When(HoldsPressure);
        RuleFor(valve => valve.Pressure)
            .Refused("Is for a pressure valve only. For a flowControl valve give flow.")
            .When(HoldsFlow);
    }

    private static bool HoldsFlow(ValveInput valve) => valve.Type == ValveType.FlowControl;

    private static bool HoldsPressure(ValveInput valve) =>
        valve.Type is ValveType.PressureReducing or ValveType.PressureSustaining;
}
