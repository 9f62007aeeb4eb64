namespace PumpApi.Domain.Sizing;

public readonly record struct SystemPoint(
    VolumeFlow Flow,
    Length TotalHead,
    Length FrictionHead,
    Length EquipmentHead,
    Length? Npsha
);

/// <summary>
/// Head against flow, and families of such curves (Sodiki, An Expression for Obtaining Total Heads for Lift Pump
/// Selection).
/// </summary>
public static class SystemCurve
{
    public static SystemPoint PointAt(PipingSystem system, VolumeFlow flow, PumpSpecification pump)
    {
        var balance = system.BalanceAt(flow);
        return new SystemPoint(
            flow,
            balance.TotalHead,
            balance.Friction,
            balance.Equipment,
            Npsh.Of(system.Suction, balance.Suction, flow, pump)?.Available
        );
    }

    /// <summary>Even steps, with both ends included.</summary>
    public static VolumeFlow[] EvenFlows(VolumeFlow first, VolumeFlow last, int count)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(count, 2);
        var flows = new VolumeFlow[count];
        for (var index = 0; index < count; index++)
            flows[index] = VolumeFlow.FromCubicMetersPerSecond(
                double.Lerp(first.CubicMetersPerSecond, last.CubicMetersPerSecond, index / (count - 1.0))
            );
        return flows;
    }

    /// <summary>
    /// The system with another discharge level. The discharge segment at <paramref name="riser"/> grows in length and
    /// rise by the change.
    /// </summary>
    public static PipingSystem AtLevel(PipingSystem system, Length level, int? riser = null)
    {
        var line = system.Discharge.Line;
        Segment[] segments = [.. line.Segments];
        if (riser is { } index)
        {
            var growth = level - line.Level;
            var length = segments[index].Length + growth;
            var rise = segments[index].Rise.GetValueOrDefault() + growth;
            var isZeroButForRounding = Math.Abs(length.Meters) < 1e-9;
            segments[index] = segments[index] with { Length = isZeroButForRounding ? default : length, Rise = rise };
        }

        return new PipingSystem(
            system.Conditions,
            system.Suction.Line,
            line with
            {
                Level = level,
                Segments = segments,
            }
        );
    }
}
