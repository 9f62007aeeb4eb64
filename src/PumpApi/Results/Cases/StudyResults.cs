using PumpApi.Domain.Studies;

namespace PumpApi.Results.Cases;

/// <summary>The extremes of all cases.</summary>
internal sealed class GoverningResult(Envelope study)
{
    /// <summary>The greatest flow.</summary>
    public GoverningFlow? MaxFlow => study.MaxFlow is var (one, value) ? new(one.Name, value) : null;

    /// <summary>The least flow, without any margin.</summary>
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

    public static CaseMotorResult? Of(Envelope cases) =>
        cases.Motor is { } governing ? new(Given(MotorResult.Of(governing.Value)), governing.Case.Name) : null;
}

/// <summary>The greatest pressure at the pump against a closed valve, for the pipe's design pressure.</summary>
/// <param name="Head">The top of the pumps' joint curve, or shutOffRatio times maxTotalHead.</param>
/// <param name="Pressure">That at the pump's inlet while nothing flows through it, plus ρg × head.</param>
/// <param name="Case">The first that has it.</param>
/// <param name="Estimated">True without a curve.</param>
internal sealed record ShutOffResult(Length Head, GaugePressure Pressure, string Case, bool Estimated);

/// <summary>What all the cases ask of one unit of a pump.</summary>
internal sealed class PumpStudyResult(PumpStudy study)
{
    /// <summary>In a network: the id of its link.</summary>
    public string? Link => study.Link;

    /// <summary>As given.</summary>
    public string? Tag => study.Tag;

    /// <summary>
    /// The links of the pumps that are one purchase with it: those with the same curve, speed and trim, or joined by sameAs.
    /// </summary>
    public IReadOnlyList<string>? Twins => study.Twins.Count > 0 ? study.Twins : null;

    /// <summary>Over the cases in which it runs.</summary>
    public GoverningResult Governing => new(study.Envelope);

    /// <summary>Its one motor: that of the case with the greatest requiredPower, its own or a twin's.</summary>
    public CaseMotorResult? Motor => CaseMotorResult.Of(study.Envelope);

    /// <summary>Absent for a curve that starts above zero flow.</summary>
    public ShutOffResult? ShutOff =>
        study.ShutOff is { } found ? new(found.Head, found.Pressure, found.Case.Name, found.IsEstimated) : null;
}
