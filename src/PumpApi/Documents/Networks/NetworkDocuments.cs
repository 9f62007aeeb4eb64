namespace PumpApi.Documents.Networks;

/// <summary>The charts, the sheet and the tables of a solved network, whether it was posted as JSON or as a file.</summary>
internal static class NetworkDocuments
{
    public static Route<TRequest, NetworkResponse> WithNetworkDocuments<TRequest>(
        this Route<TRequest, NetworkResponse> route
    )
        where TRequest : ApiRequest => route.WithChart(Draw).WithSheet(NetworkSheet.Of).WithTable(Tabulate);

    private static string Draw(NetworkResponse response, CancellationToken aborted) =>
        response.View.Chart switch
        {
            NetworkChart.Curve => NetworkCurveChart.Draw(response),
            NetworkChart.Profile => LongSectionChart.Draw(response),
            _ => NetworkDrawing.Draw(response, aborted),
        };

    private static CsvTable Tabulate(NetworkResponse response)
    {
        if (response is not { Nodes: { } nodes, Links: { } links })
            return CauseTable.Of(response.Status, response.Warnings);
        return response.View.Table == NetworkTable.Nodes ? CsvTable.Of(nodes) : CsvTable.Of(links.Select(LinkRow.Of));
    }

    private sealed record LinkRow(
        string Id,
        string From,
        string To,
        LinkStatus? Status,
        VolumeFlow? Flow,
        Length? HeadLoss,
        Velocity? Velocity,
        PressureDifference? ValvePressureDrop,
        double? ValveKv,
        Length? PumpHead,
        Power? AbsorbedPower,
        Length? Npsha,
        double? ValveCv,
        Percentage? ValveOpening
    )
    {
        public static LinkRow Of(LinkResult link) =>
            new(
                link.Id,
                link.Source.From,
                link.Source.To,
                link.Status,
                link.Flow,
                link.HeadLoss,
                link.Velocity,
                link.Valve?.PressureDrop,
                link.Valve?.Kv,
                link.Pump?.Head,
                link.Pump?.AbsorbedPower * (link.Pump?.Running ?? link.Pump?.Count ?? 1),
                link.Pump?.Npsha,
                link.Valve?.Cv,
                link.Valve?.Opening
            );
    }
}
