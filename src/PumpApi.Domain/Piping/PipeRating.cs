using System.Globalization;
using System.Text.RegularExpressions;

namespace PumpApi.Domain.Piping;

/// <summary>The greatest gauge pressure that a pipe's name says it may stand at. A plastic's is for 20 °C.</summary>
public sealed partial record PipeRating(GaugePressure Pressure, bool IsOfAPlastic)
{
    private const double DesignFactor = 1.25;

    /// <summary>Twice the design stress of PVC, in psi.</summary>
    private const double PvcStress = 4000;

    /// <summary>The SDR of each class in PE100 is one place after that of the same class in PE80 (ISO 4427).</summary>
    private static readonly double[] Sdrs = [6, 7.4, 9, 11, 13.6, 17, 21, 26, 33, 41];
    private static readonly double[] Classes = [25, 20, 16, 12.5, 10, 8, 6, 5, 4];

    /// <summary>20 MRS / (1.25 (SDR − 1)) bar (ISO 4427).</summary>
    /// <param name="strength">The MRS in MPa: 10 for PE100, and 8 for PE80.</param>
    /// <param name="sdr">The outer diameter over the wall.</param>
    public static PipeRating OfPolyethylene(double strength, double sdr) =>
        new(GaugePressure.FromBars(20 * strength / (DesignFactor * (sdr - 1))), IsOfAPlastic: true);

    /// <summary>The MRS in MPa, where a name holds PE100 or PE80.</summary>
    public static double? StrengthIn(string name) =>
        Grade().Match(Spelling.Fold(name)) is { Success: true } grade ? NumberIn(grade) / 10 : null;

    /// <summary>Of a schedule of the catalogue, as a caller named it. Null where the name tells none.</summary>
    internal static PipeRating? Of(string schedule, string asNamed)
    {
        var grade = Class().Match(schedule);
        return grade.Groups["family"].Value switch
        {
            "PE-SDR" => StrengthIn(asNamed) is { } strength ? OfPolyethylene(strength, NumberIn(grade)) : null,
            "C900-DR" or "PVC-SDR" => new(GaugePressure.FromPsi(PvcStress / (NumberIn(grade) - 1)), IsOfAPlastic: true),
            "DI-C" => new(GaugePressure.FromBars(NumberIn(grade)), IsOfAPlastic: false),
            "DI-PC" => new(GaugePressure.FromPsi(NumberIn(grade)), IsOfAPlastic: false),
            _ => null,
        };
    }

    /// <summary>The schedule that a name such as PE100 PN10 stands for, with that class as its rating.</summary>
    internal static Schedule? ScheduleOfClass(string name)
    {
        var folded = Spelling.Fold(name);
        var named = NominalPressure().Match(folded);
        var rest = named.Success ? folded.Remove(named.Index, named.Length) : "";
        if (!GradeAlone().IsMatch(rest) || StrengthIn(rest) is not { } strength)
            return null;

        var place = Array.IndexOf(Classes, NumberIn(named));
        if (place < 0)
            return null;

        var sdr = Sdrs[strength == 10 ? place + 1 : place];
        var rating = new PipeRating(GaugePressure.FromBars(Classes[place]), IsOfAPlastic: true);
        return PipeCatalogue.ScheduleNamed(FormattableString.Invariant($"PE-SDR{sdr}")) is { } schedule
            ? schedule with
            {
                Rating = rating,
            }
            : null;
    }

    internal static double? SdrOf(Schedule schedule) =>
        Class().Match(schedule.Name ?? "") is var grade && grade.Groups["family"].Value == "PE-SDR"
            ? NumberIn(grade)
            : null;

    private static double NumberIn(Match match) =>
        double.Parse(match.Groups["number"].ValueSpan, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"^(?<family>.*?)(?<number>[0-9]+(\.[0-9]+)?)$")]
    private static partial Regex Class();

    [GeneratedRegex("pe(?<number>100|80)")]
    private static partial Regex Grade();

    [GeneratedRegex("^(hdpe|mdpe)?pe(100|80)(rc)?$")]
    private static partial Regex GradeAlone();

    [GeneratedRegex(@"pn(?<number>[0-9]{1,3}(\.[0-9]{1,3})?)")]
    private static partial Regex NominalPressure();
}
