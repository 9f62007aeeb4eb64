namespace PumpApi.Features.Npsha;

/// <summary>A system with its design flow and a vapor pressure. It needs no discharge line.</summary>
[Needs("flow", "suction")]
internal sealed class NpshaRequest : LineRequest<LineSystemInput>;

internal sealed class NpshaValidator : LineRequestValidator<NpshaRequest, LineSystemInput>
{
    public NpshaValidator() =>
        RuleFor(request => request.System.Fluid!.VaporPressure)
            .Needed("NPSHa is the head above the vapor pressure")
            .When(request => request.System.Fluid is { HasVaporPressure: false })
            .OverridePropertyName("Fluid.VaporPressure");
}
