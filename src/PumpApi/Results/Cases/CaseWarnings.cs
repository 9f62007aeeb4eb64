namespace PumpApi.Results.Cases;

/// <summary>The warnings that are about a case itself, in a line or in a network.</summary>
internal static class CaseWarnings
{
    /// <param name="index">Of the case.</param>
    /// <param name="whyNoAnswer">Null where it has one.</param>
    /// <param name="afterword">What follows from having none.</param>
    /// <param name="posted">The request without the case's changes.</param>
    /// <param name="inCase">The request with them.</param>
    public static List<Warning> Of(int index, string? whyNoAnswer, string afterword, SiteInput posted, SiteInput inCase)
    {
        List<Warning> warnings = [];
        if (whyNoAnswer is not null)
            warnings.Add(new Warning(WarningCode.CaseWithoutDuty, $"cases[{index}]", $"{whyNoAnswer}.{afterword}"));

        if (StaleProperties.Find(posted.Fluid, inCase.Fluid) is { } stale)
            warnings.Add(stale);

        return warnings;
    }
}
