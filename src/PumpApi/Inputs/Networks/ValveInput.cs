namespace PumpApi.Inputs.Networks;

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

    /// <summary>A pressure valve's setting; gauge when bare, or a head of the liquid: "30 m".</summary>
    [PressureOrHead, Within(-2, 10_000)]
    public Reading? Pressure { get; set; }

    /// <summary>Wide open: m3/h of water at a drop of 1 bar. Default: no loss.</summary>
    [Within(1e-6, 1e8)]
    [Excludes(nameof(Cv))]
    public double? Kv { get; set; }

    /// <summary>Wide open: gpm of water at a drop of 1 psi.</summary>
    [Within(1e-6, 1e8)]
    public double? Cv { get; set; }

    /// <summary>With kv or cv: how its Kv follows its travel. Default: equalPercentage.</summary>
    public ValveCharacteristic? Characteristic { get; set; }

    /// <summary>With kv or cv: its greatest Kv over the least that it controls. Default: 50.</summary>
    [Within(1.001, 10_000)]
    public double? Rangeability { get; set; }

    /// <summary>F_L of IEC 60534. Default: 0.9.</summary>
    [Within(0.01, 1)]
    public double? RecoveryFactor { get; set; }

    internal Valve ToValve()
    {
        Valve valve = Type switch
        {
            ValveType.FlowControl => new FlowControlValve(Given(Flow)) { MinPressureDrop = MinPressureDrop ?? default },
            ValveType.PressureReducing => new PressureReducingValve(Given(Pressure).ToPressure()),
            _ => new PressureSustainingValve(Given(Pressure).ToPressure()),
        };
        return valve with
        {
            WideOpen = FlowCoefficients.Of(Kv, Cv),
            Characteristic = Characteristic ?? valve.Characteristic,
            Rangeability = Rangeability ?? valve.Rangeability,
            RecoveryFactor = RecoveryFactor ?? valve.RecoveryFactor,
        };
    }
}

/// <summary>After a fault the type is none of the three, so that no setting is then missed or refused.</summary>
internal sealed class ValveTypeReader : EnumReader<ValveType>
{
    protected override ValveType StandIn => (ValveType)(-1);

    protected override string WhyNot(string text) =>
        Spelling.Fold(text) switch
        {
            "prv" =>
                $"{Spelling.Quote(text)} may stand for two kinds. Write pressureReducing for a reducing valve, or pressureSustaining for a relief valve.",
            "psv" or "relief" or "reliefvalve" or "backpressure" =>
                $"Write pressureSustaining for {Spelling.Quote(text)}.",
            "fcv" or "picv" or "balancing" => $"Write flowControl for {Spelling.Quote(text)}.",
            _ => base.WhyNot(text),
        };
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
        RuleFor(valve => valve.Kv)
            .Needed("characteristic and rangeability give the opening of a valve whose kv or cv is known")
            .When(valve => valve.Cv is null && (valve.Characteristic is not null || valve.Rangeability is not null));
    }

    private static bool HoldsFlow(ValveInput valve) => valve.Type == ValveType.FlowControl;

    private static bool HoldsPressure(ValveInput valve) =>
        valve.Type is ValveType.PressureReducing or ValveType.PressureSustaining;
}
