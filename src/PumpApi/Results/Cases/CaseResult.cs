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
            ? new SizeResponse(request, sizing, AtDuty) { IsOfOneCase = true }
            : new OperatingPointResponse(request, Given(one.Point), AtDuty) { IsOfOneCase = true };

    /// <summary>With assumedCurve: the first control valve of the discharge line, where it takes what is spare.</summary>
    public AssumedDutyResult? OnAssumedCurve => Assumed is { } duty ? new(duty) : null;

    internal VariedLineInput Request => request;

    internal OperatingCase Case => one;

    internal Conditions Conditions => one.System.Conditions;

    internal IReadOnlyList<ControlValveDuty> ControlValves => Assumed?.ControlValves ?? one.ControlValves;

    /// <summary>Without its name.</summary>
    internal Judgment Judgment =>
        field ??= all
            .Study.JudgmentOf(index)
            .With(Doubts)
            .WithFirst(
                CaseWarnings.Of(
                    index,
                    StatusWords.WhyNoDuty(one.Status),
                    " It is left out of the governing figures, the motor and the energy.",
                    all.Posted,
                    request
                )
            );

    private AssumedDuty? Assumed => all.Study.OnAssumedCurve[index];

    private List<Warning> Doubts => field ??= request.DoubtsOf(one);

    private Judgment AtDuty => field ??= all.Study.JudgmentAtDutyOf(index).With(Doubts);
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

    /// <summary>
    /// What the pump absorbs there. Where that is above the case's own or rated power, it sizes the study's motor.
    /// </summary>
    public Power? AbsorbedPower => duty.AbsorbedPower;
}
