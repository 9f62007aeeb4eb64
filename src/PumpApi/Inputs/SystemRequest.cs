namespace PumpApi.Inputs;

/// <summary>A request that pairs a system with what is asked of it. The two are read apart, from one body.</summary>
internal abstract class SystemRequest : ApiRequest
{
    /// <summary>False where the study counts its own hours, so that an operation may state a price alone.</summary>
    internal virtual bool NeedsHoursOfOperation => true;
}

internal abstract class SystemRequest<TSystem> : SystemRequest, IStatesALiquid
    where TSystem : PresentedInput, IStatesALiquid, new()
{
    [Part]
    public TSystem System { get; } = new();

    internal override UnitSystem UnitSystem => System.UnitSystem;

    internal override ResultUnits AnswerUnits => System.AnswerUnits;

    void IStatesALiquid.FindTemperature() => System.FindTemperature();

    Density? IStatesALiquid.FindDensity(Faults? unread) => System.FindDensity(unread);
}
