using PumpApi.Documents;

namespace PumpApi.Features.Networks;

internal static class NetworkEndpoints
{
    private const string Section = "Networks";

    public static void MapNetworks(this WebApplication app)
    {
        new Route<NetworkJob, NetworkResponse>(app, "/network", new NetworkIntake(app.Services), (job, aborted) =>
            job.Solve(new WorkBudget(aborted))
        )
            .WithNetworkDocuments()
            .Map("network", Section, "Every flow and pressure in a branched or looped system, and its pump's size");

        new Route<EpanetRequest, NetworkResponse>(
            app,
            "/network/epanet",
            new EpanetIntake<EpanetRequest>(app.Services, new EpanetValidator<EpanetRequest>()),
            (request, aborted) => request.Answer(new WorkBudget(aborted))
        )
            .WithNetworkDocuments()
            .Map("epanet", Section, "Every flow and pressure in an EPANET .inp file, at one time of its run");

        new Route<NetworkCasesJob, NetworkCasesResponse>(
            app,
            "/network/cases",
            new NetworkCasesIntake(app.Services),
            (job, aborted) => job.Solve(new WorkBudget(aborted))
        )
            .WithChart((response, aborted) => NetworkCasesDocuments.Draw(response, aborted))
            .WithSheet(NetworkCasesDocuments.SheetOf)
            .WithTable(NetworkCasesDocuments.Tabulate)
            .Map(
                "networkCases",
                Section,
                "Several cases of one network: each pump's governing figures, motor and shut-off pressure, and the energy"
            );
    }

    /// <summary>A table has no place for a status, so without a solution it lists the causes.</summary>
    public static CsvTable CausesOf(Enum status, IEnumerable<WarningResult> warnings) =>
        CsvTable.Of(
            warnings.Select(warning => new
            {
                Status = status,
                warning.Code,
                warning.Path,
                warning.Message,
                warning.Severity,
            })
        );

    private static Route<TRequest, NetworkResponse> WithNetworkDocuments<TRequest>(
        this Route<TRequest, NetworkResponse> route
    )
        where TRequest : UnitsRequest => route.WithChart(Draw).WithSheet(NetworkSheet.Of).WithTable(Tabulate);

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
            return CausesOf(response.Status, response.Warnings);
        return response.View.Table == NetworkTable.Nodes ? CsvTable.Of(nodes) : CsvTable.Of(links.Select(LinkRow.Of));
    }

    private sealed record LinkRow(
        string Id,
        string From,
        string To,
        LinkStatus Status,
        VolumeFlow Flow,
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
                link.Pump?.AbsorbedPower * (link.Pump?.Count ?? 1),
                link.Pump?.Npsha,
                link.Valve?.Cv,
                link.Valve?.Opening
            );
    }
}
