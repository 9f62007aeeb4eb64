namespace PumpApi.Domain.Warnings;

internal static class WarningList
{
    public static void Add(this List<Warning> warnings, WarningCode code, string path, FormattableString message) =>
        warnings.Add(new Warning(code, path, message));

    public static void Add(this List<Warning> warnings, WarningCode code, FieldPath path, FormattableString message) =>
        warnings.Add(code, path.ToString(), message);

    public static void AddIfAny(this List<Warning> warnings, Warning? warning)
    {
        if (warning is not null)
            warnings.Add(warning);
    }
}
