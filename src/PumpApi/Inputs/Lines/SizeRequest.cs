namespace PumpApi.Inputs.Lines;

/// <summary>A system with its design flow.</summary>
[Needs("flow", "suction", "discharge")]
internal sealed class SizeRequest : LineRequest<LineSystemInput>;

internal sealed class SizeValidator : LineRequestValidator<SizeRequest, LineSystemInput>;
