namespace PumpApi.Domain.Hydraulics;

/// <summary>
/// The head that is given up in a discharge line, so that no point which needs a pressure falls under it.
/// </summary>
internal static class Throttling
{
    /// <summary>
    /// Works back from the vessel, because what is throttled for one inlet raises every inlet upstream. Each share is
    /// noted in the working, if there is one.
    /// </summary>
    public static Length Find(SegmentRun run, VolumeFlow flow, Length vesselEnergy, RunFlow? working)
    {
        var energy = vesselEnergy;
        Length total = default;
        for (var index = run.Segments.Count - 1; index >= 0; index--)
        {
            var segment = run.Segments[index];
            var pipe = segment.FrictionAt(flow);
            var energyAtZeroGauge = segment.EndElevation + pipe.Velocity.Head;
            var exitLoss = segment.LossAtEnd(pipe);
            energy += exitLoss;
            if (segment.Segment.AirValve)
            {
                var lift = RaiseTo(energyAtZeroGauge);
                working?.Segments[index].AirValveHead = lift;
            }

            for (var place = segment.Equipment.Length - 1; place >= 0; place--)
            {
                var item = segment.Equipment[place];
                energy += item.Loss.At(flow);
                var forChoking = flow.CubicMetersPerSecond > 0 ? item.InletHeadAgainstChoking(flow) : null;
                var chokingGoverns = forChoking is not null && !(item.MinInletHead > forChoking);
                if ((chokingGoverns ? forChoking : item.MinInletHead) is not { } needed)
                    continue;

                var shortfall = RaiseTo(energyAtZeroGauge + needed);
                if (working is not null && (item.MinInletHead is not null || shortfall.Meters > 0))
                {
                    working.Segments[index].Equipment[place].ThrottlingHead = shortfall;
                    working.Segments[index].Equipment[place].IsChoking = chokingGoverns;
                }
            }

            var startLoss = segment.LossAtStart(pipe);
            var lossAlong = pipe.Head - startLoss - exitLoss;
            var shareLeft = 1.0;
            var airValves = segment.Segment.Profile?.AirValves ?? [];
            for (var valve = airValves.Length - 1; valve >= 0; valve--)
            {
                var point = airValves[valve];
                energy += lossAlong * (shareLeft - segment.ShareBefore(point));
                shareLeft = segment.ShareBefore(point);
                var lift = RaiseTo(segment.ElevationOf(point) + pipe.Velocity.Head);
                working?.Segments[index].NoteLift(point, lift);
            }

            energy += (lossAlong * shareLeft) + startLoss;
        }

        return total;

        Length RaiseTo(Length neededEnergy)
        {
            var lack = Length.Max(default, neededEnergy - energy);
            energy += lack;
            total += lack;
            return lack;
        }
    }
}
