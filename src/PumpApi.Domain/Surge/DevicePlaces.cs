using PumpApi.Domain.Networks.Models;
using PumpApi.Domain.Surge.Layout;

namespace PumpApi.Domain.Surge;

/// <summary>Finds where each device stands, and refuses one that would act before any event.</summary>
internal static class DevicePlaces
{
    public static List<Place> Find(SurgeSystem system, IReadOnlyList<Device> devices, SurgeFaults faults)
    {
        List<Place> places =
        [
            .. devices.Select((device, index) => FindPlace(system, device, $"protection[{index}]", faults)),
        ];
        foreach (var (index, _) in places.Index().Where(device => places.IndexOf(device.Item) < device.Index))
            faults.Add($"protection[{index}].at", $"An earlier device stands there. One place takes one device.");

        return places;
    }

    private static Place FindPlace(SurgeSystem system, Device device, string path, SurgeFaults faults)
    {
        var place = device.At is { } name ? system.Named.GetValueOrDefault(name) : system.PumpOutlet;
        FormattableString? fault = (place, device.At) switch
        {
            (null, null) => $"Is needed: the id of the junction that it stands at.",
            (null, { } twice) when system.Named.ContainsKey(twice) =>
                $"Several segments have that name. Give each its own.",
            (null, { } unknown) => Cast.NoSuch(
                system.PumpOutlet is null ? "junction" : "segment",
                unknown,
                system.Named.Keys
            ),
            ({ KeepsItsHead: true } or { Passages: [] }, _) =>
                $"That place is at a vessel or an open end, or is cut off, so no surge changes its head.",
            ({ HasPlainAirValve: true }, _) when device is not AirValve =>
                $"An air valve stands there. One place takes one device.",
            _ => null,
        };
        if (fault is not null || place is null)
        {
            faults.Add($"{path}.at", fault ?? $"");
            return new Place(double.NaN, double.NaN);
        }

        var pressure = system.Conditions.PressureOf(place.Head, Length.FromMeters(place.Elevation));
        if (device is ReliefValve relief && relief.Pressure.Pascals < pressure.Pascals)
            faults.Add($"{path}.pressure", $"Must be above the steady pressure there, which is {pressure}.");
        if (device is AirValve && pressure.Pascals < 0)
            faults.Add(
                $"{path}.at",
                $"The steady pressure there is {pressure}, so it would let air in before the event. Give that place airValve: true instead."
            );
        if (
            device is AirVessel vessel
            && place.Head + system.AtmosphereHead <= (vessel.Elevation?.Meters ?? place.Elevation)
        )
            faults.Add($"{path}.elevation", $"Is so high that the gas would be under full vacuum.");
        if (device is SurgeTank tank)
            CheckLevels(tank, place, path, faults);

        return place;
    }

    private static void CheckLevels(SurgeTank tank, Place place, string path, SurgeFaults faults)
    {
        var head = Length.FromMeters(place.Head);
        if (tank.OneWayLevel > head)
            faults.Add(
                $"{path}.level",
                $"Must be under the steady head there, which is {head}, or the tank gives liquid before any event."
            );

        var (level, bottom) = (tank.OneWayLevel ?? head, tank.MinLevel ?? Length.FromMeters(place.Elevation));
        if (!(level > bottom))
            faults.Add($"{path}.minLevel", $"The tank starts at {level}, which is not above its bottom at {bottom}.");
    }
}
