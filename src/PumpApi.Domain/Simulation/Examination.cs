namespace PumpApi.Domain.Simulation;

/// <summary>Makes /network's checks of one solution after another, with the same state and buffers.</summary>
internal sealed class Examination(NetworkAnalysis analysis)
{
    private readonly Findings findings = new() { AreOfAnInstant = true };
    private NetworkWarnings? checks;
    private NetworkState? state;

    /// <summary>Of the last solution that was examined.</summary>
    public NetworkState State => state ?? throw new InvalidOperationException("Nothing has been examined yet.");

    public CappedWarnings Warnings { get; } = new();

    public CheckTally Checks => findings.Checks;

    /// <param name="mayHaveStarts">A pump may have been started, so it is tried whether it can.</param>
    public void Repeat(bool mayHaveStarts)
    {
        state ??= analysis.StateOf(analysis.Model.Network);
        checks ??= new NetworkWarnings(state, analysis, Warnings, findings);
        state.TakeFrom(analysis.Model, checks.JudgedLinks);
        state.Sizing = analysis.Sizing();

        // What kept a pump from starting still holds later in its run.
        var cannotStart = mayHaveStarts
            ? null
            : Warnings.Kept.Find(static warning => warning.Code == WarningCode.CannotStart);
        Warnings.Clear();
        Checks.Clear();
        checks.AddAll();
        if (mayHaveStarts)
            new StartTrial(state, analysis.Model).AddWarnings(Warnings);
        else if (cannotStart is not null)
            Warnings.Add(cannotStart);
    }
}
