namespace PumpApi.Domain.Networks.Models;

internal static class Heads
{
    /// <summary>The total head, gauge and in meters, of a pressure at a height.</summary>
    public static double HeadOf(this Conditions conditions, StatedPressure pressure, Length elevation) =>
        elevation.Meters + (pressure.ToGauge(conditions.BarometricPressure).Pascals / conditions.Liquid.Weight);

    public static GaugePressure PressureOf(this Conditions conditions, double head, Length elevation) =>
        GaugePressure.FromPascals((head - elevation.Meters) * conditions.Liquid.Weight);
}
