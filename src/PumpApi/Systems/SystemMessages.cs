using PumpApi.Domain.Fluids;
using PumpApi.Domain.Piping;

namespace PumpApi.Systems;

/// <summary>Refusals that more than one route gives.</summary>
internal static class SystemMessages
{
    public static FormattableString OutsideRangeOf(Substance substance, Temperature given) =>
        $"Must be from {substance.Coldest} to {substance.Hottest} for {substance.Key}, not {given}.";

    /// <summary>Null where the pipe is made, or where its size or schedule could not be read.</summary>
    public static FormattableString? NotMade(NominalSize size, Schedule schedule)
    {
        if (size == default || schedule == default || PipeCatalogue.Find(size, schedule) is not null)
            return null;
        return $"{size} is not made in schedule {schedule}. It is made in {string.Join(", ", PipeCatalogue.SchedulesOf(size))}.";
    }
}
