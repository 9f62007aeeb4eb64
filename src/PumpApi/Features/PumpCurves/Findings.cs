namespace PumpApi.Features.PumpCurves;

/// <summary>What is wrong with a file, or doubtful in it, by row and column.</summary>
internal sealed class Findings(CancellationToken aborted)
{
    private const int MostFaults = 50;

    private readonly Faults faults = new();
    private int count;

    public CappedWarnings Warnings { get; } = new();

    /// <summary>The worksheet being read, where there are several.</summary>
    public string? Sheet { get; set; }

    /// <summary>Whether anybody still waits for them.</summary>
    public CancellationToken Aborted => aborted;

    public bool HasFaults => count > 0;

    private string Where => Sheet is null ? "" : $"Sheet {Spelling.Quote(Sheet)}: ";

    public void Fail(string path, string message)
    {
        faults.Add(path, Where + message);
        if (++count == MostFaults)
            ThrowIfAny();
    }

    public void Warn(WarningCode code, string path, FormattableString message) =>
        Warnings.Add(code, path, $"{Where}{message}");

    public void Add(Warning warning) =>
        Warnings.Add(Sheet is null ? warning : warning.About($"Sheet {Spelling.Quote(Sheet)}"));

    public void ThrowIfAny()
    {
        if (HasFaults)
            throw new Refusal(
                400,
                $"The file has faults. Each is in errors, under its row or column; at most {MostFaults} are listed. "
                    + "The query can say how to read it: flow, head, efficiency, power, npshr and pump name columns, "
                    + "sheet a worksheet, and rows the rows to take.",
                faults
            );
    }
}
