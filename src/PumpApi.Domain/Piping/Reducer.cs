namespace PumpApi.Domain.Piping;

/// <summary>The loss at a change of bore, by Crane TP-410.</summary>
internal static class Reducer
{
    /// <summary>K on the velocity head of the downstream bore, for an included angle above 0 and up to 180°.</summary>
    public static double K(Bore upstream, Bore downstream, double angleDegrees)
    {
        var areaRatio = downstream.Area.SquareMeters / upstream.Area.SquareMeters;
        var sine = double.SinPi(angleDegrees / 360);
        var isGradual = angleDegrees < 45;
        var narrows = areaRatio <= 1;
        if (narrows)
        {
            var narrowingFactor = isGradual ? 0.8 * sine : 0.5 * Math.Sqrt(sine);
            return narrowingFactor * (1 - areaRatio);
        }

        // Crane's (1 − β²)² is on the small bore; over β⁴ it is on the large one.
        var wideningFactor = isGradual ? 2.6 * sine : 1;
        return wideningFactor * (areaRatio - 1) * (areaRatio - 1);
    }
}
