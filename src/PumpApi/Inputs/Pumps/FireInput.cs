namespace PumpApi.Inputs.Pumps;

/// <summary>
/// The rating of a fire pump. Its rules are based on NFPA 20, from secondary sources, and give no approval.
/// </summary>
internal sealed class FireInput
{
    /// <summary>Of one unit. Its curve must reach from zero flow to 150% of this.</summary>
    [Required, Within(1e-9, 1e7)]
    public VolumeFlow? RatedFlow { get; set; }

    /// <summary>The least at its inlet at 150% of that flow. Default: 0 gauge.</summary>
    [Within(-1, 1000)]
    public GaugePressure? MinSuctionPressure { get; set; }

    internal FireRating ToRating() => new(Given(RatedFlow)) { MinSuctionPressure = MinSuctionPressure ?? default };
}
