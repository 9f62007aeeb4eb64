using PumpApi.Http.Writing;

namespace PumpApi.Results;

/// <summary>
/// One kind of check, at its worst place over all cases and times: the gravest result, and then the least to
/// spare.
/// </summary>
internal sealed class CheckRowResult(CheckRow row, ResultUnits units) : IRow
{
    private static readonly string[] KindNames = Array.ConvertAll(Enum.GetValues<CheckKind>(), kind =>
        JsonName.Of(kind)
    );
    private static readonly string[] ResultNames = Array.ConvertAll(Enum.GetValues<CheckResult>(), result =>
        JsonName.Of(result)
    );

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

    /// <summary>In a report: the study that has the worst place. It is cases, run, or the name of a surge.</summary>
    public string? Study => row.Study;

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

    bool IRow.IsPlain => Case is null && Study is null;

    void IRow.AddFieldsTo(ref RowText text)
    {
        text.AddText("check"u8, KindNames[(int)Check]);
        text.AddText("title"u8, Title);
        text.AddText("result"u8, ResultNames[(int)Result]);
        text.AddText("path"u8, Path);
        text.AddNumber("value"u8, Value);
        text.AddNumber("limit"u8, Limit);
        if (Unit is { } unit)
            text.AddText("unit"u8, unit);

        text.AddNumber("made"u8, Made);
        text.AddNumber("notMade"u8, NotMade);
        if (Needs is { } needs)
            text.AddText("needs"u8, needs);
    }

    private double? InItsUnit(double? figure) =>
        figure is { } si && row.Quantity is { } kind ? units[kind].FromSi(si) : figure;
}
