using System.Text.RegularExpressions;
using PumpApi.Features.PumpCurves.Words;

namespace PumpApi.Features.PumpCurves.Tables;

/// <summary>What a workbook's format makes of a number: 0.58 under 0% and 58 under 0\% both show 58%.</summary>
internal readonly partial record struct NumberFormat(double Scale, string Unit)
{
    public static NumberFormat Of(string format)
    {
        var positive = Decoration().Replace(format, "").Split(';')[0];
        var code = Literal().Replace(positive, "");
        if (code.Contains('%'))
            return new NumberFormat(100, "%");

        // Each comma after the last digit shows the number in thousands.
        var commas = ScalingCommas().Match(code).Length;
        var written = string.Concat(Literal().Matches(positive).Select(match => match.Groups["text"].Value)).Trim();
        return new NumberFormat(Math.Pow(1000, -commas), UnitNames.IsOne(written) ? written : "");
    }

    public Cell Show(double number) => Cell.Of(Scale == 1 ? number : Math.Round(Scale * number, 10), Unit);

    /// <summary>Colours, conditions and padding.</summary>
    [GeneratedRegex(@"\[[^\]]*\]|[_*].")]
    private static partial Regex Decoration();

    [GeneratedRegex(@"""(?<text>[^""]*)""|\\(?<text>.)")]
    private static partial Regex Literal();

    [GeneratedRegex("(?<=[0#]),+(?![0#,])")]
    private static partial Regex ScalingCommas();
}
