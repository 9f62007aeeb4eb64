namespace PumpApi.Http;

/// <summary>A request with a liquid, whose density turns its mass flows into flows, and its heads into pressures.</summary>
internal interface IStatesALiquid
{
    /// <summary>Where other fields give it. Called before the request is validated.</summary>
    void FindTemperature();

    /// <summary>Null where the liquid is at fault.</summary>
    Density? FindDensity(Faults? unread);
}
