using PumpApi.Domain.Studies;
using PumpApi.Http.OpenApi;

namespace PumpApi.Features.Studies;

/// <summary>One case.</summary>
internal sealed class CaseResult(StudyRequest request, OperatingCase one)
{
    /// <summary>As given.</summary>
    public string Name => one.Name;

    /// <summary>What /size gives, or with pumps what /operating-point gives.</summary>
    [Either("CaseFigures", typeof(SizeResponse), typeof(OperatingPointResponse))]
    public object Result =>
        one.Sizing is { } sizing
            ? new SizeResponse(request, sizing)
            : new OperatingPointResponse(request, Given(one.Point));

    internal StudyRequest Request => request;

    internal OperatingCase Case => one;

    internal Conditions Conditions => one.System.Conditions;

    internal List<WarningResult> Warnings =>
        field ??= one.Sizing is { } sizing ? request.WarningsOf(sizing) : request.WarningsOf(Given(one.Point));

    public static CaseResult Of(string name, StudyRequest request) => new(request, request.ToCase(name));
}
