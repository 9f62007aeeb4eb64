namespace PumpApi.Results;

/// <summary>
/// One kind of check, at its worst place over all cases and times: the gravest result, and then the least to
/// spare.
/// </summary>
internal sealed class CheckRowResult(CheckRow row, ResultUnits units)
{
    /// <summary>What is compared.</summary>
    public CheckKind Check => row.Kind;

    /// <summary>A few plain words.</summary>
    public string Title => row.Title;

    /// <summary>By the severity of its warning; or notMade, where no place was checked.</summary>
    public CheckResult Result => row.Result;

    /// <summary>The worst place in the input, or else the first that was not checked.</summary>
    public string Path => row.Path;

    /// <summary>Among several cases, the one that has that place.</summary>
    public string? Case => row.Case;

    /// <summary>The figure there.</summary>
    public double? Value => InItsUnit(row.Value);

    /// <summary>The bound that it is held to.</summary>
    public double? Limit => InItsUnit(row.Limit);

    /// <summary>Of value and limit. Absent for a plain number.</summary>
    public string? Unit => row.Value is not null && row.Quantity is { } kind ? units[kind].Symbol : null;

    /// <summary>How many places gave a warning, or were checked in every case and at every time.</summary>
    public int Made => row.Made;

    /// <summary>How many others there are.</summary>
    public int NotMade => row.NotMade;

    /// <summary>The field that the first of those lacks. Absent where no input would do.</summary>
    public string? Needs => row.Needs;

    private double? InItsUnit(double? figure) =>
        figure is { } si && row.Quantity is { } kind ? units[kind].FromSi(si) : figure;
}
