namespace PumpApi.Domain.Simulation;

/// <summary>Counts the starts of a pump's units, which join in a fixed order. Times are in seconds.</summary>
internal sealed class StartTally(int units)
{
    private readonly double[] lastStarts = [.. Enumerable.Repeat(double.NegativeInfinity, units)];
    private double shortestCycle = double.PositiveInfinity;
    private int? running;

    /// <summary>After time 0.</summary>
    public int Starts { get; private set; }

    /// <summary>Of the busiest unit.</summary>
    public double? StartsPerHour => double.IsFinite(shortestCycle) && shortestCycle > 0 ? 3600 / shortestCycle : null;

    public void Observe(double time, int nowRunning)
    {
        for (var unit = running ?? nowRunning; unit < nowRunning; unit++)
        {
            Starts++;
            shortestCycle = Math.Min(shortestCycle, time - lastStarts[unit]);
            lastStarts[unit] = time;
        }

        running = nowRunning;
    }

    /// <summary>No cycle is counted from a start before now.</summary>
    public void Forget()
    {
        running = null;
        Array.Fill(lastStarts, double.NegativeInfinity);
    }
}
