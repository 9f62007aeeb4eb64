namespace PumpApi.Inputs.Networks;

internal sealed class LinkValidator : AbstractValidator<LinkInput>
{
    private static readonly LinkPumpValidator PumpAlone = new();

    public LinkValidator()
    {
        RuleFor(link => link.Id)
            .Cascade(CascadeMode.Stop)
            .NotEmpty()
            .WithMessage("Is needed: results and warnings name the link by it.")
            .Must((link, _, context) => !context.Topology().RepeatedLinks.Contains(link))
            .WithFault(link => $"An earlier link has the id {Spelling.Quote(Given(link.Id))}. Give each its own.");
        RuleFor(link => link.From)
            .Needed("the id of the node that it starts at")
            .Must((_, id, context) => !context.Topology().IsUnknown(id))
            .WithFault((link, context) => context.Topology().NoSuchNode(Given(link.From)));
        RuleFor(link => link.To)
            .Needed("the id of the node that it ends at")
            .Must((_, id, context) => !context.Topology().IsUnknown(id))
            .WithFault((link, context) => context.Topology().NoSuchNode(Given(link.To)))
            .RefusedIf(link => link.To is not null && link.To == link.From)
            .WithMessage("Is the node that the link starts at. A link joins two nodes.");

        RuleFor(link => link.Segments)
            .NeededWithItems("a link holds a pump, or else segments, a valve or both")
            .When(link => link is { Pump: null, Valve: null });
        RuleFor(link => link.RequiredPressureDrop)
            .Needed("it is the set point of the sensor")
            .When(link => link.Sensor is true);
        RuleFor(link => link.Switch).CheckedBy(new SwitchValidator());
        RuleFor(link => link.Pattern).NamesAPattern(link => link.Pattern);
        When(
                link => link.DesignFlow is null,
                () => RuleFor(link => link.Segments).EachCheckedBy(new LinkSegmentValidator(hasDesignFlow: false))
            )
            .Otherwise(() =>
                RuleFor(link => link.Segments).EachCheckedBy(new LinkSegmentValidator(hasDesignFlow: true))
            );
        RuleFor(link => link).SetValidator(new ValveRules()).When(link => link.Valve is not null);
        RuleFor(link => link.Pump!.SameAs)
            .Must(
                (link, _, context) => context.Request<NetworkInput>().LinkNamed(link.Pump?.SameAs)?.Pump?.SameAs is null
            )
            .WithMessage("Names a pump that has sameAs itself. Name the one that is written out.")
            .NamesAPump(link => link.Pump?.SameAs)
            .When(link => link.Pump is { SameAs: not null, Original: null });
        RuleFor(link => link)
            .SetValidator(new PumpRules())
            .When(link => link.Pump is { } pump && (pump.SameAs is null || IsSound(pump.Original)));
    }

    /// <summary>
    /// The faults of a pump are named where they were typed, and not again at each link that is the same as it.
    /// </summary>
    private static bool IsSound(LinkPumpInput? original) =>
        original is not null && PumpAlone.Validate(ValidationRun.ContextFor(original)).IsValid;

    private sealed class ValveRules : AbstractValidator<LinkInput>
    {
        public ValveRules() =>
            RuleFor(link => link.Valve)
                .CheckedBy(new ValveValidator())
                .Must((link, _, context) => context.Topology().NodeNamed(HeldNodeOf(link)) is not { IsVessel: true })
                .WithFault(link =>
                    $"""
                        Would hold the pressure at {Spelling.Quote(
                            Given(HeldNodeOf(link))
                        )}, a vessel, whose pressure is
                        fixed. Put a junction between them.
                        """
                );

        private static string? HeldNodeOf(LinkInput link) =>
            link.Valve switch
            {
                { Pressure: null } => null,
                { Type: ValveType.PressureReducing } => link.To,
                { Type: ValveType.PressureSustaining } => link.From,
                _ => null,
            };
    }

    private sealed class PumpRules : AbstractValidator<LinkInput>
    {
        public PumpRules()
        {
            RuleFor(link => link.Pattern)
                .Must((_, id, context) => context.Topology().PatternNamed(id) is not { SuitsASpeed: false })
                .WithMessage(
                    "Multiplies this pump's speed, so each of its factors must be 0, or from 0.01 to 2. For 90% write 0.9."
                )
                .When(link => link.Pump is { HasCurve: true, Adjust: null });
            RuleFor(link => link.Pump!.SleepFlow)
                .Must(
                    (link, flow, context) =>
                        flow is null || context.Topology().NodeNamed(link.Switch?.Tank)?.Tank is { HasABladder: true }
                )
                .WithMessage("Needs a switch on a pressure tank in its link, which rules while the pump sleeps.")
                .When(link => link.Pump is { Staged: true });
            RuleFor(link => link.Pump!.Staged)
                .Must((link, staged, context) => staged is not true || context.Topology().FirstStaged == link)
                .WithMessage("A network takes one staged pump. Give that one the count of all the set's units.");
            RuleFor(link => link.Pump)
                .CheckedBy(PumpAlone)
                .RefusedIf(link => link.Segments is { Count: > 0 } || link.Valve is not null)
                .WithMessage("A pump's link holds nothing else. Put its segments and its valve in links of their own.");
            RuleFor(link => link.Pump)
                .Must((_, _, context) => context.Topology().HasRequirement)
                .WithMessage(
                    "Follows the requirements, and there are none. State a requiredPressure, a requiredFlow, "
                        + "a requiredPressureDrop or a flowControl valve; or give the pump a flow, or a curve "
                        + "without adjust."
                )
                .Must((link, _, context) => context.Topology().FirstFollower?.HasCurve == link.Pump?.HasCurve)
                .WithMessage(
                    "Pumps that follow the requirements share one speed or one head, so they must all have a "
                        + "curve or all have none."
                )
                .When(link => link is { MayOpen: true, Pump.FollowsRequirements: true });
        }
    }
}

/// <summary>A segment in a link, which has no direction of flow.</summary>
internal sealed class LinkSegmentValidator : SegmentValidator
{
    private const string ForLinesOnly =
        "Is for a line only. In a network, give a junction there a requiredPressure, which is a total "
        + "pressure where this is a static one.";

    public LinkSegmentValidator(bool hasDesignFlow)
        : base(new LinkEquipmentValidator(hasDesignFlow)) =>
        RuleFor(segment => segment.AirValve)
            .NotEqual(true)
            .WithMessage(
                "Is for a line only. In a network, give airValve: true to a junction at the crest, or to a point of a profile."
            );

    private sealed class LinkEquipmentValidator : EquipmentValidator
    {
        public LinkEquipmentValidator(bool hasDesignFlow)
        {
            RuleFor(item => item.AtFlow)
                .Needed("its link has no flow valve and no requiredFlow, so give the flow at which this loss holds")
                .When(item => item.ScalesWithFlow && !hasDesignFlow);
            RuleFor(item => item.Exponent)
                .RefusedIf(item => item is { StatesALoss: true, Exponent: > 0 and < 1 })
                .WithMessage(
                    "Must be 0, or 1 or more, in a network. For a fixed drop, as of a backflow preventer, give 0."
                );
            RuleFor(item => item.MinInletPressure).Refused(ForLinesOnly);
            RuleFor(item => item.Control).Refused("Is for a line only. In a network, give the link a valve.");
        }
    }
}
