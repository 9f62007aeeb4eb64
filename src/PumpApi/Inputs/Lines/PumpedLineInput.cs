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
        var adjustment = Adjust is { } means ? new Adjustment(means, Given(design)) : null;
        return new OperatingPoint(system, station, ToBasis(liquid), adjustment) { DesignFlow = design };
    }
}

/// <summary>The rules of a line's pumps, where there are any.</summary>
internal class PumpsValidator : AbstractValidator<PumpedLineInput>
{
    public PumpsValidator()
    {
        RuleFor(system => system.Pumps).EachCheckedBy(new CurvePumpValidator());
        RuleFor(system => system.Pump)
            .CheckedBy(new BesideRealPumpsValidator())
            .When(system => system.Pumps is not null);
        RuleFor(system => system.Flow)
            .RefusedIf(system => system is { Adjust: not null, LacksFlow: true })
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
