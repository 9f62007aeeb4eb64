namespace PumpApi.Features.LineSize;

/// <summary>The sizes that were tried.</summary>
internal sealed class LineSizeResponse(LineSizeRequest request, LineSizing sizing) : UnitsResponse(request.System)
{
    /// <summary>The first of sizes that meets the limits, if one does.</summary>
    public LineSizeResult? SelectedSize => sizing.Selected is { } option ? LineSizeResult.Of(option) : null;

    /// <summary>Reasons to doubt this result. Often empty.</summary>
    public required List<WarningResult> Warnings { get; init; }

    /// <summary>By size.</summary>
    public IEnumerable<LineSizeResult> Sizes => sizing.Options.Select(LineSizeResult.Of);
}

/// <summary>The flow in one size.</summary>
/// <param name="NominalSize">NPS, in inches; 0 for a PE-SDR or Cu-X pipe.</param>
/// <param name="Dn">The same size as DN; for a PE-SDR or Cu-X pipe, its outer diameter in mm.</param>
/// <param name="InnerDiameter">The bore.</param>
/// <param name="Velocity">At the design flow.</param>
/// <param name="Reynolds">The Reynolds number.</param>
/// <param name="HeadLossPer100">In m per 100 m, which is also ft per 100 ft.</param>
/// <param name="MeetsLimits">Whether it is within both limits.</param>
/// <param name="OuterDiameter">Outside.</param>
internal sealed record LineSizeResult(
    double NominalSize,
    int Dn,
    Diameter InnerDiameter,
    Velocity Velocity,
    double Reynolds,
    double HeadLossPer100,
    bool MeetsLimits,
    Diameter OuterDiameter
)
{
    public static LineSizeResult Of(PipeOption option) =>
        new(
            option.Pipe.Size.Inches,
            option.Pipe.Size.Dn,
            option.Pipe.InnerDiameter,
            option.Velocity,
            option.Reynolds,
            option.HeadLossPer100,
            option.MeetsLimits,
            option.Pipe.OuterDiameter
        );
}
