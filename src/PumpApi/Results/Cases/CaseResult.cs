using PumpApi.Domain.Studies;
using PumpApi.Http.OpenApi;

namespace PumpApi.Results.Cases;

/// <summary>One case.</summary>
internal sealed class CaseResult(VariedLineInput request, OperatingCase one, int index, CasesResponse all)
{
    /// <summary>As given.</summary>
    public string Name => one.Name;

    /// <summary>What /size gives, or with pumps what /operating-point gives.</summary>
    [Either("CaseFigures", typeof(SizeResponse), typeof(OperatingPointResponse))]
    public object Result =>
        one.Sizing is { } sizing
            ? new SizeResponse(request, sizing)
            : new OperatingPointResponse(request, Given(one.Point)) { Warnings = WarningsOfResult };

    /// <summary>With assumedCurve: the first control valve of the discharge line, where it takes what is spare.</summary>
    public AssumedDutyResult? OnAssumedCurve => Assumed is { } duty ? new(duty) : null;

    internal VariedLineInput Request => request;

    internal OperatingCase Case => one;

    internal Conditions Conditions => one.System.Conditions;

    internal IReadOnlyList<ControlValveDuty> ControlValves => Assumed?.ControlValves ?? one.ControlValves;

    /// <summary>Without its name.</summary>
    internal List<WarningResult> Warnings => field ??= [.. FindWarnings()];

    private AssumedDuty? Assumed => field ??= all.Study.AssumedCurve?.DutyOf(one);

    /// <summary>With each pump's motor the one that is chosen for all cases.</summary>
    private List<WarningResult> WarningsOfResult =>
        field ??= [
            .. request.WarningsOf(one).Where(warning => warning.Code != WarningCode.MotorOverloadOnCurve),
            .. request.InItsUnits([.. all.Study.Pumps.Select(pump => pump.OverloadIn(index)).OfType<Warning>()]),
        ];

    private static bool IsOfAControlValve(WarningResult warning) =>
        warning.Path.EndsWith(".control", StringComparison.Ordinal);

    private IEnumerable<WarningResult> FindWarnings()
    {
        if (one.Status != DutyStatus.Ok)
            yield return WarningResult.Of(
                WarningCode.CaseWithoutDuty,
                $"cases[{index}]",
                $"{StatusWords.WhyNoDuty(one.Status)}. It is left out of the governing figures, the motor and the energy."
            );
        if (StaleProperties.Find(all.Posted.Fluid, request.Fluid) is { } stale)
            yield return stale;

        foreach (var warning in WarningsOfResult.Where(warning => Assumed is null || !IsOfAControlValve(warning)))
            yield return warning;
        foreach (
            var warning in request.InItsUnits([.. Assumed?.FindWarnings() ?? [], .. all.Study.ShutOffWarningsOf(one)])
        )
            yield return warning;
    }
}

/// <summary>A case on the assumed curve.</summary>
internal sealed class AssumedDutyResult(AssumedDuty duty)
{
    /// <summary>What that curve makes at this case's flow.</summary>
    public Length TotalHead => duty.TotalHead;

    /// <summary>Across the valve.</summary>
    public PressureDifference PressureDrop => duty.Valve.PressureDrop;

    /// <summary>The valve's own, which allows for its reducers and for choking.</summary>
    public double? Kv => duty.Valve.Coefficient?.Kv;

    /// <summary>The same as Cv.</summary>
    public double? Cv => duty.Valve.Coefficient?.Cv;

    /// <summary>Where it has a rating.</summary>
    public Percentage? Opening => duty.Valve.Opening;
}
