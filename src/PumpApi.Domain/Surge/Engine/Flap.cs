namespace PumpApi.Domain.Surge.Engine;

/// <summary>A real check valve in a run. It stays wide open while the flow turns, shuts at once, and is then ideal.</summary>
/// <param name="valve">As its maker describes it.</param>
/// <param name="area">In m²: that in which its velocities are taken.</param>
/// <param name="step">In seconds.</param>
/// <param name="isShut">At the start.</param>
internal sealed class Flap(CheckValve valve, double area, double step, bool isShut)
{
    private bool opensWithTheFlow;
    private double? reversedAt;

    /// <summary>In m/s: that at which it shut, or the greatest so far.</summary>
    public double ReverseVelocity { get; private set; }

    /// <summary>Its pump is started, so it is a real valve again once the flow has lifted it.</summary>
    public void OpenWithTheFlow() => opensWithTheFlow = true;

    /// <summary>The bound on the flow in the step that ends at this time, in m³/s.</summary>
    /// <param name="time">In seconds.</param>
    /// <param name="slowing">How fast the flow falls to 0, in m³/s each second.</param>
    public double LeastFlowAt(double time, double slowing)
    {
        if (valve.ClosingTime is { } closingTime)
            isShut |= closingTime.Seconds == 0 || time - (step / 2) > reversedAt + closingTime.Seconds;

        if (isShut)
            return 0;

        return valve.ClosingTime is null
            ? -area * valve.ReverseVelocityAt(Acceleration.FromMetersPerSquareSecond(slowing / area)).MetersPerSecond
            : double.NegativeInfinity;
    }

    /// <param name="flow">At the end of a step.</param>
    /// <param name="leastFlow">Its bound in that step.</param>
    /// <param name="turnedAt">The time within that step at which it fell to 0, if it did.</param>
    public void Observe(double flow, double leastFlow, double? turnedAt)
    {
        if (isShut && opensWithTheFlow && flow > 0)
            (isShut, opensWithTheFlow) = (false, false);

        if (isShut)
            return;

        reversedAt = flow > 0 ? null : reversedAt ?? turnedAt;
        ReverseVelocity = Math.Max(ReverseVelocity, -flow / area);
        isShut = flow <= leastFlow;
    }
}
