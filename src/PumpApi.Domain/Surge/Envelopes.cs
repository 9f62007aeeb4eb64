using PumpApi.Domain.Networks.Models;
using PumpApi.Domain.Surge.Engine;

namespace PumpApi.Domain.Surge;

/// <summary>The highest and lowest pressures of a run so far.</summary>
internal sealed class Envelopes(Transient run, SurgeSystem system, SurgeLimits limits)
{
    private const int PointsInAll = 200;

    public GaugePressure PressureOf(double head, double elevation) =>
        system.Conditions.PressureOf(head, Length.FromMeters(elevation));

    /// <summary>Of a pipe's highest pressure, or of its lowest.</summary>
    public (PipeSpot Spot, GaugePressure Pressure) ExtremeOf(PipeRun pipe, bool highest)
    {
        var sign = highest ? 1 : -1;
        var (best, bestHead) = (default(PipeSpot), double.NegativeInfinity);
        foreach (var spot in PipeSpot.AllOf(pipe, system.VaporHead))
        {
            var head = sign * ((highest ? spot.Highest : spot.Lowest) - spot.Elevation);
            if (head >= bestHead)
                (best, bestHead) = (spot, head);
        }

        return (best, PressureOf(sign * bestHead, elevation: 0));
    }

    public (int Pipe, PipeSpot Spot, GaugePressure Pressure) Extreme(bool highest)
    {
        var extremes = run.Pipes.ConvertAll(pipe => ExtremeOf(pipe, highest));
        var (pipe, (spot, pressure)) = extremes
            .Index()
            .MaxBy(found => (highest ? 1 : -1) * found.Item.Pressure.Pascals);
        return (pipe, spot, pressure);
    }

    public List<PipeSurge> ToRecords()
    {
        var spacing = system.Pipes.Sum(pipe => pipe.Length) / PointsInAll;
        return run.Pipes.ConvertAll(pipe =>
            RecordOf(pipe, (int)Math.Clamp(Math.Round(pipe.Conduit.Length / spacing), 1, pipe.Last))
        );
    }

    private PipeSurge RecordOf(PipeRun pipe, int stretches)
    {
        var (top, bottom) = (ExtremeOf(pipe, highest: true), ExtremeOf(pipe, highest: false));
        var all = Enumerable.Range(0, pipe.Last + 1);
        var even = Enumerable.Range(0, stretches + 1).Select(stretch => (int)((long)stretch * pipe.Last / stretches));
        var onProfile = PipeSpot.OnProfileOf(pipe, system.VaporHead).ToList();
        var onGrid = even.Concat([all.MaxBy(pipe.HighestAt), all.MinBy(pipe.LowestAt)])
            .Select(point => PipeSpot.At(pipe, point));
        var corners = onProfile.Count <= stretches ? onProfile : [];
        var spots = onGrid
            .Concat([top.Spot, bottom.Spot, .. corners])
            .DistinctBy(spot => Math.Round(spot.Distance, 6))
            .OrderBy(spot => spot.Distance);
        return new PipeSurge(
            pipe.Conduit.Identity,
            Velocity.FromMetersPerSecond(pipe.Conduit.WaveSpeed),
            top.Pressure,
            bottom.Pressure,
            RangeAt(PipeSpot.At(pipe, 0)),
            RangeAt(PipeSpot.At(pipe, pipe.Last))
        )
        {
            UpperLimit = limits.UpperFor(pipe.Conduit.Segment),
            LowerLimit = limits.LowerFor(pipe.Conduit),
            Segment = pipe.Conduit.Segment,
            InitialFlow = VolumeFlow.FromCubicMetersPerSecond(pipe.Conduit.Flow),
            Envelope =
            [
                .. spots.Select(spot => new EnvelopePoint(
                    Length.FromMeters(spot.Distance),
                    Length.FromMeters(spot.Elevation),
                    Length.FromMeters(spot.Initial),
                    Length.FromMeters(spot.Highest),
                    Length.FromMeters(spot.Lowest)
                )),
            ],
            Profile =
            [
                .. from spot in onProfile
                let surveyed = spot.Surveyed
                where surveyed is not null
                select new ProfileSurge(surveyed, RangeAt(spot)),
            ],
        };
    }

    private PressureRange RangeAt(PipeSpot spot) =>
        new(
            PressureOf(spot.Initial, spot.Elevation),
            PressureOf(spot.Highest, spot.Elevation),
            PressureOf(spot.Lowest, spot.Elevation)
        );
}
