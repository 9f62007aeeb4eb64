namespace PumpApi.Domain.Studies;

/// <summary>Says which pump took the year's energy away from a study whose other powers are known.</summary>
internal static class UnknownEnergy
{
    public static bool IsKnownSomewhere(IEnumerable<PumpStudy> pumps) =>
        pumps.SelectMany(pump => pump.Cases).Any(one => one.Unit?.AbsorbedPower is { Watts: > 0 });

    /// <summary>
    /// Of one pump in a case that has hours. Null where its power is known, or that case warns of it already.
    /// </summary>
    public static Warning? WarningOf(PumpCase pump, IReadOnlyList<Warning> ofItsCase)
    {
        var warning = pump.Assessment?.UnknownPowerIn("the year's energy", pump.Paths.Pump);
        var isSaidAlready = ofItsCase.Any(other =>
            other.Code == WarningCode.PowerUnknown && other.Path == warning?.Path
        );
        return isSaidAlready ? null : warning;
    }
}
