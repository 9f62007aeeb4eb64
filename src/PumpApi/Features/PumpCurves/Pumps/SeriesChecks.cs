using PumpApi.Features.PumpCurves.Words;

namespace PumpApi.Features.PumpCurves.Pumps;

/// <summary>Judges by a series' numbers whether it can be what its header says.</summary>
internal static class SeriesChecks
{
    /// <summary>Null where these heads may be a pump's curve.</summary>
    public static string? WhyNoCurve(RawPump pump, CurvesQuery query)
    {
        var points = PointsOf(pump);
        if (query.IsOfDisplacementPumps || points.DistinctBy(point => point.Flow).Count() < 2)
            return null;
        if (HeadSeries.IsLevel(points))
            return "the head is the same at every flow, as a gauge's height is and a pump's is not. Name the pump's head with ?head=";
        return query.Head is null && HeadSeries.RisesThroughout(points)
            ? "the head rises with the flow, as a system's does. If it is the pump's all the same, name its column with ?head="
            : null;
    }

    public static void RefuseTwoCurves(RawPump pump, Findings findings)
    {
        if (HeadSeries.StartOfSecondCurve(PointsOf(pump)) is not { } start)
            return;

        var heads = pump.Heads;
        findings.Fail(
            heads[start].Row.Path,
            $"The flows begin again at {heads[start].Row.Quoted}, with heads that belong to another curve. Name the "
                + $"column that tells the pumps apart with ?pump=, or read one with ?rows={heads[0].Row.Number}-{heads[start - 1].Row.Number}."
        );
    }

    /// <summary>A catalogue repeats the motor's rating in each row.</summary>
    public static void DropConstantPower(RawPump pump, CurvesQuery query, Findings findings)
    {
        var powers = pump.Series.GetValueOrDefault(ColumnKind.Power, []);
        if (query.Power is not null || powers.Count < 3 || powers.Exists(sample => sample.Value != powers[0].Value))
            return;

        pump.Series.Remove(ColumnKind.Power);
        findings.Warn(
            WarningCode.InputNotUsed,
            powers[0].Row.Path,
            $"The power is the same at every flow from here on, so it is taken for the motor's rating and is not used. To use it, name its column with ?power=."
        );
    }

    private static List<CurvePoint> PointsOf(RawPump pump) =>
        pump.Heads.ConvertAll(head => new CurvePoint(
            VolumeFlow.FromCubicMetersPerSecond(head.Flow),
            Length.FromMeters(head.Value)
        ));
}
