using PumpApi.Domain.Data;

namespace PumpApi.Domain.Surge;

/// <summary>The speed of a pressure wave in a pipe that is anchored along its length (Korteweg, 1878).</summary>
public static class WaveSpeeds
{
    private const double UsualPoisson = 0.3;

    private static readonly Dictionary<string, (double Pascals, double Poisson)> Walls = DataTable
        .Read("pipe-walls.csv")
        .ToDictionary(row => row.Text("key"), row => (1e9 * row.Number("modulusGPa"), row.Number("poisson")));

    /// <summary>Null for any substance but water and sea water.</summary>
    public static Modulus? BulkModulusOf(Substance substance, Temperature temperature) =>
        BulkModuli.Of(substance, temperature);

    /// <summary>In m/s. Where something is missing it adds a fault, and gives NaN.</summary>
    internal static double Of(Segment segment, Liquid liquid, FieldPath path, SurgeFaults faults)
    {
        if (segment.WaveSpeed is { } stated)
            return stated.MetersPerSecond;
        if (segment.Bore?.Wall is not var (outer, thickness))
            return faults.Add(
                path.Field("waveSpeed"),
                $"Is needed: the pipe's wall is not known. Give it, or name the pipe by its size and schedule, or by its outer diameter and wall."
            );

        var isListed = Walls.TryGetValue(KeyOfWall(segment), out var wall);
        var elastic = segment.ElasticModulus?.Pascals
            ?? (
                isListed
                    ? wall.Pascals
                    : faults.Add(
                        path.Field("elasticModulus"),
                        $"Is needed: that of this pipe's material is not known. Give it, or a waveSpeed."
                    )
            );
        var bulk = liquid.BulkModulus?.Pascals
            ?? faults.Add(
                "fluid.bulkModulus",
                $"Is needed: only those of water and sea water are known. Give it, or a waveSpeed for every pipe."
            );
        var poisson = isListed ? wall.Poisson : UsualPoisson;
        var meanDiameter = outer.Meters - thickness.Meters;
        var giveOfWall = (1 - (poisson * poisson)) * bulk * meanDiameter / (elastic * thickness.Meters);
        return Math.Sqrt(bulk / liquid.Density.KilogramsPerCubicMeter / (1 + giveOfWall));
    }

    /// <summary>
    /// The vacuum that folds a free, round ring: 2 E / ((1 − ν²) (D/e)³), in pascals. Null where its wall is not
    /// known.
    /// </summary>
    internal static double? CollapseOf(Segment segment)
    {
        if (segment.Bore?.Wall is not var (outer, thickness) || thickness.Meters == 0)
            return null;

        var isListed = Walls.TryGetValue(KeyOfWall(segment), out var wall);
        var elastic = segment.ElasticModulus?.Pascals ?? (isListed ? wall.Pascals : null);
        var poisson = isListed ? wall.Poisson : UsualPoisson;
        var slenderness = (outer.Meters - thickness.Meters) / thickness.Meters;
        return 2 * elastic / ((1 - (poisson * poisson)) * Math.Pow(slenderness, 3));
    }

    /// <summary>The key of its wall's material.</summary>
    internal static string KeyOfWall(Segment segment)
    {
        var schedule = segment.Bore?.Pipe?.Schedule;
        var material = segment.Wall.MaterialIn(schedule);
        if (!material.IsPlastic)
            return material.Key;

        var polymer = segment.Wall.Polymer ?? (schedule is { } named ? PipeMaterials.PolymerOf(named) : null);
        return polymer switch
        {
            Polymer.Pvc => "pvc",
            Polymer.Polyethylene or Polymer.CrossLinkedPolyethylene => "polyethylene",
            null when schedule is null && segment.Bore?.Rating is { IsOfAPlastic: true } => "polyethylene",
            _ => material.Key,
        };
    }
}
