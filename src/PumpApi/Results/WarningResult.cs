namespace PumpApi.Results;

/// <summary>A reason to doubt a result.</summary>
/// <param name="Code">What is doubtful.</param>
/// <param name="Severity">With critical the design fails, or the figures do not hold. With note there is nothing to change.</param>
/// <param name="Title">A few plain words.</param>
/// <param name="Path">The input concerned.</param>
/// <param name="Message">The figure and the limit, in the request's units.</param>
internal sealed record WarningResult(WarningCode Code, Severity Severity, string Title, string Path, string Message)
{
    public static WarningResult Of(Warning warning, ResultUnits units) =>
        new(warning.Code, warning.Severity, warning.Title, warning.Path, warning.Describe(units));
}

internal static class WarningResults
{
    public static List<WarningResult> InItsUnits(this UnitsRequest request, IEnumerable<Warning> warnings) =>
        [.. warnings.Select(warning => WarningResult.Of(warning, request.AnswerUnits))];
}
