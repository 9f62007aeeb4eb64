using PumpApi.Domain.Studies;
using PumpApi.Http.OpenApi;

namespace PumpApi.Features.Studies;

/// <summary>One case.</summary>
internal sealed class CaseResult
{
    public CaseResult(string name, StudyRequest request)
    {
        Name = name;
        Request = request;
        Sized = request.Pumps is null ? SizeResponse.Of(request) : null;
        Pumped = request.Pumps is null ? null : OperatingPointResponse.Of(request);
        Case = Sized is null ? new OperatingCase(name, Given(Pumped).Point) : new OperatingCase(name, Sized.Sizing);
    }

    /// <summary>As given.</summary>
    public string Name { get; }

    /// <summary>What /size gives, or with pumps what /operating-point gives.</summary>
    [Either("CaseFigures", typeof(SizeResponse), typeof(OperatingPointResponse))]
    public object Result => Sized ?? (object)Given(Pumped);

    internal StudyRequest Request { get; }

    internal SizeResponse? Sized { get; }

    internal OperatingPointResponse? Pumped { get; }

    internal OperatingCase Case { get; }

    internal PipingSystem System => Sized?.System ?? Given(Pumped).Point.System;

    internal Conditions Conditions => System.Conditions;

    internal List<WarningResult> Warnings => Sized?.Warnings ?? Given(Pumped).Warnings;

    internal IEnumerable<ControlValveResult> ControlValves => Sized?.ControlValves ?? Pumped?.ControlValves ?? [];

    internal GaugePressure? SuctionPressure =>
        AsGauge(Sized?.SuctionAbsolutePressure ?? Pumped?.SuctionAbsolutePressure);

    internal GaugePressure? DischargePressure =>
        AsGauge(Sized?.DischargeAbsolutePressure ?? Pumped?.DischargeAbsolutePressure);

    private GaugePressure? AsGauge(StatedPressure? pressure) => pressure?.ToGauge(Conditions.BarometricPressure);
}
