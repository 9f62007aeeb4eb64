namespace PumpApi.Domain.Simulation;

/// <summary>What a run adds up and reports of one solution, in SI.</summary>
internal sealed class Sample(int links, int pumps, int watchedNodes)
{
    public double[] Flows { get; } = new double[links];

    /// <summary>At the shafts of all units of each pump. NaN where that is not known.</summary>
    public double[] Watts { get; } = new double[pumps];

    public bool[] Runs { get; } = new bool[pumps];

    /// <summary>How many units of each staged pump run.</summary>
    public int[] Units { get; } = new int[pumps];

    /// <summary>Of the nodes that are watched.</summary>
    public double[] Heads { get; } = new double[watchedNodes];

    /// <summary>Takes the parabolas through three samples of a step, of which the second is at a share of it.</summary>
    public void Interpolate(Sample first, Sample second, Sample third, double shareOfSecond, double share)
    {
        var weightOfSecond = share * (1 - share) / (shareOfSecond * (1 - shareOfSecond));
        var weightOfThird = share * (share - shareOfSecond) / (1 - shareOfSecond);
        Blend(Flows, first.Flows, second.Flows, third.Flows);
        Blend(Watts, first.Watts, second.Watts, third.Watts);
        Blend(Heads, first.Heads, second.Heads, third.Heads);

        // A figure that comes to rest within the step must not swing past its rest.
        void Blend(double[] into, double[] start, double[] middle, double[] end)
        {
            for (var index = 0; index < into.Length; index++)
            {
                var value =
                    start[index]
                    + (weightOfSecond * (middle[index] - start[index]))
                    + (weightOfThird * (end[index] - start[index]));
                var least = Math.Min(middle[index], Math.Min(start[index], end[index]));
                var most = Math.Max(middle[index], Math.Max(start[index], end[index]));
                into[index] = Math.Min(most, Math.Max(least, value));
            }
        }
    }
}
