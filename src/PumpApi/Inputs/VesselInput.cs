namespace PumpApi.Inputs;

/// <summary>The gas space of a vessel, as a line and a node both state it.</summary>
internal interface IVesselInput
{
    Reading? Pressure { get; }

    bool? Saturated { get; }

    List<PumpingStepInput>? Drawdown { get; }

    FlowTestInput? FlowTest { get; }
}

internal static class VesselInputs
{
    public static StatedPressure GasPressure(this IVesselInput vessel, Liquid liquid) =>
        vessel.Pressure?.ToPressure()
        ?? (vessel.Saturated is true ? Given(liquid.VaporPressure) : default(StatedPressure));

    public static void IsAGasPressure<T>(this IRuleBuilderInitial<T, Reading?> rule)
        where T : IVesselInput =>
        rule.Cascade(CascadeMode.Stop)
            .Must(
                (vessel, pressure, context) =>
                    pressure is null || vessel.Saturated is not true || GivesTheTemperature(vessel, context)
            )
            .WithMessage(
                "Give pressure or saturated, not both. Together they give the temperature, so they go only on one vessel, and with a pure substance that has no temperature or vaporPressure."
            )
            .AboveFullVacuum()
            .Must(
                (vessel, _, context) =>
                    !GivesTheTemperature(vessel, context) || !LacksATemperature(context.Request<SiteInput>())
            )
            .WithFault((_, context) => NoBoilingPoint(Given(context.Request<SiteInput>().Fluid?.Named)));

    private static bool GivesTheTemperature(IVesselInput vessel, IValidationContext context) =>
        context.Request<SiteInput>().BoilingVessel == vessel;

    private static bool LacksATemperature(SiteInput site) =>
        site is { Fluid.Temperature.Kelvins: double.NaN, Barometric.Pascals: not double.NaN };

    private static FormattableString NoBoilingPoint(Substance substance) =>
        $"At this pressure {substance.Key} does not boil between {substance.Coldest} and {substance.Hottest}, where its data hold.";
}
