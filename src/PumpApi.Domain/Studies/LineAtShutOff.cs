using PumpApi.Domain.Networks.Models;

namespace PumpApi.Domain.Studies;

/// <summary>Holds the segments of a line to their ratings while its pumps run against a closed valve.</summary>
internal static class LineAtShutOff
{
    /// <param name="findings">Takes the checks.</param>
    /// <param name="one">The case.</param>
    /// <param name="atOutlet">The pumps' shut-off pressure in it. Null where that is not known.</param>
    public static void AddChecks(Findings findings, OperatingCase one, GaugePressure? atOutlet)
    {
        var suction = one.System.Suction;
        var atInlet = suction.Conditions.PressureOf(
            (suction.GaugeHead + suction.Line.Level).Meters,
            elevation: default
        );
        AddForLine(findings, suction, one.Working?.Suction, atInlet);

        if (atOutlet is { } known)
        {
            AddForLine(findings, one.System.Discharge, one.Working?.Discharge, known);
            return;
        }

        // No input would give a reciprocating pump a shut-off pressure.
        var needs = one.Point is null ? null : "curve";
        var line = one.System.Discharge;
        foreach (var (index, segment) in line.Run.Segments.Index())
        {
            if (segment.Segment.Rating is not null)
                findings.Add(Check.Lacking(CheckKind.PressureRating, line.Path.Item("segments", index), needs));
        }
    }

    private static void AddForLine(Findings findings, HydraulicLine line, IRunPressures? atDuty, GaugePressure atPump)
    {
        foreach (var (index, segment) in line.Run.Segments.Index())
        {
            if (segment.Segment.Rating is not { } rating)
                continue;

            var pressure = GaugePressure.FromPascals(
                atPump.Pascals - line.Conditions.Liquid.PressureOf(segment.LowestElevation).Pascals
            );
            RatingChecks.AddForShutOff(
                findings,
                line.Path.Item("segments", index),
                rating,
                atDuty?.GreatestIn(index),
                new SegmentPressure(pressure, segment.Segment.Profile?.Lowest)
            );
        }
    }
}
