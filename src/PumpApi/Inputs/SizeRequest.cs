namespace PumpApi.Inputs;

/// <summary>A system with its design flow.</summary>
[Needs("flow", "suction", "discharge")]
internal sealed class SizeRequest : SystemRequest;

internal sealed class SizeValidator : SystemValidator<SizeRequest>;
