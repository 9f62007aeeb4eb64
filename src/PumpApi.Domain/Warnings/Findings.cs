namespace PumpApi.Domain.Warnings;

/// <summary>What an assessment has found so far: its checks, their warnings, and the warnings that have no limit.</summary>
internal sealed class Findings
{
    public List<Warning> Warnings { get; } = [];

    public CheckTally Checks { get; init; } = new();

    /// <summary>They are of one instant of a run, so what only the whole run can tell is left to that: a pump has one motor, and solids move on at the greatest velocity.</summary>
    public bool AreOfAnInstant { get; init; }

    public void Add(in Check check)
    {
        Checks.Add(check);
        Warnings.AddIfAny(check.Warning);
    }

    public void Add(WarningCode code, string path, FormattableString message) => Warnings.Add(code, path, message);

    public void Add(WarningCode code, FieldPath path, FormattableString message) => Warnings.Add(code, path, message);

    public void AddIfAny(Warning? warning) => Warnings.AddIfAny(warning);

    public Judgment ToJudgment(bool hasAnswer = true) => new(hasAnswer, Warnings, Checks);
}
