namespace PumpApi.Domain.Pumps;

/// <summary>A pump opens its check valve only if it makes more at no flow than stands across it while it is stopped.</summary>
internal static class StartCheck
{
    /// <summary>
    /// Its head at no flow, where that is under its head at the duty. Only such a drooping curve can fail to start,
    /// because the head across a pump does not rise when it stops.
    /// </summary>
    public static Length? DoubtfulShutOffOf(PumpPerformance pump)
    {
        var runs = pump.Flow.CubicMetersPerSecond > 0;
        return runs && pump.ShutOffHead < pump.Head ? pump.ShutOffHead : null;
    }

    /// <param name="shutOff">Its head at no flow.</param>
    /// <param name="across">The head across it while it is stopped and the other units run.</param>
    /// <param name="path">Of the pump.</param>
    public static Warning? Of(Length shutOff, Length? across, string path) =>
        across is { } head && shutOff.Meters.IsUnder(head.Meters)
            ? new Warning(
                WarningCode.CannotStart,
                $"{path}.curve",
                $"""
                At no flow the pump makes {shutOff}, and while it is stopped {head} stands across it: it never opens its
                check valve, and so does not reach this duty.
                """
            )
            : null;

    /// <param name="shutOff">Its head at no flow, where that is known.</param>
    /// <param name="start">What the start takes.</param>
    /// <param name="path">Of the pump.</param>
    public static Warning? AfterARest(Length? shutOff, RestedStart start, string path) =>
        shutOff is { } made && made.Meters.IsUnder(start.Head.Meters)
            ? new Warning(
                WarningCode.CannotStart,
                $"{path}.curve",
                $"At no flow the pump makes {made}, and it takes {start.Head} to set this liquid moving after a rest."
            )
            : null;
}
