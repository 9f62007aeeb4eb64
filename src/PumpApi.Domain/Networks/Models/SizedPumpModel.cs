using PumpApi.Domain.Networks.Solver;

namespace PumpApi.Domain.Networks;

/// <summary>
/// A pump without a curve. It carries a fixed flow at any head, or else makes a set head at any flow.
/// </summary>
internal sealed class SizedPumpModel(SizedPumpLink link, Liquid liquid) : PumpModel
{
    /// <summary>Null once it follows the requirements.</summary>
    public double? FixedFlow { get; set; } = link.Flow?.CubicMetersPerSecond;

    public double Head { get; set; }

    public override double TypicalSlope => 0;

    public override double LossAt(double flow, out double slope)
    {
        slope = 0;
        return -Head;
    }

    public override void Constrain(ref Edge edge)
    {
        edge.LeastFlow = FixedFlow ?? 0;
        edge.MostFlow = FixedFlow ?? double.PositiveInfinity;
    }

    public override PumpDuty DutyAt(double flow, Length? head, Drive drive)
    {
        var unitFlow = VolumeFlow.FromCubicMetersPerSecond(flow / link.Count);
        var made = FixedFlow is null ? Length.FromMeters(Head) : head;
        return PumpDuty.Of(link.Count, unitFlow, made, link.Efficiency, liquid, drive) with { Npshr = link.Npshr };
    }

    public override void AddWarnings(List<Warning> warnings, PumpDuty duty, Drive drive, string path)
    {
        if (duty.Head is { Meters: < 0 } head)
            warnings.Add(
                WarningCode.NoPumpNeeded,
                $"{path}.flow",
                $"The head is {head}, under 0: at this flow the liquid would run by itself."
            );
        if (duty is { Flow.CubicMetersPerSecond: 0, Head.Meters: > 0 })
            warnings.Add(PumpWarnings.DeadHeaded(path));
        warnings.AddIfAny(duty.Motor?.SizeWarning(path));
    }
}
