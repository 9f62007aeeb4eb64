namespace PumpApi.Inputs;

/// <summary>For a field that takes a gauge or an absolute pressure.</summary>
internal static class StatedPressures
{
    public static StatedPressure ToPressure(this Reading reading) =>
        reading.Kind == QuantityKind.AbsolutePressure
            ? AbsolutePressure.FromPascals(reading.Si)
            : GaugePressure.FromPascals(reading.Si);

    public static IRuleBuilderOptions<T, Reading?> AboveFullVacuum<T>(this IRuleBuilder<T, Reading?> rule) =>
        rule.Must(
                (_, pressure, context) =>
                    pressure is not { } stated || !IsPastVacuum(stated, context.Request<SiteInput>())
            )
            .WithFault(
                (_, context) =>
                    $"""
                        Must be above full vacuum, which at this site is {FullVacuum(context.Request<SiteInput>())}. A
                        bare number is gauge.
                        """
            );

    private static bool IsPastVacuum(Reading pressure, SiteInput site) =>
        pressure.ToPressure().ToAbsolute(site.Barometric).Pascals <= 0;

    private static GaugePressure FullVacuum(SiteInput site) => GaugePressure.FromPascals(-site.Barometric.Pascals);
}
