using OxyPlot;

namespace PumpApi.Documents.Charts;

internal sealed class PressureProfileChart
{
    private const int MostLabels = 40;

    private readonly PressureProfile profile;
    private readonly Chart chart;

    /// <summary>Each point with its place along the chart.</summary>
    private readonly List<(Length Along, PressurePoint Point)> places;

    private PressureProfileChart(string? tag, PressureProfile profile, ResultUnits units)
    {
        this.profile = profile;
        chart = new Chart(
            tag is null ? "Pressure profile" : $"Pressure profile: {tag}",
            null,
            "Distance from the suction vessel",
            QuantityKind.Length,
            units
        );
        var suctionLength = profile.Points.Last(point => point.Side == Side.Suction).Distance;
        places =
        [
            .. profile.Points.Select(point =>
                (point.Side == Side.Suction ? point.Distance : suctionLength + point.Distance, point)
            ),
        ];

        var hasNoPipe = places[^1].Along.Meters == 0;
        if (hasNoPipe)
        {
            places = [.. profile.Points.Select((point, index) => (Length.FromMeters(index), point))];
            chart.ShowOrderAlone("Points in the order of flow (no pipe has a length)");
        }
    }

    public static string Draw(string? tag, PressureProfile profile, ResultUnits units)
    {
        var drawing = new PressureProfileChart(tag, profile, units);
        drawing.DrawPressures(tag);
        drawing.DrawHeights();
        return drawing.chart.ToSvg();
    }

    private static (IQuantity, IQuantity) MarkOf((Length Along, PressurePoint Point) place) =>
        (place.Along, place.Point.Pressure);

    private void DrawPressures(string? tag)
    {
        var panel = chart.AddPanel("Pressure", QuantityKind.GaugePressure);
        var lowestPoint = profile.Lowest;
        var lowest = places.Find(place => ReferenceEquals(place.Point, lowestPoint));
        var pump = places.Find(place => place.Point.Location == PointLocation.PumpOutlet);
        var equipment = places.FindAll(place => place.Point.Location == PointLocation.EquipmentInlet);
        GaugePressure? vapor = lowestPoint.VaporMargin is { } margin
            ? GaugePressure.FromPascals(lowestPoint.Pressure.Pascals - margin.Pascals)
            : null;

        panel.Line(
            "Static pressure",
            places.Select(place => (place.Along, (GaugePressure?)place.Point.Pressure)),
            Chart.Colors[0]
        );
        panel.Line(
            "Vapor pressure",
            [(places[0].Along, vapor), (places[^1].Along, vapor)],
            Chart.Colors[1],
            LineStyle.Dash
        );
        panel.Marks("Pump", [MarkOf(pump)], MarkerType.Triangle, OxyColors.Black);
        panel.Marks("Equipment", equipment.Select(MarkOf), MarkerType.Square, Chart.Colors[4]);
        panel.Marks("Lowest pressure", [MarkOf(lowest)], MarkerType.Diamond, Chart.Colors[1]);

        panel.Label(lowest.Along, lowestPoint.Pressure, $"Lowest: {chart.Show(lowestPoint.Pressure)}");
        panel.Label(pump.Along, pump.Point.Pressure, $"{Chart.Fit(tag ?? "Pump")}: {chart.Show(pump.Point.Pressure)}");
        foreach (var (along, inlet) in equipment.Where(place => place.Point.Name is not null).Take(MostLabels))
            panel.Label(along, inlet.Pressure, Chart.Fit(inlet.Name));
    }

    private void DrawHeights()
    {
        var panel = chart.AddPanel("Height above the pump", QuantityKind.Length, 0.7);
        panel.Line(
            "Energy line",
            places.Select(place => (place.Along, (Length?)place.Point.EnergyHead)),
            Chart.Colors[2],
            LineStyle.DashDot
        );
        panel.Line("Elevation", places.Select(place => (place.Along, (Length?)place.Point.Elevation)), OxyColors.Black);
        panel.Marks(
            "Air valve",
            places
                .Where(place => place.Point.Surveyed is { HasAirValve: true })
                .Select(place => ((IQuantity)place.Along, (IQuantity)place.Point.Elevation)),
            MarkerType.Triangle,
            Chart.Colors[3],
            size: 6
        );
        foreach (var (along, point) in places.Where(place => place.Point.Surveyed?.Name is not null).Take(MostLabels))
            panel.Label(along, point.Elevation, Chart.Fit(point.Name));
    }
}
