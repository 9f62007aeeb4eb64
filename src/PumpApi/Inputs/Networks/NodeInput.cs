namespace PumpApi.Inputs.Networks;

/// <summary>A vessel, where it has a level, or else a junction. Heights are above one datum of your choice.</summary>
[Hint(
    "residualPressure",
    "For a town's main, put it in flowTest, with the flow of the test. For what a user needs, give requiredPressure."
)]
internal sealed class NodeInput : IVesselInput
{
    /// <summary>Unique among the nodes. It keeps its letter case.</summary>
    [Required]
    public string? Id { get; set; }

    /// <summary>Of the liquid surface. It makes the node a vessel, whose head is fixed.</summary>
    [Head, Level]
    public Length? Level { get; set; }

    /// <summary>
    /// In a vessel's gas space. Bare, it is gauge; a unit must be marked gauge or absolute. Default: 0 gauge.
    /// </summary>
    [Reads(typeof(GaugePressure), typeof(AbsolutePressure)), Within(-2, 10_000)]
    [Replaces(nameof(Saturated))]
    public Reading? Pressure { get; set; }

    /// <summary>True puts a vessel at the vapor pressure. Beside pressure, it gives a pure substance its temperature.</summary>
    [Replaces(nameof(Pressure))]
    public bool? Saturated { get; set; }

    /// <summary>A well's pumping test. The level is then that at rest, and falls as the well is drawn from.</summary>
    [MaxLength(SagInputs.MostSteps), Excludes(nameof(FlowTest))]
    public List<PumpingStepInput>? Drawdown { get; set; }

    /// <summary>
    /// The hydrant test of a town's main. The pressure is then the static one, and falls as the main is drawn from.
    /// </summary>
    public FlowTestInput? FlowTest { get; set; }

    /// <summary>True makes a vessel a free outlet, which takes flow and gives none.</summary>
    public bool? Outlet { get; set; }

    /// <summary>Of a junction, which needs it; or of a vessel's nozzle. Default: the vessel's level.</summary>
    [Level]
    public Length? Elevation { get; set; }

    /// <summary>The flow that leaves at a junction; negative where it enters. Default: 0.</summary>
    [Within(-1e7, 1e7)]
    public VolumeFlow? Demand { get; set; }

    /// <summary>A nozzle or a sprinkler at a junction.</summary>
    public EmitterInput? Emitter { get; set; }

    /// <summary>A requirement on a junction's total pressure; gauge when bare, or a head of the liquid: "30 m".</summary>
    [PressureOrHead, Within(-2, 10_000)]
    public Reading? RequiredPressure { get; set; }

    /// <summary>True vents a junction of two links, so that its pressure never falls under the atmosphere's.</summary>
    public bool? AirValve { get; set; }

    /// <summary>Makes a vessel's level move with its net inflow through a run, from level; or its pressure, from pressure.</summary>
    public TankInput? Tank { get; set; }

    /// <summary>What runs into a tank from outside; negative where it leaves. Default: 0.</summary>
    [Within(-1e7, 1e7)]
    public VolumeFlow? Inflow { get; set; }

    /// <summary>The id of a pattern that multiplies its demand or its inflow.</summary>
    public string? Pattern { get; set; }

    /// <summary>Its place in the drawing, in any unit. Default: laid out for you.</summary>
    [Within(-1e12, 1e12)]
    public double? X { get; set; }

    /// <summary>With x; upwards.</summary>
    [Within(-1e12, 1e12)]
    public double? Y { get; set; }

    internal bool HasVesselFields =>
        Pressure is not null || Saturated is true || Outlet is true || Tank is not null || Sags;

    internal bool Sags => Drawdown is not null || FlowTest is not null;

    /// <summary>Also where its level is still missing.</summary>
    internal bool IsVessel => Level is not null || HasVesselFields;

    internal Node ToNode(Conditions conditions, UnitSystem units)
    {
        var position = X is { } x ? new Position(x, Given(Y)) : (Position?)null;
        if (Level is { } level)
        {
            return new Vessel(Given(Id), level)
            {
                Pressure = this.GasPressure(conditions.Liquid),
                Sag = this.ToSag(conditions.BarometricPressure),
                Bladder = Tank?.ToBladder(conditions.BarometricPressure),
                Elevation = Elevation,
                IsOutlet = Outlet ?? false,
                Position = position,
            };
        }

        return new Junction(Given(Id), Given(Elevation))
        {
            Demand = Demand ?? default,
            Emitter = Emitter?.ToEmitter(units),
            HasAirValve = AirValve ?? false,
            RequiredPressure = RequiredPressure?.ToPressure(),
            Position = position,
        };
    }
}

internal sealed class NodeValidator : AbstractValidator<NodeInput>
{
    public NodeValidator()
    {
        RuleFor(node => node.Id)
            .Cascade(CascadeMode.Stop)
            .NotEmpty()
            .WithMessage("Is needed: links name the node by it.")
            .Must((node, _, context) => context.Topology().NodeNamed(node.Id) == node)
            .WithFault(node => $"An earlier node has the id {Spelling.Quote(Given(node.Id))}. Give each its own.");
        RuleFor(node => node)
            .Must((node, _, context) => !context.Topology().IsUntouched(node))
            .WithFault(node => $"No link touches the node {Spelling.Quote(Given(node.Id))}. Join it, or leave it out.");
        RuleFor(node => node).SetValidator(new VesselRules()).When(node => node.IsVessel);
        RuleFor(node => node.Elevation)
            .Needed("a junction's height, which may be 0; or a level, for a vessel")
            .Unless(node => node.IsVessel);
        RuleFor(node => node.RequiredPressure).AboveFullVacuum();
        RuleFor(node => node.AirValve)
            .Must((node, _, context) => context.Topology().LinksAt(node) is 0 or 2)
            .WithFault(
                (node, context) =>
                    $"Is for a junction with two links, and this one has {context.Topology().LinksAt(node)}. Put it on a junction of its own at the crest."
            )
            .When(node => node is { AirValve: true, IsVessel: false });
        RuleFor(node => node.Emitter).CheckedBy(new EmitterValidator());
        RuleFor(node => node.Inflow)
            .Refused("Is for a vessel with a tank. At a junction, give a negative demand.")
            .When(node => node.Tank is null);
        RuleFor(node => node.Pattern).NamesAPattern(node => node.Pattern);
        RuleFor(node => node.X).Needed("a place in the drawing takes both x and y").When(node => node.Y is not null);
        RuleFor(node => node.Y).Needed("a place in the drawing takes both x and y").When(node => node.X is not null);
    }

    private sealed class VesselRules : AbstractValidator<NodeInput>
    {
        private const string JunctionsOnly =
            "Is for junctions only: a vessel's head is fixed, and it gives or takes any flow. Put it on a "
            + "junction beside the vessel.";

        public VesselRules()
        {
            RuleFor(node => node.Level)
                .Needed(
                    "pressure, saturated, outlet, tank, drawdown and flowTest are a vessel's, and a level makes the node one"
                );
            RuleFor(node => node.Level)
                .RefusedIf(node => node.Tank?.Excludes(node.Level) is true)
                .WithFault(node =>
                    $"Must lie within its tank, from {node.Tank?.MinLevel} to {node.Tank?.MaxLevel}. All three are above the datum."
                );
            RuleFor(node => node.Tank).CheckedBy(new TankValidator());
            RuleFor(node => node.Pattern)
                .Refused("Multiplies a junction's demand or a tank's inflow, and this vessel has no tank.")
                .When(node => node.Tank is null);
            RuleFor(node => node.Pressure).IsAGasPressure();
            this.CheckTheSag();
            RuleFor(node => node.Pressure)
                .Needed("the pressure that the tank starts at")
                .Must(
                    (node, pressure, context) =>
                        !(
                            pressure
                                ?.ToPressure()
                                .ToGauge(context.Request<SiteInput>().Barometric)
                                .Pascals.IsUnder(node.Tank?.Precharge?.Pascals ?? double.NaN)
                            ?? false
                        )
                )
                .WithFault(node =>
                    $"Must be no less than the precharge of {node.Tank?.Precharge}, at which the tank is empty."
                )
                .When(node => node.Tank is { HasABladder: true });
            RuleFor(node => node.Tank)
                .Refused(
                    "Does not go with drawdown or flowTest: such a source never runs out. Put the tank on a node of its own."
                )
                .When(node => node.Sags);
            RuleFor(node => node.Outlet)
                .NotEqual(true)
                .WithMessage("Does not go with drawdown or flowTest: an outlet is never drawn from.")
                .When(node => node.Sags);
            RuleFor(node => node.Demand)
                .Refused(JunctionsOnly)
                .When(node => node is { Level: not null, Demand.CubicMetersPerSecond: not 0 });
            RuleFor(node => node.AirValve).NotEqual(true).WithMessage(JunctionsOnly);
            RuleFor(node => node.Emitter).Refused(JunctionsOnly).When(node => node.Level is not null);
            RuleFor(node => node.RequiredPressure).Refused(JunctionsOnly).When(node => node.Level is not null);
        }
    }
}
