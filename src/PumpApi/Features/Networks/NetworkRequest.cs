namespace PumpApi.Features.Networks;

/// <summary>A branched or looped system: a liquid, nodes, and the links between them.</summary>
internal sealed class NetworkRequest : SystemRequest<NetworkInput>
{
    /// <summary>It is not used here. One file may serve for a run and for its time 0.</summary>
    [Part]
    public RunInput Run { get; } = new();

    internal override bool NeedsHoursOfOperation => Run.Duration is null && !System.ChangesWithTime;
}

internal sealed class NetworkValidator : AbstractValidator<NetworkRequest>
{
    public NetworkValidator()
    {
        RuleFor(request => request.System).CheckedInPlace(new NetworkInputValidator());
        RuleFor(request => request.Run.Reporting).CheckedInPlace(new ReportingValidator());
    }
}
