using PumpApi.Domain.Studies;

namespace PumpApi.Features.Studies;

/// <summary>A system, perhaps with real pumps, that is run in several ways.</summary>
[Needs("suction", "discharge")]
internal class StudyRequest : OperatingPointRequest, IVariedRequest
{
    /// <summary>With them each run is computed as /operating-point would, and without them as /size would.</summary>
    [MaxLength(20)]
    public new List<CurvePumpInput>? Pumps
    {
        get => base.Pumps;
        set => base.Pumps = value;
    }

    /// <summary>Only the price: each case has its own hours.</summary>
    public new TariffInput? Operation { get; set; }

    /// <summary>Without pumps: the shut-off head over the greatest total head. Default: 1.25.</summary>
    [Within(1, 5, Hint = "It is a multiplier: for 25% more write 1.25.")]
    public double? ShutOffRatio { get; set; }

    ReadOnlyMemory<byte> IVariedRequest.Posted { get; set; }

    /// <summary>Of one run, with the reading of its body.</summary>
    private protected long EffortOfOne => base.Effort + (((IVariedRequest)this).Posted.Length / 20);

    internal static Allowance AllowanceOfWork(string list) =>
        new(StudyValidator.MostWork, "evaluations of a segment or a piece of equipment", list);

    internal VariantReader<StudyRequest> ToVariants(string list) =>
        new(((IVariedRequest)this).Posted, list, StudyValidator.Reader);

    internal OperatingCase ToCase(string name) => Pumps is null ? new(name, ToSizing()) : new(name, ToOperatingPoint());

    /// <summary>Null where it is missing or 0.</summary>
    internal VolumeFlow? StatedFlow() => LacksFlow ? null : DesignFlow(ToConditions());

    internal void RunFor(double? hoursPerYear) =>
        base.Operation = hoursPerYear is null
            ? null
            : new OperationInput { HoursPerYear = hoursPerYear, EnergyPrice = Operation?.EnergyPrice };
}

/// <summary>What energy costs.</summary>
internal sealed class TariffInput
{
    /// <summary>For each kWh, in any currency.</summary>
    [Within(0, 1e9)]
    public double? EnergyPrice { get; set; }
}

internal abstract class StudyValidator<T> : OptionalPumpsValidator<T>
    where T : StudyRequest
{
    protected StudyValidator()
    {
        RuleFor(request => request.Adjust)
            .NotEqual(AdjustBy.Impeller)
            .WithMessage(
                "A pump has one trim for all its cases. Find it with /operating-point, and give it as the pump's impeller."
            );
    }
}

internal sealed class StudyValidator : StudyValidator<StudyRequest>
{
    public static RequestReader<StudyRequest> Reader { get; } = new(new StudyValidator());
}
