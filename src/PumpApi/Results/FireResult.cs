namespace PumpApi.Results;

/// <summary>One unit of a fire pump, running alone. Its pressures are total and gauge.</summary>
internal sealed class FireResult(FireDuty fire)
{
    /// <summary>At no flow, where constant losses count as 0.</summary>
    public FirePointResult Churn => new(fire.Churn);

    /// <summary>At its rated flow.</summary>
    public FirePointResult Rated => new(fire.Rated);

    /// <summary>At 150% of that.</summary>
    public FirePointResult Overload => new(fire.Overload);

    /// <summary>Where a flow or requirements are stated.</summary>
    public FireDemandResult? Demand =>
        fire.Demand is { } demand ? new(demand.Flow, demand.RequiredPressure, demand.AvailablePressure) : null;

    public static FireResult? Of(FireDuty? fire) => fire is null ? null : new(fire);
}

/// <summary>A fire pump at one flow.</summary>
internal sealed class FirePointResult(FirePoint point)
{
    /// <summary>Through one unit.</summary>
    public VolumeFlow Flow => point.Flow;

    /// <summary>What it adds.</summary>
    public PressureDifference? NetPressure => point.NetPressure;

    /// <summary>What its supply leaves at its inlet.</summary>
    public GaugePressure? SuctionPressure => point.SuctionPressure;

    /// <summary>The two together.</summary>
    public GaugePressure? DischargePressure => point.DischargePressure;

    /// <summary>At its shaft.</summary>
    public Power? AbsorbedPower => point.AbsorbedPower;
}

/// <summary>What the system asks for at a fire pump's outlet.</summary>
/// <param name="Flow">Of all its units.</param>
/// <param name="RequiredPressure">What a pump that is still to be sized would need.</param>
/// <param name="AvailablePressure">What this one gives at that flow. Absent past its curve.</param>
internal sealed record FireDemandResult(
    VolumeFlow Flow,
    GaugePressure RequiredPressure,
    GaugePressure? AvailablePressure
);
