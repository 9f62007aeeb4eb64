namespace PumpApi.Inputs;

/// <summary>For a field that takes a head, or a pressure in its place.</summary>
internal static class Heads
{
    /// <summary>Of the liquid pumped.</summary>
    public static Length ToHead(this Reading reading, Liquid liquid) =>
        IsPressure(reading) ? liquid.HeadOf(PressureDifference.FromPascals(reading.Si)) : Length.FromMeters(reading.Si);

    /// <summary>Of specific gravity 1, as in a maker's curve.</summary>
    public static Length ToCurveHead(this Reading reading) =>
        IsPressure(reading)
            ? PressureDifference.FromPascals(reading.Si).HeadAtGravityOne
            : Length.FromMeters(reading.Si);

    public static bool IsPressure(this Reading reading) => reading.Kind == QuantityKind.PressureDifference;
}
