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

    /// <summary>One whose message has no quantities.</summary>
    public static WarningResult Of(WarningCode code, string path, string message)
    {
        var severity = WarningKinds.SeverityOf(code);
        return new(code, severity, WarningKinds.TitleOf(code, severity), path, message);
    }
}

internal static class WarningResults
{
    public static List<WarningResult> WarningsOf(this LineSystemInput request, PumpSizing sizing) =>
        request.Describe(sizing.Warnings, sizing.System);

    public static List<WarningResult> WarningsOf(this LineSystemInput request, OperatingPoint point) =>
        request.Describe(point.FindWarnings(), point.Working);

    public static List<WarningResult> WarningsOf(this LineSystemInput request, Domain.Studies.OperatingCase one) =>
        one.Sizing is { } sizing ? request.WarningsOf(sizing) : request.WarningsOf(Given(one.Point));

    public static List<WarningResult> Describe(
        this LineSystemInput request,
        IEnumerable<Warning> found,
        SystemFlow system
    ) => request.Describe(found, system.Suction, system.Discharge);

    /// <summary>The domain's warnings and those of how these lines were typed, in the caller's units.</summary>
    public static List<WarningResult> Describe(
        this LineSystemInput request,
        IEnumerable<Warning> found,
        params ReadOnlySpan<LineFlow> lines
    )
    {
        List<Warning> warnings = [.. found];
        foreach (var line in lines)
        {
            var side = line.Line.Side;
            var typed = side == Side.Suction ? request.Suction : request.Discharge;
            var path = new InputPath(side).ToFieldPath();
            foreach (var (index, segment) in (typed?.Segments ?? []).Index())
            {
                var doubts = TypingDoubts.Of(segment, request.UnitSystem);
                doubts.AddWarnings(warnings, path.Item("segments", index), line.Run.Segments[index].Friction.Velocity);
            }
        }

        return request.InItsUnits(warnings);
    }

    public static WarningResult InCase(this WarningResult warning, string name) =>
        warning with
        {
            Message = $"Case {Spelling.Quote(name)}: {warning.Message}",
        };

    public static List<WarningResult> InItsUnits(this UnitsRequest request, List<Warning> warnings) =>
        warnings.ConvertAll(warning => WarningResult.Of(warning, request.AnswerUnits));
}
