using PumpApi.Domain.Networks.Models;
using PumpApi.Domain.Surge.Engine;

namespace PumpApi.Domain.Surge;

/// <summary>The highest and lowest pressures of a run so far.</summary>
internal sealed class Envelopes(Transient run, SurgeSystem system, SurgeLimits limits)
{
    private const int PointsInAll = 200;

    public GaugePressure PressureOf(double head, double elevation) =>
        system.Conditions.PressureOf(head, Length.FromMeters(elevation));

    public static Length DistanceOf(PipeRun pipe, int point) =>
        Length.FromMeters(pipe.Conduit.Length * point / pipe.Last);

    /// <summary>Of a pipe's highest pressure, or of its lowest.</summary>
    public (int Point, GaugePressure Pressure) ExtremeOf(PipeRun pipe, bool highest)
    {
        var sign = highest ? 1 : -1;
        var (best, bestHead) = (0, double.NegativeInfinity);
        for (var point = 0; point <= pipe.Last; point++)
        {
            var head = sign * ((highest ? pipe.HighestAt(point) : pipe.LowestAt(point)) - pipe.ElevationAt(point));
            if (head >= bestHead)
                (best, bestHead) = (point, head);
        }

        return (best, PressureOf(sign * bestHead, elevation: 0));
    }

    public (int Pipe, int Point, GaugePressure Pressure) Extreme(bool highest)
    {
        var extremes = run.Pipes.ConvertAll(pipe => ExtremeOf(pipe, highest));
        var (pipe, (point, pressure)) = extremes
            .Index()
            .MaxBy(found => (highest ? 1 : -1) * found.Item.Pressure.Pascals);
        return (pipe, point, pressure);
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
        SortedSet<int> points = [.. even, top.Point, bottom.Point, all.MaxBy(pipe.HighestAt), all.MinBy(pipe.LowestAt)];
        return new PipeSurge(
            pipe.Conduit.Identity,
            Velocity.FromMetersPerSecond(pipe.Conduit.WaveSpeed),
            top.Pressure,
            bottom.Pressure,
            RangeAt(pipe, 0),
            RangeAt(pipe, pipe.Last)
        )
        {
            UpperLimit = limits.UpperFor(pipe.Conduit.Segment),
            LowerLimit = limits.LowerFor(pipe.Conduit),
            Segment = pipe.Conduit.Segment,
            InitialFlow = VolumeFlow.FromCubicMetersPerSecond(pipe.Conduit.Flow),
            Envelope =
            [
                .. points.Select(point => new EnvelopePoint(
                    DistanceOf(pipe, point),
                    Length.FromMeters(pipe.ElevationAt(point)),
                    Length.FromMeters(pipe.InitialHeadAt(point)),
                    Length.FromMeters(pipe.HighestAt(point)),
                    Length.FromMeters(pipe.LowestAt(point))
                )),
            ],
        };
    }

    private PressureRange RangeAt(PipeRun pipe, int point)
    {
        var elevation = pipe.ElevationAt(point);
        return new PressureRange(
            PressureOf(pipe.InitialHeadAt(point), elevation),
            PressureOf(pipe.HighestAt(point), elevation),
            PressureOf(pipe.LowestAt(point), elevation)
        );
    }
}
