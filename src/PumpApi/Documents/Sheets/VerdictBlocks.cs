namespace PumpApi.Documents.Sheets;

/// <summary>
/// The verdict of an answer and its table of checks, in words that claim no more than was done.
/// </summary>
internal static class VerdictBlocks
{
    public const string TitleOfChecks = "Checks, each at its worst place";

    public static VerdictLine Line(Judgment judgment)
    {
        var made = judgment.Checks.Count(row => row.Made > 0);
        var opening = judgment.Verdict switch
        {
            Verdict.Fails when !judgment.HasAnswer =>
                $"Fails: {TitlesOf(judgment, Severity.Critical) ?? "there is no answer"}.",
            Verdict.Fails => $"Fails: {TitlesOf(judgment, Severity.Critical)}.",
            Verdict.InDoubt => $"In doubt: {TitlesOf(judgment, Severity.Caution)}.",
            _ when made == 0 => "No check could be made.",
            Verdict.Incomplete => made == 1
                ? "Passes the one check that could be made."
                : $"Passes the {made} checks that could be made.",
            _ => made == 1 ? "Passes its one check." : $"Passes all {made} checks.",
        };
        var gaps = judgment.Checks.Where(row => row.NotMade > 0).Select(GapOf).ToList();
        return new VerdictLine(
            judgment.Verdict,
            opening,
            gaps.Count == 0 ? null : $"Not checked: {string.Join("; ", gaps)}."
        );
    }

    /// <param name="chapter">Takes the table.</param>
    /// <param name="response">Whose checks they are.</param>
    /// <param name="ownerOf">In a report: the study whose system names the place of a row.</param>
    public static Grid? Checks(Chapter chapter, JudgedResponse response, Func<CheckRow, JudgedResponse>? ownerOf = null)
    {
        string? Show(CheckRow row, double? figure) =>
            figure is { } si && row.Quantity is { } kind
                ? $"{chapter.Bare(chapter.Units[kind].FromSi(si))} {chapter.Units[kind].Symbol}"
                : chapter.Bare(figure);

        return chapter.Table(
            TitleOfChecks,
            response.Judgment.Checks,
            new("Check", row => row.Title),
            new("Result", row => row.Result),
            new("Value", row => Show(row, row.Value)),
            new("Limit", row => Show(row, row.Limit)),
            new("Where", row => PlaceWords.Of(row.Path, row.Case, ownerOf?.Invoke(row) ?? response).InFull),
            new("Study", row => row.Study),
            new("Case", row => row.Case),
            new("Places checked", row => $"{row.Made} of {row.Made + row.NotMade}")
        );
    }

    private static string? TitlesOf(Judgment judgment, Severity severity)
    {
        var titles = judgment
            .Warnings.Where(warning => warning.Severity == severity)
            .Select(warning => WithinASentence(warning.Title))
            .Distinct()
            .ToList();
        return titles.Count == 0 ? null : string.Join("; ", titles);
    }

    private static string GapOf(CheckRow row)
    {
        var share = row.Made > 0 ? $" at {row.NotMade} of {row.Made + row.NotMade} places" : "";
        var want = row.Needs switch
        {
            null => "which the model does not cover",
            "pressureRating" => "for want of a rating",
            "curve" => "for want of a curve that reaches zero flow",
            "npshr" => "for want of the NPSH required",
            "checkValve" => "for want of the check valve's data",
            var field => $"for want of the {Wording.Plain(field)}",
        };
        return $"{WithinASentence(row.Title)}{share}, {want}";
    }

    // An abbreviation or a person's name keeps its capital.
    private static string WithinASentence(string title) =>
        char.IsUpper(title[1]) || title.StartsWith("Hazen", StringComparison.Ordinal)
            ? title
            : char.ToLowerInvariant(title[0]) + title[1..];
}
