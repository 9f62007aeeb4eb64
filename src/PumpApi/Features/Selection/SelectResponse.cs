namespace PumpApi.Features.Selection;

/// <summary>Pumps in order of merit.</summary>
internal sealed class SelectResponse(
    SelectRequest request,
    PipingSystem system,
    PumpSelection selection,
    IReadOnlyList<Candidate> ranking
) : UnitsResponse(request.System)
{
    /// <summary>The first of the ranking, if it is suitable.</summary>
    public string? SelectedTag => ranking[0].IsSuitable ? ranking[0].Pump.Tag : null;

    /// <summary>Those of the selected pump.</summary>
    public required List<WarningResult> Warnings { get; init; }

    /// <summary>The suitable ones first, by merit; then the rest, in the order given.</summary>
    public IEnumerable<CandidateResult> Ranking => ranking.Select(candidate => new CandidateResult(candidate));

    internal PipingSystem System => system;

    internal PumpSelection Selection => selection;

    internal IReadOnlyList<Candidate> Candidates => ranking;
}

/// <summary>A candidate, run alone on the system.</summary>
internal sealed class CandidateResult(Candidate candidate)
{
    /// <summary>As given.</summary>
    public string Tag => Given(candidate.Pump.Tag);

    /// <summary>True where there are no reasons against it.</summary>
    public bool Suitable => candidate.IsSuitable;

    /// <summary>Why it is not suitable.</summary>
    public IReadOnlyList<Objection> Reasons => candidate.Objections;

    /// <summary>Of all its units together.</summary>
    public VolumeFlow? Flow => candidate.Flow;

    /// <summary>At its duty.</summary>
    public Length? TotalHead => candidate.TotalHead;

    /// <summary>At its duty.</summary>
    public Percentage? Efficiency => candidate.Unit?.Efficiency;

    /// <summary>Of all its units together.</summary>
    public Power? AbsorbedPower => candidate.AbsorbedPower;

    /// <summary>Absorbed power over flow.</summary>
    public SpecificEnergy? SpecificEnergy => candidate.SpecificEnergy;

    /// <summary>The NPSH available at its duty.</summary>
    public Length? Npsha => candidate.Npsha;

    /// <summary>The NPSH that it requires there.</summary>
    public Length? Npshr => candidate.Unit?.Npshr;

    /// <summary>Its flow over that of its best efficiency point.</summary>
    public double? BepRatio => candidate.Unit?.BepRatio;

    /// <summary>Of the system with this pump.</summary>
    public Verdict Verdict => candidate.Verdict;
}
