using PumpApi.Domain.Surge.Layout;

namespace PumpApi.Domain.Surge.Engine;

/// <summary>
/// A pipe that waves run along. Its inner points are in the field, and its ends are its joints.
/// </summary>
internal sealed class ElasticPipe : PipeRun
{
    private readonly PipeField points;
    private readonly int index;

    public ElasticPipe(
        Conduit conduit,
        Joint start,
        Joint end,
        int reaches,
        PipeField points,
        double step,
        SurgeSystem system
    )
        : base(conduit, start, end, reaches)
    {
        this.points = points;
        index = points.Add(this, step, system);
    }

    public override double HeadAt(int point) => IsInner(point) ? points.HeadAt(index, point) : base.HeadAt(point);

    public override double HighestAt(int point) =>
        IsInner(point) ? points.HighestAt(index, point) : base.HighestAt(point);

    public override double LowestAt(int point) => IsInner(point) ? points.LowestAt(index, point) : base.LowestAt(point);

    public override double FlowAt(int point)
    {
        var (plus, minus) = points.ArrivedAt(index, point);
        if (IsInner(point))
            return (plus - minus) / (2 * Conduit.Impedance);

        return (point == 0 ? Start.Head - minus : plus - End.Head) / Conduit.Impedance;
    }

    private bool IsInner(int point) => point > 0 && point < Last;
}
