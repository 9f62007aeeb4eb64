using PumpApi.Features.PumpCurves.Words;

namespace PumpApi.Features.PumpCurves.Pumps;

/// <summary>
/// The points of a displacement pump's table. Its flows may repeat, so a figure belongs to the pressure in its
/// own row.
/// </summary>
internal static class PointsByPressure
{
    public static IEnumerable<FilePoint> Of(RawPump raw, Findings findings)
    {
        var heads = raw.Heads.DistinctBy(head => (head.Flow, head.Value)).OrderBy(head => head.Value).ToList();
        var points = heads.ConvertAll(head => new FilePoint(
            VolumeFlow.FromCubicMetersPerSecond(head.Flow),
            Length.FromMeters(head.Value)
        ));
        var places = heads.Index().ToLookup(head => (head.Item.Flow, head.Item.Row), head => head.Index);
        foreach (var (kind, samples) in raw.Series.Where(series => series.Key != ColumnKind.Head))
        {
            foreach (var sample in samples)
            {
                if (places[(sample.Flow, sample.Row)].ToList() is [var place])
                    points[place] = WithFigure(points[place], kind, sample.Value);
                else
                    findings.Warn(
                        WarningCode.InputNotUsed,
                        sample.Row.Path,
                        $"The {JsonName.Of(kind)} is not used: its row has no pressure that is its alone."
                    );
            }
        }

        return points;
    }

    private static FilePoint WithFigure(FilePoint point, ColumnKind kind, double value) =>
        kind switch
        {
            ColumnKind.Efficiency => point with { Efficiency = Percentage.FromFraction(value) },
            ColumnKind.Power => point with { Power = Power.FromWatts(value) },
            _ => point with { Npshr = Length.FromMeters(value) },
        };
}
