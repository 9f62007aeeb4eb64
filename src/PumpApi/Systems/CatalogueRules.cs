namespace PumpApi.Systems;

/// <summary>Checks that a catalogue has what a request asks of it.</summary>
internal static class CatalogueRules
{
    public static void CheckTemperature<T>(
        this ValidationContext<T> context,
        Substance substance,
        Temperature? temperature,
        string field
    )
    {
        if (temperature is { } given && !substance.Covers(given))
            context.Fail(
                field,
                $"Must be from {substance.Coldest} to {substance.Hottest} for {substance.Key}, not {given}."
            );
    }

    /// <summary>A size or a schedule that could not be read causes no second fault.</summary>
    public static void CheckMade<T>(
        this ValidationContext<T> context,
        NominalSize size,
        Schedule schedule,
        InputPath path,
        string field
    )
    {
        if (size != default && schedule != default && PipeCatalogue.Find(size, schedule) is null)
            context.Fail(
                path.Field(field),
                $"{size} is not made in schedule {schedule}. It is made in {string.Join(", ", PipeCatalogue.SchedulesOf(size))}."
            );
    }
}
