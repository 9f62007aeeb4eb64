namespace PumpApi.Domain.Pumps;

/// <summary>Makes a real pump a fire pump. The rules are based on NFPA 20, from secondary sources.</summary>
/// <param name="RatedFlow">Of one unit.</param>
public sealed record FireRating(VolumeFlow RatedFlow)
{
    /// <summary>The overload flow, over the rated one.</summary>
    public const double Overload = 1.5;

    public VolumeFlow RatedFlow { get; } = Guard.Positive(RatedFlow, nameof(RatedFlow));

    /// <summary>The least at its inlet at overload.</summary>
    public GaugePressure MinSuctionPressure { get; init; }

    public VolumeFlow OverloadFlow => RatedFlow * Overload;
}
