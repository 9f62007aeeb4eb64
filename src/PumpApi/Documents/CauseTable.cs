namespace PumpApi.Documents;

internal static class CauseTable
{
    /// <summary>A table has no place for a status, so without a solution it lists the causes.</summary>
    public static CsvTable Of(Enum status, IEnumerable<WarningResult> warnings) =>
        CsvTable.Of(
            warnings.Select(warning => new
            {
                Status = status,
                warning.Code,
                warning.Path,
                warning.Message,
                warning.Severity,
            })
        );
}
