namespace PumpApi.Inputs.Lines;

/// <summary>A system, with the design flow optional, and the pumps that run in it.</summary>
internal class PumpedLineInput : LineSystemInput
{
    /// <summary>One or more pumps, which run together. Where a route can do without them, it takes the design flow instead of their duty.</summary>
    [MaxLength(20)]
    public List<CurvePumpInput>? Pumps { get; set; }

    /// <summary>Of all the units. Default: parallel.</summary>
    public Arrangement? Arrangement { get; set; }

    /// <summary>
    /// Makes the pumps deliver the design flow: by one speed ratio (0.1 to 1.5), one impeller ratio (0.5 to 1), or a
    /// discharge valve.
    /// </summary>
    public AdjustBy? Adjust { get; set; }

    internal bool HasDisplacementPumps => Pumps?.Exists(pump => pump.IsDisplacement) is true;

    internal bool IsStaged => Pumps?.Exists(pump => pump.Staged is true) is true;

    internal override long EvaluationsOfADuty => Math.Max(1, CurvePumpInput.Evaluations * (Pumps?.Count ?? 0));

    internal OperatingPoint ToOperatingPoint()
    {
        var system = ToSystem();
        var liquid = system.Conditions.Liquid;
        var pumps = Given(Pumps).Select(pump => pump.ToPump());
        var station = PumpStation.Of(pumps, Arrangement ?? Domain.Pumps.Arrangement.Parallel, liquid);

        // Only the curves as run can tell: speed, trim and viscosity all move them.
        if (!station.HasCurve)
        {
            FormattableString fault = $"""
                Pumps in series need a flow in common, but one curve ends at {station.MaxFlow} and another starts at
                {station.MinFlow}.
                """;
            throw Refusal.At("pumps", AnswerUnits.Describe(fault));
        }

        var design = DesignFlow(system.Conditions);
        var adjustment = Adjust switch
        {
            null => null,
            _ when LacksFlow => Adjustment.ToNoFlow,
            { } means => new Adjustment(means, Given(design)),
        };
        return new OperatingPoint(system, station, ToBasis(liquid), adjustment) { DesignFlow = design };
    }
}

/// <summary>The rules of a line's pumps, where there are any.</summary>
internal class PumpsValidator : AbstractValidator<PumpedLineInput>
{
    public PumpsValidator()
    {
        RuleFor(system => system.Pumps).EachCheckedBy(new CurvePumpValidator());
        RuleForEach(system => system.Pumps)
            .ChildRules(rules =>
                rules
                    .RuleFor(pump => pump.Staged)
                    .Must(
                        (_, staged, context) =>
                            staged is not true
                            || context.Request<PumpedLineInput>()
                                is {
                                    Adjust: AdjustBy.Speed,
                                    Pumps.Count: 1,
                                    Arrangement: not Domain.Pumps.Arrangement.Series
                                }
                    )
                    .WithMessage("Needs adjust: speed, and a single entry in pumps, whose units run in parallel.")
            )
            .When(system => system.IsStaged);
        RuleFor(system => system.Adjust)
            .NotEqual(AdjustBy.Speed)
            .WithMessage("A fire pump is judged at its own speed. Give that as the pump's speed, and leave adjust out.")
            .When(system => system.Pumps?.Exists(pump => pump.Fire is not null) is true);
        When(
            system => system.HasDisplacementPumps,
            () =>
            {
                RuleFor(system => system.Adjust)
                    .RefusedIf(system => system.Adjust is not (null or AdjustBy.Speed))
                    .WithMessage(
                        "Only its speed adjusts a displacement pump: a valve raises its pressure and leaves its flow. Give speed."
                    );
                RuleFor(system => system.Arrangement)
                    .NotEqual(Domain.Pumps.Arrangement.Series)
                    .WithMessage("In a line, displacement pumps run in parallel only. For a series, use a network.");
                RuleFor(system => system.Pumps)
                    .RefusedIf(system => Given(system.Pumps).Exists(pump => !pump.IsDisplacement))
                    .WithMessage("A line takes no mix of displacement and centrifugal pumps. Use a network.");
            }
        );
        RuleFor(system => system.Pump)
            .CheckedBy(new BesideRealPumpsValidator())
            .When(system => system.Pumps is not null);
        RuleFor(system => system.Flow)
            .RefusedIf(system =>
                system is { Adjust: not null, LacksFlow: true }
                && !(system.IsStaged && system is not { Flow: null, MassFlow: null })
            )
            .WithMessage("Is needed: adjust makes the pumps deliver the design flow, which must be above 0.");
    }
}

/// <summary>For a route that takes either pumps or a design flow.</summary>
internal class OptionalPumpsValidator : PumpsValidator
{
    public OptionalPumpsValidator()
    {
        const string WithPumps = "Goes only with pumps.";
        RuleFor(system => system.Pumps)
            .NeededWithItems("one pump or more, or else no list of pumps")
            .When(system => system.Pumps is not null);
        RuleFor(system => system.Flow)
            .Needed("without pumps, give the design flow as flow or massFlow")
            .When(system => system is { Pumps: null, MassFlow: null, Adjust: null });
        RuleFor(system => system.Arrangement).Refused(WithPumps).When(system => system.Pumps is null);
        RuleFor(system => system.Adjust).Refused(WithPumps).When(system => system.Pumps is null);
    }
}
