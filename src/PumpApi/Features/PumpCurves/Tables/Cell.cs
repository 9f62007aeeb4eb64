using System.Globalization;
using System.Text.RegularExpressions;

namespace PumpApi.Features.PumpCurves.Tables;

/// <summary>A cell, as a spreadsheet shows it.</summary>
/// <param name="Text">Trimmed.</param>
/// <param name="Number">Where a workbook holds it as one.</param>
/// <param name="ShownUnit">What the format of such a number writes after it, such as %.</param>
internal readonly partial record struct Cell(string Text, double? Number = null, string ShownUnit = "")
{
    public static Cell Empty { get; } = new("");

    /// <summary>A formula that was saved without its result.</summary>
    public static Cell Uncalculated { get; } = new("#FORMULA!");

    public bool IsEmpty => Text.Length == 0;

    /// <summary>Such as #DIV/0!, in any of a spreadsheet's languages.</summary>
    public bool IsAnError => Number is null && ErrorValue().IsMatch(Text);

    public bool HasNoValue => IsEmpty || IsAnError || (Number is null && NoValue().IsMatch(Text));

    public bool StartsLikeANumber => Number is not null || NumberStart().IsMatch(Text);

    public bool IsABareNumber => Number is not null || BareNumber().IsMatch(Text);

    public static Cell Of(double number, string shownUnit = "") =>
        new(string.Create(CultureInfo.InvariantCulture, $"{number:G15} {shownUnit}").TrimEnd(), number, shownUnit);

    public static Cell Of(string? text) => new((text ?? "").Trim().Trim('\u200B', '\uFEFF', '\u001A').Trim());

    [GeneratedRegex(@"^[-+−–]?\s?[.,]?[0-9]")]
    private static partial Regex NumberStart();

    [GeneratedRegex(@"^[-+−–]?[.,]?[0-9]+([.,][0-9]*)?([eE][-+]?[0-9]+)?$")]
    private static partial Regex BareNumber();

    [GeneratedRegex(@"^(:?[-–—]+:?|n/a|n\.a\.|na|nan|null|none)$", RegexOptions.IgnoreCase)]
    private static partial Regex NoValue();

    [GeneratedRegex(@"^(#[¡¿]?\p{Lu}[\p{Lu}/0.]{1,11}[!?]|#N/[AD]|#NV|#Н/Д|Err:[0-9]{3})$")]
    private static partial Regex ErrorValue();
}
