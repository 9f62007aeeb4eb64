using PumpApi.Domain.Surge.Layout;

namespace PumpApi.Domain.Surge.Engine;

/// <summary>A pipe in a run: its points, with the highest and lowest head that each has had. In m and m³/s.</summary>
internal abstract class PipeRun(Conduit conduit, Joint start, Joint end, int reaches)
{
    public Conduit Conduit => conduit;

    public Joint Start => start;

    public Joint End => end;

    /// <summary>The index of its last point.</summary>
    public int Last => reaches;

    public double ElevationAt(int point) => conduit.HeightAt((double)point / reaches);

    public double InitialHeadAt(int point) => double.Lerp(conduit.From.Head, conduit.To.Head, (double)point / reaches);

    public virtual double HeadAt(int point) => JointAt(point).Head;

    public virtual double HighestAt(int point) => JointAt(point).Highest;

    public virtual double LowestAt(int point) => JointAt(point).Lowest;

    public abstract double FlowAt(int point);

    private Joint JointAt(int point) => point == 0 ? start : end;
}

/// <summary>A pipe so short that its liquid moves as one body.</summary>
internal sealed class RigidPipe(Conduit conduit, Column column) : PipeRun(conduit, column.From, column.To, reaches: 1)
{
    public override double FlowAt(int point) => column.Flow;
}
