namespace PumpApi.Domain.Piping;

/// <summary>
/// The names that people have for the schedules of copper, polyethylene, ductile iron, C900 and EN 10255 pipe.
/// </summary>
internal static class FamilyNames
{
    /// <summary>
    /// What a schedule's name starts with, the words that may stand before or after its class, and how that class is
    /// written. "DR 17" alone is left out: it is in two families, whose bores differ.
    /// </summary>
    private static readonly (string Start, string[] Words, string[] Forms)[] Families =
    [
        ("Cu-", ["", "Cu", "copper", "copper tube", "ASTM B88"], ["#", "type #"]),
        ("PE-SDR", ["", "PE", "PE100", "PE100-RC", "PE80", "HDPE", "HDPE PE100", "MDPE"], ["SDR #"]),
        ("IPS-DR", ["IPS", "HDPE IPS", "IPS HDPE", "PE IPS", "PE4710 IPS"], ["DR #", "SDR #"]),
        ("DI-PC", ["", "DI", "DIP", "ductile iron"], ["PC #", "class #", "pressure class #"]),
        ("DI-", ["", "DI", "ductile iron", "EN 545"], ["#", "class #"]),
        ("C900-DR", ["C900", "AWWA C900", "PVC C900", "C900 PVC"], ["DR #", "SDR #"]),
        ("PVC-SDR", ["PVC", "uPVC", "ASTM D2241"], ["SDR #"]),
        ("EN10255-", ["", "EN 10255", "BS 1387"], ["#", "# series"]),
    ];

    private static readonly Dictionary<string, Schedule> ByName = (
        from schedule in PipeCatalogue.AllSchedules.Except(PipeCatalogue.Schedules)
        from name in NamesOf(schedule.Name).Select(Spelling.Fold).Distinct()
        select (name, schedule)
    ).ToDictionary();

    public static Schedule? Find(string text) =>
        ByName.TryGetValue(Spelling.Fold(text), out var schedule) ? schedule : null;

    private static IEnumerable<string> NamesOf(string key)
    {
        var (start, words, forms) = Families.First(family => key.StartsWith(family.Start, StringComparison.Ordinal));
        var classes = forms.Select(form => form.Replace("#", key[start.Length..]));
        return classes.SelectMany(grade => words.SelectMany(word => new[] { word + grade, grade + word }));
    }
}
