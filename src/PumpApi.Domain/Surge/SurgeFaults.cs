namespace PumpApi.Domain.Surge;

/// <summary>What a study of surge lacks, or cannot mean, at the path of its input.</summary>
public sealed record SurgeFault(string Path, FormattableString Message);

/// <summary>A study of surge cannot be made as it is stated.</summary>
public sealed class SurgeInputException(IReadOnlyList<SurgeFault> faults)
    : ArgumentException(
        string.Join(
            ' ',
            faults.Select(fault => $"{fault.Path}: {ResultUnits.Of(UnitSystem.Metric).Describe(fault.Message)}")
        )
    )
{
    public IReadOnlyList<SurgeFault> Faults => faults;
}

/// <summary>Gathers the faults, so that all are told at once.</summary>
internal sealed class SurgeFaults
{
    private readonly Dictionary<string, SurgeFault> found = [];

    public static SurgeInputException At(string path, FormattableString message) =>
        new([new SurgeFault(path, message)]);

    /// <summary>Gives NaN, to stand for the figure that is missing.</summary>
    public double Add(string path, FormattableString message)
    {
        found.TryAdd(path, new SurgeFault(path, message));
        return double.NaN;
    }

    public void ThrowIfAny()
    {
        if (found.Count > 0)
            throw new SurgeInputException([.. found.Values]);
    }
}
