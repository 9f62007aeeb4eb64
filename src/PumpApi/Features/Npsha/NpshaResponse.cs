namespace PumpApi.Features.Npsha;

/// <summary>The NPSH available. A result that cannot be known is left out.</summary>
internal sealed class NpshaResponse(LineSystemInput request, SuctionCheck check)
    : SuctionResponse(request, check, request.Pump?.Specified.Efficiency)
{
    /// <summary>Reasons to doubt this result. Often empty.</summary>
    public List<WarningResult> Warnings => DescribeWarnings();

    /// <summary>The first three add up, and the rest come off, to give npsha.</summary>
    public NpshTerms Terms => NpshTerms.Of(Given(Check.Npsh));

    /// <summary>With margins: the raised flow, and NPSHa there.</summary>
    public RatedResult? Rated =>
        Check.RatedFlow is { } flow ? new(flow, null, null, Check.RatedNpsh?.Available, Check.RatedMinimumLevel) : null;

    internal override Judgment Judgment { get; } = check.Judge().With(request.DoubtsOf(check.Suction));
}

/// <summary>The terms of NPSHa.</summary>
/// <param name="PressureHead">Of the vessel, absolute.</param>
/// <param name="Level">Of the liquid surface.</param>
/// <param name="VelocityHead">At that surface.</param>
/// <param name="FrictionHead">Lost in pipe and fittings.</param>
/// <param name="EquipmentHead">Lost in equipment.</param>
/// <param name="VaporPressureHead">The vapor pressure as a head.</param>
/// <param name="AccelerationHead">Of a reciprocating pump.</param>
/// <param name="Margin">pump.npshMargin.</param>
internal sealed record NpshTerms(
    Length PressureHead,
    Length Level,
    Length VelocityHead,
    Length FrictionHead,
    Length EquipmentHead,
    Length VaporPressureHead,
    Length? AccelerationHead,
    Length Margin
)
{
    public static NpshTerms Of(Npsh npsh) =>
        new(
            npsh.Suction.Pressure,
            npsh.Suction.Level,
            npsh.Suction.Velocity,
            npsh.Suction.Friction,
            npsh.Suction.Equipment,
            npsh.VaporPressureHead,
            npsh.AccelerationHead,
            npsh.Margin
        );
}
