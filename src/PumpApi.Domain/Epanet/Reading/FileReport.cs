namespace PumpApi.Domain.Networks.Epanet;

/// <summary>What is wrong in one line of a file: its section, the text found, and what would do.</summary>
public sealed record FileFault(int Line, string Message);

/// <summary>
/// Gathers a file's faults and warnings by their place in its text. Lines are counted only for those.
/// </summary>
internal sealed class FileReport(ReadOnlyMemory<char> text)
{
    private const int MostFaults = 50;

    private readonly List<(int Offset, string Message)> faults = [];

    public CappedWarnings Warnings { get; } = new();

    public bool HasFaults => faults.Count > 0;

    public bool IsFull => faults.Count >= MostFaults;

    public void Fail(int offset, string message)
    {
        if (!IsFull)
            faults.Add((offset, message));
    }

    public void Warn(WarningCode code, int offset, FormattableString message)
    {
        if (!Warnings.TryCount(code))
            Warnings.Add(code, $"line {LineAt(offset)}", message);
    }

    public List<FileFault> Faults() =>
        [.. faults.OrderBy(fault => fault.Offset).Select(fault => new FileFault(LineAt(fault.Offset), fault.Message))];

    /// <summary>A line ends with LF, CR or both.</summary>
    private int LineAt(int offset)
    {
        var before = text.Span[..offset];
        return 1 + before.Count('\n') + before.Count('\r') - before.Count("\r\n");
    }
}
