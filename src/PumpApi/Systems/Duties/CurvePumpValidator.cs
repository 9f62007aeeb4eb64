namespace PumpApi.Systems.Pumps;

internal sealed class CurvePumpValidator : AbstractValidator<CurvePumpInput>
{
    public CurvePumpValidator() =>
        this.Check(
            (pump, context) =>
            {
                context.Need(
                    pump.Speed is null || pump.CurveSpeed is not null,
                    "curveSpeed",
                    "speed is relative to the speed of the curve"
                );
                context.Need(
                    pump.Impeller is null || pump.CurveImpeller is not null,
                    "curveImpeller",
                    "impeller is relative to the impeller of the curve"
                );
                if (pump.Impeller?.Meters.Exceeds(pump.CurveImpeller?.Meters ?? double.NaN) is true)
                    context.Fail(
                        "impeller",
                        $"Is {pump.Impeller}, and can be no larger than the curve's {pump.CurveImpeller}."
                    );

                var least = pump.Interpolation == Interpolation.Quadratic ? 3 : 2;
                if (pump.Curve is not { } curve || curve.Count < least)
                    context.Fail("curve", $"Needs {least} points or more, each with a flow and a head.");
                if (pump.Curve is not null)
                    CheckPoints(pump.Curve, context);
            }
        );

    private static void CheckPoints(List<CurvePointInput> curve, ValidationContext<CurvePumpInput> context)
    {
        for (var index = 0; index < curve.Count; index++)
        {
            var point = curve[index];
            if (point.Flow is null)
                context.Need(false, $"curve[{index}].flow", "the flow of this point");
            if (point.Head is null)
                context.Need(false, $"curve[{index}].head", "the head of this point");
            if (point is { Efficiency: not null, Power: not null })
                context.Exclude(true, $"curve[{index}].efficiency", "power");
            else if (point is { Efficiency.Fraction: 0, Flow.CubicMetersPerSecond: > 0, Head.Meters: > 0 })
                context.Fail(
                    $"curve[{index}].efficiency",
                    $"Can be 0 only where the flow or the head is. Leave it out where it is not known."
                );
            else if (FromPower(point) is { } efficiency && efficiency.Fraction.Exceeds(1))
                context.Fail(
                    $"curve[{index}].power",
                    $"Gives an efficiency of {efficiency}, above 100%. It is shaft power at specific gravity 1: check its unit."
                );
        }

        var flows = curve
            .Select(point => point.Flow?.CubicMetersPerSecond ?? double.NaN)
            .Where(double.IsFinite)
            .Order()
            .ToList();
        for (var index = 1; index < flows.Count; index++)
        {
            if (!flows[index].Exceeds(flows[index - 1]))
                context.Fail(
                    "curve",
                    $"The flow {VolumeFlow.FromCubicMetersPerSecond(flows[index])} is given twice. Keep one point for each flow."
                );
        }

        if (curve.Max(point => point.Efficiency?.Fraction) is > 0 and <= 0.01)
            context.Fail(
                "curve",
                $"Its efficiencies are all 1 or less, like fractions. They are percentages: where 0.7 means 70%, write 70."
            );
        else if (curve.Max(point => FromPower(point)?.Fraction) is > 0 and <= 0.01)
            context.Fail(
                "curve",
                $"Its powers give efficiencies of 1% or less. Check their unit: a bare power is in kW, or in hp with units us."
            );
    }

    private static Percentage? FromPower(CurvePointInput point) =>
        point is { Flow: { } flow, Head: { } head, Power: { } power }
            ? CurvePoint.EfficiencyOf(flow, head, power)
            : null;
}
