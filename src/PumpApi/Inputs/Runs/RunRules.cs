namespace PumpApi.Inputs.Runs;

/// <summary>What holds for a run of a network and of a file alike.</summary>
internal static class RunRules
{
    public const int MostWatched = 100;

    /// <summary>No one knows beforehand how often pumps will start, so every run counts as heavy.</summary>
    public const long Effort = 1_000_000;

    public static Period UsualDuration => Period.FromHours(24);

    /// <summary>Refuses a run whose answer would be too large.</summary>
    public static RunOptions Fitting(this RunOptions options, int tanksAndPumps) =>
        options.Fits(tanksAndPumps)
            ? options
            : throw Refusal.At(
                "reportStep",
                FormattableString.Invariant(
                    $"Gives {options.TimeCount:0} times, each with {1 + tanksAndPumps + options.Watch.Count} numbers. The limits are {RunOptions.MostTimes} times and {RunOptions.MostNumbers} numbers. Give a longer step."
                )
            );
}
