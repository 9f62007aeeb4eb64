namespace PumpApi.Domain.Tests;

internal static class Doubts
{
    /// <summary>The one warning of a code, which must be at this path and hold these words in metric units.</summary>
    public static Warning Has(this IEnumerable<Warning> warnings, WarningCode code, string path, params string[] words)
    {
        var warning = Assert.Single(warnings, one => one.Code == code);
        Assert.Equal(path, warning.Path);
        Assert.All(words, word => Assert.Contains(word, warning.Describe(UnitSystem.Metric)));
        return warning;
    }

    public static void Lacks(this IEnumerable<Warning> warnings, WarningCode code) =>
        Assert.DoesNotContain(code, warnings.Select(warning => warning.Code));

    public static void HasOnlyIf(this IEnumerable<Warning> warnings, WarningCode code, bool isExpected) =>
        Assert.Equal(isExpected, warnings.Any(warning => warning.Code == code));
}
