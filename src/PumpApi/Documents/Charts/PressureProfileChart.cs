using OxyPlot;

namespace PumpApi.Documents.Charts;

internal static class PressureProfileChart
{
    public static string Draw(string? tag, PressureProfile profile, ResultUnits units)
    {
        var chart = new Chart(
            tag is null ? "Pressure profile" : $"Pressure profile: {tag}",
            null,
            "Distance from the suction vessel",
            QuantityKind.Length,
            units
        );
        var pressure = chart.AddPanel("Pressure", QuantityKind.GaugePressure);
        var heights = chart.AddPanel("Height above the pump", QuantityKind.Length, 0.7);
        var points = profile.Points;
        var lowest = profile.Lowest;
        var pump = points.First(point => point.Location == PointLocation.PumpOutlet);
        var suctionLength = points.Last(point => point.Side == Side.Suction).Distance;
        var equipment = points.Where(point => point.Location == PointLocation.EquipmentInlet).ToList();
        var vapor = lowest.VaporMargin is { } margin
            ? GaugePressure.FromPascals(lowest.Pressure.Pascals - margin.Pascals)
            : (GaugePressure?)null;

        pressure.Line(
            "Static pressure",
            points.Select(point => (Along(point), (GaugePressure?)point.Pressure)),
            Chart.Colors[0]
        );
        pressure.Line(
            "Vapor pressure",
            [(Along(points[0]), vapor), (Along(points[^1]), vapor)],
            Chart.Colors[1],
            LineStyle.Dash
        );
        pressure.Marks("Pump", [(Along(pump), pump.Pressure)], MarkerType.Triangle, OxyColors.Black);
        pressure.Marks(
            "Equipment",
            equipment.Select(point => ((IQuantity)Along(point), (IQuantity)point.Pressure)),
            MarkerType.Square,
            Chart.Colors[4]
        );
        pressure.Marks("Lowest pressure", [(Along(lowest), lowest.Pressure)], MarkerType.Diamond, Chart.Colors[1]);
        pressure.Label(Along(lowest), lowest.Pressure, $"Lowest: {chart.Show(lowest.Pressure)}");
        pressure.Label(Along(pump), pump.Pressure, $"{Chart.Fit(tag ?? "Pump")}: {chart.Show(pump.Pressure)}");
        foreach (var inlet in equipment.Where(point => point.Name is not null).Take(40))
            pressure.Label(Along(inlet), inlet.Pressure, Chart.Fit(inlet.Name));

        heights.Line(
            "Energy line",
            points.Select(point => (Along(point), (Length?)point.EnergyHead)),
            Chart.Colors[2],
            LineStyle.DashDot
        );
        heights.Line("Elevation", points.Select(point => (Along(point), (Length?)point.Elevation)), OxyColors.Black);
        return chart.ToSvg();

        Length Along(PressurePoint point) =>
            point.Side == Side.Suction ? point.Distance : suctionLength + point.Distance;
    }
}
