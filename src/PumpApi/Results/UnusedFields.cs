namespace PumpApi.Results;

internal static class UnusedFields
{
    /// <summary>A warning for each field that is given, and that this study has no use for.</summary>
    public static List<Warning> WarningsOf(params IEnumerable<(bool IsGiven, string Path, string Why)> fields) =>
        [
            .. fields
                .Where(field => field.IsGiven)
                .Select(field => new Warning(WarningCode.InputNotUsed, field.Path, $"It is not used: {field.Why}.")),
        ];
}
