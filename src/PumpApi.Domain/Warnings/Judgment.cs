namespace PumpApi.Domain.Warnings;

/// <summary>From the best to the worst.</summary>
public enum Verdict
{
    /// <summary>Every check that applies was made, and no warning is above a note.</summary>
    Passes,

    /// <summary>A check could not be made somewhere.</summary>
    Incomplete,

    /// <summary>A warning is a caution.</summary>
    InDoubt,

    /// <summary>There is no answer, or a warning is critical.</summary>
    Fails,
}

/// <summary>What was checked of an answer and what was not, with its warnings and the verdict that they come to.</summary>
public sealed class Judgment
{
    internal Judgment(bool hasAnswer, IReadOnlyList<Warning> warnings, CheckTally tally)
    {
        HasAnswer = hasAnswer;
        Warnings = warnings;
        Tally = tally;
    }

    public Verdict Verdict
    {
        get
        {
            var gravest = Warnings.Count == 0 ? Severity.Note : Warnings.Max(warning => warning.Severity);
            if (!HasAnswer || gravest == Severity.Critical)
                return Verdict.Fails;
            if (gravest == Severity.Caution)
                return Verdict.InDoubt;
            return Tally.IsComplete ? Verdict.Passes : Verdict.Incomplete;
        }
    }

    /// <summary>False where a status is not ok.</summary>
    public bool HasAnswer { get; }

    /// <summary>One row for each kind of check that applies.</summary>
    public IReadOnlyList<CheckRow> Checks
    {
        get => field ??= Tally.ToRows();
        private init;
    }

    public IReadOnlyList<Warning> Warnings { get; }

    /// <summary>It is never changed.</summary>
    internal CheckTally Tally { get; }

    /// <summary>For a study that found no answer, and so checked nothing.</summary>
    public static Judgment WithoutAnswer(IReadOnlyList<Warning> warnings) =>
        new(hasAnswer: false, warnings, new CheckTally());

    /// <summary>The worst of several cases. Each row and each warning names its case.</summary>
    public static Judgment OfCases(IEnumerable<(string Name, Judgment Judgment)> cases)
    {
        var findings = new Findings();
        var allHaveAnswers = true;
        foreach (var (name, judgment) in cases)
        {
            findings.Checks.Add(judgment.Tally, name);
            findings.Warnings.AddRange(judgment.Warnings.Select(warning => warning.InCase(name)));
            allHaveAnswers &= judgment.HasAnswer;
        }

        return findings.ToJudgment(allHaveAnswers);
    }

    /// <summary>With further warnings after its own, which count in the verdict.</summary>
    public Judgment With(IReadOnlyList<Warning> further) =>
        further.Count == 0 ? this : new(HasAnswer, [.. Warnings, .. further], Tally);

    /// <summary>With further warnings ahead of its own, which count in the verdict.</summary>
    public Judgment WithFirst(IReadOnlyList<Warning> further) =>
        further.Count == 0 ? this : new(HasAnswer, [.. further, .. Warnings], Tally);

    /// <summary>
    /// The worst of several studies of one system. Each row names the first study that has its place.
    /// </summary>
    public static Judgment OfStudies(IReadOnlyList<(string Name, Judgment Judgment)> studies)
    {
        var tally = new CheckTally();
        foreach (var study in studies)
            tally.Add(study.Judgment.Tally);

        static bool ShowsTheSame(CheckRow one, CheckRow other) =>
            (one.Kind, one.Result, one.Path, one.Case, one.Value)
            == (other.Kind, other.Result, other.Path, other.Case, other.Value);
        string StudyOf(CheckRow row) =>
            studies
                .Where(study => study.Judgment.Checks.Any(own => own.Kind == row.Kind))
                .MaxBy(study => study.Judgment.Checks.Any(own => ShowsTheSame(own, row)))
                .Name;
        return new Judgment(
            studies.All(study => study.Judgment.HasAnswer),
            [.. studies.SelectMany(study => study.Judgment.Warnings)],
            tally
        )
        {
            Checks = [.. tally.ToRows().Select(row => row with { Study = StudyOf(row) })],
        };
    }
}
