namespace PumpApi.Features.Npsha;

/// <summary>A system with its design flow and a vapor pressure. It needs no discharge line.</summary>
[Needs("flow", "suction")]
internal sealed class NpshaRequest : SystemRequest;

internal sealed class NpshaValidator : SystemValidator<NpshaRequest>
{
    public NpshaValidator() =>
        RuleFor(request => request.Fluid!.VaporPressure)
            .Needed("NPSHa is the head above the vapor pressure")
            .When(request => request.Fluid is { HasVaporPressure: false });
}
