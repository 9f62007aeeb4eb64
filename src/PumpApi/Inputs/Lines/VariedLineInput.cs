using PumpApi.Domain.Studies;

namespace PumpApi.Inputs.Lines;

/// <summary>A system, perhaps with real pumps, that is run in several ways.</summary>
internal class VariedLineInput : PumpedLineInput
{
    /// <summary>Only the price: each case has its own hours.</summary>
    public new TariffInput? Operation { get; set; }

    /// <summary>Without pumps: the shut-off head over the greatest total head. Default: 1.25.</summary>
    [Within(1, 5, Hint = "It is a multiplier: for 25% more write 1.25.")]
    public double? ShutOffRatio { get; set; }

    internal virtual double? EnergyPrice => Operation?.EnergyPrice;

    internal OperatingCase ToCase(string name) => Pumps is null ? new(name, ToSizing()) : new(name, ToOperatingPoint());

    /// <summary>Null where it is missing or 0.</summary>
    internal VolumeFlow? StatedFlow() => LacksFlow ? null : DesignFlow(ToConditions());

    internal void RunFor(double? hoursPerYear) =>
        base.Operation = hoursPerYear is null
            ? null
            : new OperationInput { HoursPerYear = hoursPerYear, EnergyPrice = EnergyPrice };
}

/// <summary>What energy costs.</summary>
internal class TariffInput
{
    /// <summary>For each kWh, in any currency.</summary>
    [Within(0, 1e9)]
    public double? EnergyPrice { get; set; }
}

internal sealed class VariedLineValidator : OptionalPumpsValidator
{
    public VariedLineValidator() =>
        RuleFor(system => system.Adjust)
            .NotEqual(AdjustBy.Impeller)
            .WithMessage(
                "A pump has one trim for all its cases. Find it with /operating-point, and give it as the pump's impeller."
            );
}
