namespace PumpApi.Features.SystemCurves;

/// <summary>System curves.</summary>
internal sealed class SystemCurveResponse(LineSystemInput request) : UnitsResponse(request)
{
    /// <summary>Those of /size at the design flow, or without one at the largest flow.</summary>
    public required List<WarningResult> Warnings { get; init; }

    /// <summary>The system as posted, at the design flow.</summary>
    public CurvePointResult? DesignPoint { get; init; }

    /// <summary>One for each discharge level.</summary>
    public required List<CurveResult> Curves { get; init; }

    internal string? PumpTag => request.Pump?.Tag;
}
