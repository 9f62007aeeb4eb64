namespace PumpApi.Inputs.Lines;

/// <summary>A system, with the design flow optional, and the pumps that run in it.</summary>
[Needs("suction", "discharge")]
internal class OperatingPointRequest : SystemRequest
{
    /// <summary>One or more pumps, which run together.</summary>
    [Required, MaxLength(20)]
    public List<CurvePumpInput>? Pumps { get; set; }

    /// <summary>Of all the units. Default: parallel.</summary>
    public Arrangement? Arrangement { get; set; }

    /// <summary>
    /// Makes the pumps deliver the design flow: by one speed ratio (0.1 to 1.5), one impeller ratio (0.5 to 1), or a
    /// discharge valve.
    /// </summary>
    public AdjustBy? Adjust { get; set; }

    internal override long Evaluations => Math.Max(1, CurvePumpInput.Evaluations * (Pumps?.Count ?? 0));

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

/// <summary>The rules of the pumps, where there are any.</summary>
internal abstract class PumpsValidator<T> : SystemValidator<T>
    where T : OperatingPointRequest
{
    protected PumpsValidator()
    {
        RuleFor(request => request.Pumps).EachCheckedBy(new CurvePumpValidator());
        RuleFor(request => request.Flow)
            .RefusedIf(request => request is { Adjust: not null, LacksFlow: true })
            .WithMessage("Is needed: adjust makes the pumps deliver the design flow, which must be above 0.");
    }
}

/// <summary>For a route that takes either pumps or a design flow.</summary>
internal abstract class OptionalPumpsValidator<T> : PumpsValidator<T>
    where T : OperatingPointRequest
{
    protected OptionalPumpsValidator()
    {
        const string WithPumps = "Goes only with pumps.";
        RuleFor(request => request.Pumps)
            .NeededWithItems("one pump or more, or else no list of pumps")
            .When(request => request.Pumps is not null);
        RuleFor(request => request.Flow)
            .Needed("without pumps, give the design flow as flow or massFlow")
            .When(request => request is { Pumps: null, MassFlow: null, Adjust: null });
        RuleFor(request => request.Arrangement).Refused(WithPumps).When(request => request.Pumps is null);
        RuleFor(request => request.Adjust).Refused(WithPumps).When(request => request.Pumps is null);
    }
}

internal sealed class OperatingPointValidator : PumpsValidator<OperatingPointRequest>
{
    public OperatingPointValidator() =>
        RuleFor(request => request.Pumps).NeededWithItems("one pump or more, each with its curve");
}
