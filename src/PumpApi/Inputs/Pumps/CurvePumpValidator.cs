namespace PumpApi.Inputs.Pumps;

/// <summary>The rules of a pump that has a maker's curve.</summary>
internal sealed class CurvePumpValidator : AbstractValidator<CurvePumpInput>
{
    public CurvePumpValidator()
    {
        RuleFor(pump => pump.CheckValve).CheckedBy(new CheckValveValidator());
        Include(new PumpTypeValidator());
        RuleFor(pump => pump).SetValidator(new DisplacementPumpValidator()).When(pump => pump.IsDisplacement);
        RuleFor(pump => pump.CurveViscosity)
            .Refused("Is for a displacement pump. Give the pump's type, or leave it out.")
            .When(pump => !pump.IsDisplacement);
        RuleFor(pump => pump.Count)
            .Needed("staged chooses how many of these units run")
            .When(pump => pump.Staged is true);
        RuleFor(pump => pump.CurveSpeed)
            .Needed("speed is relative to the speed of the curve")
            .When(pump => pump.Speed is not null);
        RuleFor(pump => pump.Speed)
            .RefusedIf(MixesHertzWithRpm)
            .WithMessage(
                "Give speed and curveSpeed both in Hz or both in rpm: a frequency does not say how fast the shaft turns."
            );
        RuleFor(pump => pump.CurveImpeller)
            .Needed("impeller is relative to the impeller of the curve")
            .When(pump => pump.Impeller is not null);
        RuleFor(pump => pump.Impeller)
            .RefusedIf(ImpellerIsLarger)
            .WithFault(pump => $"Is {pump.Impeller}, and can be no larger than the curve's {pump.CurveImpeller}.");

        RuleFor(pump => pump.Curve)
            .RefusedIf(pump => (pump.Curve?.Count ?? 0) < LeastPoints(pump))
            .WithFault(pump => $"Needs {LeastPoints(pump)} points or more, each with a flow and a head.")
            .RefusedIf(pump => !pump.IsDisplacement && RepeatedFlow(pump) is not null)
            .WithFault(pump =>
                $"The flow {RepeatedFlow(pump)} is given twice. Keep one point for each flow, or give a displacement pump its type."
            )
            .RefusedIf(HasFractions)
            .WithMessage(
                "Its efficiencies are all 1 or less, like fractions. They are percentages: where 0.7 means 70%, write 70."
            )
            .RefusedIf(pump => !pump.IsDisplacement && HasHugePowers(pump) && !HasFractions(pump))
            .WithMessage(
                "Its powers give efficiencies of 1% or less. Check their unit: a bare power is in kW, or in hp with units us."
            );
        RuleFor(pump => pump.Curve).EachCheckedBy(new CurvePointValidator());
        When(
            pump => pump.Fire is not null,
            () =>
            {
                RuleFor(pump => pump.Fire!.RatedFlow).Needed("the flow that the fire pump is rated for");
                RuleFor(pump => pump.Curve)
                    .RefusedIf(MissesItsFireRange)
                    .WithFault(pump =>
                        $"A fire pump's curve must reach from zero flow to 150% of its rated flow, which is {pump.Fire?.RatedFlow * FireRating.Overload}, at its speed and trim."
                    );
            }
        );
    }

    private static bool MissesItsFireRange(CurvePumpInput pump)
    {
        var flows = pump.Curve?.ConvertAll(point => point.Flow?.CubicMetersPerSecond ?? double.NaN) ?? [];
        if (flows.Count < 2 || flows.Exists(double.IsNaN) || pump.Fire?.RatedFlow is not { } rated)
            return false;

        var ratio =
            (pump.Speed?.Si / pump.CurveSpeed?.Si ?? 1) * (pump.Impeller?.Meters / pump.CurveImpeller?.Meters ?? 1);
        return flows.Min() > 0 || (ratio * flows.Max()).IsUnder(FireRating.Overload * rated.CubicMetersPerSecond);
    }

    private static bool MixesHertzWithRpm(CurvePumpInput pump) =>
        pump is { Speed: { Si: > 0 } speed, CurveSpeed: { Si: > 0 } curveSpeed } && speed.Kind != curveSpeed.Kind;

    private static int LeastPoints(CurvePumpInput pump) => pump.Interpolation == Interpolation.Quadratic ? 3 : 2;

    private static bool ImpellerIsLarger(CurvePumpInput pump) =>
        pump is { Impeller: { } trimmed, CurveImpeller: { } full } && trimmed.Meters.Exceeds(full.Meters);

    private static bool HasFractions(CurvePumpInput pump) =>
        pump.Curve?.Max(point => point.Efficiency?.Fraction) is > 0 and <= 0.01;

    private static bool HasHugePowers(CurvePumpInput pump) =>
        pump.Curve?.Max(point => point.EfficiencyFromPower?.Fraction) is > 0 and <= 0.01;

    private static VolumeFlow? RepeatedFlow(CurvePumpInput pump)
    {
        var flows = pump.Curve?.ConvertAll(point => point.Flow?.CubicMetersPerSecond ?? double.NaN) ?? [];
        flows.RemoveAll(double.IsNaN);
        flows.Sort();
        for (var index = 1; index < flows.Count; index++)
        {
            if (!flows[index].Exceeds(flows[index - 1]))
                return VolumeFlow.FromCubicMetersPerSecond(flows[index]);
        }

        return null;
    }
}

/// <summary>The rules of a pump that is one offer among others, or stands in for another.</summary>
internal sealed class OfferedPumpValidator : AbstractValidator<CurvePumpInput>
{
    public OfferedPumpValidator()
    {
        Include(new CurvePumpValidator());
        RuleFor(pump => pump.Fire)
            .Refused(
                "Is for the pumps of a line or of a network. Judge each offer there. In a run, a candidate takes the fire rating of its link."
            );
        RuleFor(pump => pump.Staged)
            .NotEqual(true)
            .WithMessage(
                "Is for the pumps of a line or of a network. In a run, a candidate is staged where its link is. Leave it out."
            );
    }
}
