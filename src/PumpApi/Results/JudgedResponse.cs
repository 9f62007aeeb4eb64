using System.Text.Json.Serialization;

namespace PumpApi.Results;

/// <summary>What every result has that judges a design.</summary>
internal abstract class JudgedResponse(UnitsRequest request) : UnitsResponse(request)
{
    /// <summary>
    /// The first that holds: fails, without an answer or with a critical warning; inDoubt, with a caution;
    /// incomplete, where a check could not be made; else passes.
    /// </summary>
    [JsonPropertyOrder(-1)]
    public Verdict Verdict => Judgment.Verdict;

    /// <summary>
    /// One row for each kind of check that applies, at its worst place. The result of one case among several has
    /// none.
    /// </summary>
    public IEnumerable<CheckRowResult>? Checks =>
        IsOfOneCase ? null : Judgment.Checks.Select(row => new CheckRowResult(row, AnswerUnits));

    internal abstract Judgment Judgment { get; }

    /// <summary>It stands within the answer of a study, which lists the checks of all its cases.</summary>
    internal bool IsOfOneCase { get; init; }

    /// <summary>Whose nodes and links the paths count, in a case or in the whole. Null for a line.</summary>
    internal virtual Network? NetworkIn(string? inCase) => null;

    protected List<WarningResult> DescribeWarnings() => Request.InItsUnits(Judgment.Warnings);
}
