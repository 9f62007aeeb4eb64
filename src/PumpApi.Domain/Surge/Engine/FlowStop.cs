namespace PumpApi.Domain.Surge.Engine;

/// <summary>Finds between the steps when a pump's flow stops, and how fast it slows until then. In m³/s and seconds.</summary>
/// <param name="startFlow">That it slows from.</param>
/// <param name="step">Of the run.</param>
internal sealed class FlowStop(double startFlow, double step)
{
    private double? halvedAt;

    public double? At { get; private set; }

    /// <summary>The mean from half its starting flow to none.</summary>
    public double? Deceleration => startFlow / 2 / (At - halvedAt);

    /// <summary>Null where the flow did not fall through that level in the step that ends at this time.</summary>
    public static double? TimeOfPassing(double level, double before, double now, double time, double step) =>
        before > level && now <= level ? time - (step * (level - now) / (before - now)) : null;

    public void Observe(double before, double now, double time)
    {
        if (At is not null)
            return;

        halvedAt = TimeOfPassing(startFlow / 2, before, now, time, step) ?? halvedAt;
        At = TimeOfPassing(0, before, now, time, step);
    }

    /// <summary>
    /// Until the flow has stopped: what it would be if that came with the step that ends at this time.
    /// </summary>
    public double DecelerationBy(double time, double flow) =>
        Deceleration ?? (halvedAt is { } since ? startFlow / 2 / (time - since) : flow / step);
}
