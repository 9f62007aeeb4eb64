using PumpApi.Documents.Charts;
using PumpApi.Domain.Studies;

namespace PumpApi.Features.Studies;

/// <summary>Each case, and what they ask of one pump together.</summary>
internal sealed class CasesResponse(CasesRequest request, List<CaseResult> cases) : UnitsResponse(request)
{
    private readonly CaseStudy study = new(
        cases.ConvertAll(one => one.Case),
        request.ShutOffRatio ?? CaseStudy.UsualShutOffRatio
    );

    /// <summary>
    /// Of the cases that have a duty; with margins, of their rated figures. On a tie the first case counts.
    /// </summary>
    public GoverningResult Governing => new(study);

    /// <summary>That of the case with the greatest requiredPower; with pumps, of the first entry.</summary>
    public CaseMotorResult? Motor =>
        study.Motor is { } governing ? new(Given(MotorResult.Of(governing.Value)), governing.Case.Name) : null;

    /// <summary>Summed over the cases that have hoursPerYear and a duty.</summary>
    public EnergyResult? Energy => EnergyResult.Of(study.Energy);

    /// <summary>Absent for a reciprocating pump, and for a curve that starts above zero flow.</summary>
    public ShutOffResult? ShutOff =>
        study.ShutOff is { } found ? new(found.Head, found.Pressure, found.Case.Name, found.IsEstimated) : null;

    /// <summary>Each case's, with its name in the message.</summary>
    public List<WarningResult> Warnings => field ??= [.. cases.SelectMany(WarningsOf)];

    /// <summary>In the request's order.</summary>
    public List<CaseResult> Cases => cases;

    internal CasesRequest Posted => request;

    public static CasesResponse Of(CasesRequest request, CancellationToken aborted)
    {
        using var variants = request.ToVariants("cases");
        var statedFlow = request.StatedFlow();
        var work = StudyRequest.AllowanceOfWork("cases");
        var parts = new Allowance(CaseRunner.MostParts, "segments and pieces of equipment", "cases");

        void Complete(StudyRequest variant, CaseInput one)
        {
            variant.PostedFlow = statedFlow;
            variant.RunFor(one.HoursPerYear);
        }

        CaseResult Compute(StudyRequest variant, CaseInput one)
        {
            aborted.ThrowIfCancellationRequested();
            work.Spend(variant.Work);
            parts.Spend(variant.Parts);
            return CaseResult.Of(Given(one.Name), variant);
        }

        return new CasesResponse(request, CaseRunner.Run(Given(request.Cases), variants, Complete, Compute));
    }

    /// <summary>Those of one case, without its name.</summary>
    internal IEnumerable<WarningResult> OwnWarningsOf(CaseResult one, int index)
    {
        if (one.Case is { Status: not DutyStatus.Ok and var status })
            yield return WarningResult.Of(
                WarningCode.CaseWithoutDuty,
                $"cases[{index}]",
                $"{OperatingPointChart.WhyNoDuty(status)}. It is left out of governing, motor and energy."
            );

        var isOnlyEchoed =
            one.Request.Fluid is { FollowsTemperature: false } fluid && fluid.Temperature != request.Fluid?.Temperature;
        var postedLiquid = isOnlyEchoed ? request.Fluid?.ToLiquid() : null;
        if (
            postedLiquid is not null
            && one.Conditions.Liquid == postedLiquid with { Temperature = one.Conditions.Liquid.Temperature }
        )
            yield return WarningResult.Of(
                WarningCode.InputNotUsed,
                "fluid.temperature",
                "Without a substance it changes nothing. Set the density, the viscosity and the vapor pressure too."
            );

        foreach (var warning in one.Warnings)
            yield return warning;
        foreach (var warning in study.ShutOffWarningsOf(one.Case))
            yield return WarningResult.Of(warning, AnswerUnits);
    }

    private IEnumerable<WarningResult> WarningsOf(CaseResult one, int index) =>
        OwnWarningsOf(one, index).Select(warning => warning.InCase(one.Name));
}

/// <summary>The extremes of all cases.</summary>
internal sealed class GoverningResult(CaseStudy study)
{
    /// <summary>The greatest flow.</summary>
    public GoverningFlow? MaxFlow => study.MaxFlow is var (one, value) ? new(one.Name, value) : null;

    /// <summary>The least flow.</summary>
    public GoverningFlow? MinFlow => study.MinFlow is var (one, value) ? new(one.Name, value) : null;

    /// <summary>The greatest total head.</summary>
    public GoverningHead? MaxTotalHead => study.MaxTotalHead is var (one, value) ? new(one.Name, value) : null;

    /// <summary>The least NPSH available.</summary>
    public GoverningHead? MinNpsha => study.MinNpsha is var (one, value) ? new(one.Name, value) : null;

    /// <summary>The greatest absorbed power, of all units together.</summary>
    public GoverningPower? MaxAbsorbedPower => study.MaxAbsorbedPower is var (one, value) ? new(one.Name, value) : null;
}

/// <summary>A flow and its case.</summary>
/// <param name="Case">Its name.</param>
/// <param name="Value">The flow.</param>
internal sealed record GoverningFlow(string Case, VolumeFlow Value);

/// <summary>A head and its case.</summary>
/// <param name="Case">Its name.</param>
/// <param name="Value">The head.</param>
internal sealed record GoverningHead(string Case, Length Value);

/// <summary>A power and its case.</summary>
/// <param name="Case">Its name.</param>
/// <param name="Value">The power.</param>
internal sealed record GoverningPower(string Case, Power Value);

/// <summary>The motor for all cases.</summary>
internal sealed record CaseMotorResult : MotorResult
{
    public CaseMotorResult(MotorResult motor, string name)
        : base(motor) => Case = name;

    /// <summary>The one that requires the most power.</summary>
    public string Case { get; }
}

/// <summary>The greatest pressure at the pump against a closed valve, for the pipe's design pressure.</summary>
/// <param name="Head">The top of the pumps' joint curve, or shutOffRatio times maxTotalHead.</param>
/// <param name="Pressure">The suction vessel's pressure + ρg (its level + head).</param>
/// <param name="Case">The first that has it.</param>
/// <param name="Estimated">True without pumps.</param>
internal sealed record ShutOffResult(Length Head, GaugePressure Pressure, string Case, bool Estimated);
