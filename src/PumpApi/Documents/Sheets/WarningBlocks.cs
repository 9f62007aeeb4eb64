namespace PumpApi.Documents.Sheets;

/// <summary>
/// The warnings of a sheet: each kind once with its worst figure, and then its other places and cases by name.
/// </summary>
internal static class WarningBlocks
{
    /// <summary>The gravest come first, under their titles. Null where there are none.</summary>
    public static WarningList? Of(IEnumerable<Warning> warnings, JudgedResponse response)
    {
        List<WarningGroup> groups =
        [
            .. from digest in WarningDigest.Of(warnings)
            group TextOf(digest, response) by (digest.Worst.Severity, digest.Worst.Title) into alike
            select new WarningGroup(alike.Key.Severity, alike.Key.Title, [.. alike]),
        ];
        return groups.Count == 0 ? null : new WarningList(groups);
    }

    private static string TextOf(WarningDigest digest, JudgedResponse response)
    {
        PlaceWords PlaceOf(Warning warning) => PlaceWords.Of(warning.Path, warning.Case, response);
        string NameOfPlace(Warning warning) =>
            PlaceOf(warning).InFull is { Length: > 0 } words ? words : warning.Subject ?? "";

        var worst = digest.Worst;
        var text = Wording.Plain(worst.Describe(response.AnswerUnits));
        if (PlaceOf(worst).BesideAWarning is { Length: > 0 } place)
            text += $" ({place})";

        List<string> places = [.. digest.Others.Select(NameOfPlace).Except([NameOfPlace(worst), ""])];
        if (digest.LeftOut > 0)
            places.Add($"{digest.LeftOut} more places, which are not listed");

        if (places.Count > 0)
            text += $" Also at: {string.Join("; ", places)}.";

        List<string> cases =
        [
            .. digest.Others.Select(other => other.Case).Except([worst.Case]).Select(name => $"'{name}'"),
        ];
        if (cases.Count > 0)
            text += $" Also in {(cases.Count == 1 ? "case" : "cases")} {string.Join(", ", cases)}.";

        return Labels.Harmless(text);
    }
}
