namespace PumpApi.Inputs;

/// <summary>One step of a well's pumping test.</summary>
internal sealed class PumpingStepInput
{
    /// <summary>What was pumped.</summary>
    [Required, Within(1e-9, 1e7)]
    public VolumeFlow? Flow { get; set; }

    /// <summary>How far the level then stood under its level at rest.</summary>
    [Required, Within(0, 1e4)]
    public Length? Drawdown { get; set; }
}

/// <summary>The hydrant test of a town's main.</summary>
internal sealed class FlowTestInput
{
    /// <summary>What was drawn.</summary>
    [Required, Within(1e-9, 1e7)]
    public VolumeFlow? Flow { get; set; }

    /// <summary>The pressure that was left at that flow; gauge when bare.</summary>
    [Required, Reads(typeof(GaugePressure), typeof(AbsolutePressure)), Within(-2, 10_000)]
    public Reading? ResidualPressure { get; set; }

    /// <summary>
    /// The pressure without flow on the day of the test, where that differs. Default: the vessel's pressure, as
    /// posted.
    /// </summary>
    [Reads(typeof(GaugePressure), typeof(AbsolutePressure)), Within(-2, 10_000)]
    public Reading? StaticPressure { get; set; }
}

internal static class SagInputs
{
    public const int MostSteps = 100;

    public static Sag? ToSag(this IVesselInput vessel, AbsolutePressure barometric) =>
        vessel switch
        {
            { Drawdown: { } steps } => new Drawdown(
                steps.Select(step => new PumpingStep(Given(step.Flow), Given(step.Drawdown)))
            ),
            { FlowTest: { } test } => new FlowTest(Given(test.Flow), Given(FallOf(vessel, barometric))),
            _ => null,
        };

    public static void CheckTheSag<T>(this AbstractValidator<T> rules)
        where T : IVesselInput
    {
        rules
            .RuleFor(vessel => vessel.Drawdown)
            .RefusedIf(vessel => vessel.Drawdown is [])
            .WithMessage("Is needed: one step or more, each with a flow and a drawdown.");
        rules.RuleFor(vessel => vessel.Drawdown).EachCheckedBy(new StepValidator());
        rules.When(
            vessel => vessel.FlowTest is not null,
            () =>
            {
                rules
                    .RuleFor(vessel => vessel.Pressure)
                    .Needed("the static pressure of the main, which its flowTest falls from");
                rules.RuleFor(vessel => vessel.FlowTest!.Flow).Needed("the flow of the test");
                rules
                    .RuleFor(vessel => vessel.FlowTest!.ResidualPressure)
                    .Needed("the pressure that was left at the flow of the test")
                    .Must(
                        (vessel, _, context) =>
                            FallOf(vessel, context.Request<SiteInput>().Barometric) is not { Pascals: < 0 }
                    )
                    .WithMessage("Can be no more than the static pressure.");
            }
        );
    }

    private static PressureDifference? FallOf(IVesselInput vessel, AbsolutePressure barometric)
    {
        double? GaugeOf(Reading? pressure) => pressure?.ToPressure().ToGauge(barometric).Pascals;

        var fall =
            GaugeOf(vessel.FlowTest?.StaticPressure ?? vessel.Pressure) - GaugeOf(vessel.FlowTest?.ResidualPressure);
        return fall is { } pascals ? PressureDifference.FromPascals(pascals) : null;
    }

    private sealed class StepValidator : AbstractValidator<PumpingStepInput>
    {
        public StepValidator()
        {
            RuleFor(step => step.Flow).Needed("the flow of this step");
            RuleFor(step => step.Drawdown).Needed("how far the level fell at that flow");
        }
    }
}
