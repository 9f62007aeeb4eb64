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
        // Its own judgment holds the line at churn.
        if (one.Point is { HasFirePump: true })
            return;

        var suction = one.System.Suction;
        var atInlet = suction.Conditions.PressureOf(
            (suction.GaugeHead + suction.Line.Level).Meters,
            elevation: default
        );
        RatingChecks.AddForShutOff(findings, suction, one.Working?.Suction, atInlet);

        // At a duty, their own judgment has held the discharge pipes to their relief valves.
        if (one is { HasDisplacementPumps: true, Working: not null })
            return;

        if (atOutlet is { } known)
        {
            RatingChecks.AddForShutOff(findings, one.System.Discharge, one.Working?.Discharge, known);
            return;
        }

        // No input would give a reciprocating pump a shut-off pressure.
        var needs = one.Point is null || one.HasDisplacementPumps ? null : "curve";
        var line = one.System.Discharge;
        foreach (var (index, segment) in line.Run.Segments.Index())
        {
            if (segment.Segment.Rating is not null)
                findings.Add(Check.Lacking(CheckKind.PressureRating, line.Path.Item("segments", index), needs));
        }
    }
}
