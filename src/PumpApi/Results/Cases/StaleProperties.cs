namespace PumpApi.Results.Cases;

/// <summary>A property that is stated does not follow a temperature that a case sets.</summary>
internal static class StaleProperties
{
    public static Warning? Find(FluidInput? posted, FluidInput? inCase)
    {
        if (posted is null || inCase is null || inCase.Temperature == posted.Temperature)
            return null;

        // An oil has no vapor pressure of its own, and one that is stated is high enough for any colder case.
        var isOnTheSafeSide = inCase.FollowsTemperature && inCase.Temperature?.Kelvins < posted.Temperature?.Kelvins;
        (string Name, object? Posted, object? InCase)[] properties =
        [
            (
                "density",
                (object?)posted.Density ?? posted.SpecificGravity,
                (object?)inCase.Density ?? inCase.SpecificGravity
            ),
            (
                "viscosity",
                (object?)posted.Viscosity ?? posted.KinematicViscosity,
                (object?)inCase.Viscosity ?? inCase.KinematicViscosity
            ),
            ("vapor pressure", posted.VaporPressure, isOnTheSafeSide ? null : inCase.VaporPressure),
        ];
        var stated = properties.Where(property => property.InCase is not null).ToList();
        var stale = stated.FindAll(property => Equals(property.Posted, property.InCase));

        // One who sets some of a liquid's stated properties has judged the others.
        var isOverlooked = stale.Count > 0 && stale.Count == stated.Count;
        return isOverlooked
            ? new Warning(
                WarningCode.InputNotUsed,
                "fluid.temperature",
                $"The temperature does not change what is stated: the {string.Join(", the ", stale.Select(property => property.Name))}. Set that too, or set a substance."
            )
            : null;
    }
}
