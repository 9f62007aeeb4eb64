using PumpApi.Domain.Surge.Engine;

namespace PumpApi.Domain.Surge;

/// <summary>
/// A place in a pipe with the heads that it has had, in meters: a point of the grid, or of the pipe's profile.
/// </summary>
/// <param name="Point">The nearest point of the grid.</param>
/// <param name="Distance">From the start of its segment.</param>
/// <param name="Elevation">Of the pipe.</param>
/// <param name="Initial">At the start.</param>
/// <param name="Highest">So far.</param>
/// <param name="Lowest">So far.</param>
internal readonly record struct PipeSpot(
    int Point,
    double Distance,
    double Elevation,
    double Initial,
    double Highest,
    double Lowest
)
{
    public SurveyPoint? Surveyed { get; init; }

    public static PipeSpot At(PipeRun pipe, int point) =>
        new(
            point,
            DistanceOf(pipe, (double)point / pipe.Last),
            pipe.ElevationAt(point),
            pipe.InitialHeadAt(point),
            pipe.HighestAt(point),
            pipe.LowestAt(point)
        );

    /// <summary>Those of the grid, and then those of the profile.</summary>
    public static IEnumerable<PipeSpot> AllOf(PipeRun pipe, double vaporHead) =>
        Enumerable.Range(0, pipe.Last + 1).Select(point => At(pipe, point)).Concat(OnProfileOf(pipe, vaporHead));

    /// <summary>
    /// Their heads lie between those of the grid's points on either side, and never under the vapor pressure.
    /// </summary>
    public static IEnumerable<PipeSpot> OnProfileOf(PipeRun pipe, double vaporHead)
    {
        if (pipe.Conduit.Stretch is not { } stretch)
            yield break;

        foreach (var (surveyed, (share, height)) in stretch.Points.Zip(stretch.Course))
        {
            var before = Math.Min((int)(share * pipe.Last), pipe.Last - 1);
            var between = (share * pipe.Last) - before;
            double Between(Func<int, double> headAt) => double.Lerp(headAt(before), headAt(before + 1), between);

            var initial = Between(pipe.InitialHeadAt);
            var lowest = Math.Max(Between(pipe.LowestAt), Math.Min(initial, height + vaporHead));
            yield return new PipeSpot(
                before + (int)Math.Round(between),
                DistanceOf(pipe, share),
                height,
                initial,
                Between(pipe.HighestAt),
                lowest
            )
            {
                Surveyed = surveyed,
            };
        }
    }

    private static double DistanceOf(PipeRun pipe, double share) =>
        (pipe.Conduit.Stretch?.Offset ?? 0) + (share * pipe.Conduit.Length);
}
