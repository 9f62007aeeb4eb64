namespace PumpApi.Results;

/// <summary>Why an answer has no numbers, in words. Each is null for the status ok.</summary>
internal static class StatusWords
{
    public static string? WhyNoDuty(DutyStatus status) =>
        status switch
        {
            DutyStatus.BelowSystem => "No duty: the pumps cannot make the system's head",
            DutyStatus.BeyondCurve => "No duty: it would lie off the maker's curve",
            DutyStatus.TooViscous => "No duty: the liquid is too viscous for these pumps",
            _ => null,
        };

    public static string? WhyNoNumbers(NetworkStatus status) =>
        status switch
        {
            NetworkStatus.BeyondCurve => "No solution: a pump would run off its curve",
            NetworkStatus.TooViscous => "No solution: the liquid is too viscous for a pump",
            NetworkStatus.Infeasible => "No solution: no flows satisfy this network",
            NetworkStatus.NotConverged => "No solution: the solver gave up",
            _ => null,
        };
}
