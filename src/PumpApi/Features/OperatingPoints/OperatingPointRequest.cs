namespace PumpApi.Features.OperatingPoints;

/// <summary>A system, with the design flow optional, and the pumps that run in it.</summary>
[Needs("pumps", "suction", "discharge")]
internal sealed class OperatingPointRequest : LineRequest<PumpedLineInput>;

internal sealed class OperatingPointValidator : LineRequestValidator<OperatingPointRequest, PumpedLineInput>
{
    public OperatingPointValidator() => RuleFor(request => request.System).CheckedInPlace(new NeededPumpsValidator());

    private sealed class NeededPumpsValidator : PumpsValidator
    {
        public NeededPumpsValidator() =>
            RuleFor(system => system.Pumps).NeededWithItems("one pump or more, each with its curve");
    }
}
