namespace PumpApi.Domain.Epanet.Laws;

/// <summary>A file's pump at its duty.</summary>
internal sealed class FilePerformance(FilePump pump, double speed, VolumeFlow flow, Length? head, Liquid liquid)
    : PumpPerformance(liquid, count: 1, flow)
{
    public override Length? Head => head;

    public override Percentage? Efficiency => pump.EfficiencyAt(Flow.CubicMetersPerSecond, speed);

    /// <summary>EPANET counts the size of the lift, also where a pump is driven past its last head.</summary>
    public override Power? AbsorbedPower => PowerAt(Flow, head?.Meters < 0 ? -head : head);

    /// <summary>EPANET stops a pump that cannot make its head.</summary>
    public override Power? DeadHeadedPower => AbsorbedPower;

    public override double? SpeedRatio => speed;

    public override double? BepRatio =>
        Flow.CubicMetersPerSecond > 0 ? Flow.CubicMetersPerSecond / (speed * pump.BestFlow) : null;

    public override void AddOwnFindings(Findings findings, string path)
    {
        RunningWarnings.AddForSpeed(findings.Warnings, speed, path);

        var last = VolumeFlow.FromCubicMetersPerSecond(speed * pump.Head.LastFlow);
        if (Flow.CubicMetersPerSecond.Exceeds(last.CubicMetersPerSecond))
            findings.Add(
                WarningCode.CurveExtended,
                path,
                $"""
                It runs at {Flow}, past the last point of its curve at {last}. The curve is extended, as EPANET does,
                and a real pump may not get there.
                """
            );
    }
}
