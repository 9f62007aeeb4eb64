namespace PumpApi.Domain.Warnings;

/// <summary>From the least grave to the gravest.</summary>
public enum CheckResult
{
    NotMade,
    Passed,
    Caution,
    Failed,
}

/// <summary>One kind of check over all its places, cases and times. Its figures are those of the worst place.</summary>
public sealed record CheckRow
{
    internal CheckRow(CheckKind kind, CheckResult result, string path)
    {
        Kind = kind;
        Result = result;
        Path = path;
    }

    public CheckKind Kind { get; }

    public string Title => CheckKinds.TitleOf(Kind);

    public CheckResult Result { get; }

    /// <summary>The worst place in the input. Where none was checked, it is the first that was not.</summary>
    public string Path { get; }

    /// <summary>The name of the case that has that place, in a study of several.</summary>
    public string? Case { get; internal init; }

    /// <summary>Where several studies are judged together: the one whose place this is.</summary>
    public string? Study { get; internal init; }

    /// <summary>The figure, in SI. Null where no place was checked.</summary>
    public double? Value { get; internal init; }

    /// <summary>The limit, in SI. Null where no place was checked.</summary>
    public double? Limit { get; internal init; }

    /// <summary>What the figure and its limit are. Null for a plain number.</summary>
    public QuantityKind? Quantity { get; internal init; }

    /// <summary>The places that gave a warning, or were checked in every case and at every time.</summary>
    public int Made { get; internal init; }

    /// <summary>The other places.</summary>
    public int NotMade { get; internal init; }

    /// <summary>The field that the first of those lacks. Null where there is none, or no input would do.</summary>
    public string? Needs { get; internal init; }
}
