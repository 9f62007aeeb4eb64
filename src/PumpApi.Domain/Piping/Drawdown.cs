using MathNet.Numerics;

namespace PumpApi.Domain.Piping;

/// <summary>One step of a well's pumping test.</summary>
public readonly record struct PumpingStep(VolumeFlow Flow, Length Drawdown);

/// <summary>A well, whose level falls by B Q + C Q² (Jacob, 1947).</summary>
public sealed record Drawdown : Sag
{
    /// <summary>
    /// Fits a straight line of drawdown / Q against Q by least squares. One step gives B alone. Where B or C would
    /// be negative, it is 0 and the other is fitted alone.
    /// </summary>
    public Drawdown(IEnumerable<PumpingStep> steps)
    {
        Steps = [.. steps];
        ArgumentOutOfRangeException.ThrowIfZero(Steps.Count, nameof(steps));
        double[] flows = [.. Steps.Select(step => Guard.Positive(step.Flow, nameof(steps)).CubicMetersPerSecond)];
        double[] specificDrawdowns =
        [
            .. Steps.Zip(flows, (step, flow) => Guard.NotNegative(step.Drawdown, nameof(steps)).Meters / flow),
        ];
        GreatestTestedFlow = VolumeFlow.FromCubicMetersPerSecond(flows.Max());

        var hasSeveralFlows = flows.Max().Exceeds(flows.Min());
        (AquiferLoss, WellLoss) = hasSeveralFlows
            ? Fit.Line(flows, specificDrawdowns)
            : (specificDrawdowns.Average(), 0);
        if (WellLoss < 0)
            (AquiferLoss, WellLoss) = (specificDrawdowns.Average(), 0);
        else if (AquiferLoss < 0)
            (AquiferLoss, WellLoss) = (0, Fit.LineThroughOrigin(flows, specificDrawdowns));
    }

    public IReadOnlyList<PumpingStep> Steps { get; }

    public override VolumeFlow GreatestTestedFlow { get; }

    internal override string Field => "drawdown";

    /// <summary>B, in meters for each m³/s.</summary>
    private double AquiferLoss { get; }

    /// <summary>C, in meters for each (m³/s)².</summary>
    private double WellLoss { get; }

    public override Length LevelFallAt(VolumeFlow drawn)
    {
        var flow = Math.Max(0, drawn.CubicMetersPerSecond);
        return Length.FromMeters((AquiferLoss * flow) + (WellLoss * flow * flow));
    }

    internal override double SlopeAt(VolumeFlow drawn, Liquid liquid) =>
        AquiferLoss + (2 * WellLoss * drawn.CubicMetersPerSecond);
}
