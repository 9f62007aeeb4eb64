using PumpApi.Documents.Networks;
using PumpApi.Documents.Sheets;
using PumpApi.Results.Reports;

namespace PumpApi.Documents.Reports;

/// <summary>The system of a report and its inputs, as it stands before any case.</summary>
internal static class SystemChapter
{
    public static Chapter Of(ReportResponse report, CancellationToken aborted)
    {
        var chapter = new Chapter("The system and its inputs", tag: null, report);
        var design = report.Chosen is { } name ? $"with the alternative '{name}'" : "as posted";
        chapter.Add(new Paragraph(Labels.Harmless($"This is the system {design}, before any case changes it.")));
        if (report is NetworkReportResponse { Drawn: { } drawn, AsItStands: NetworkCasesResponse standing } whole)
            AddNetwork(chapter, standing, drawn, whole.Cases?.Cases[0].Name, aborted);
        else if (report.AsItStands is CasesResponse { Cases: [var line] })
            AddLine(chapter, line);

        return chapter;
    }

    private static void AddLine(Chapter chapter, CaseResult line)
    {
        var (request, one) = (line.Request, line.Case);
        var working = one.Working ?? Given(one.Point).Working;
        var pumps = (one.Point?.Station.Pumps ?? [])
            .Select((running, index) => (running.Pump.Tag ?? $"{index + 1}", running.Pump))
            .ToList();
        chapter.AddInputs(request, line.Conditions);
        chapter.Add(chapter.MakersCurves(pumps), chapter.DisplacementCurves(pumps));
        chapter.AddLine(request.Suction, working.Suction);
        chapter.AddLine(request.Discharge, working.Discharge);
        chapter.Add(
            chapter.Heads(working),
            new Heading("Methods"),
            SystemBlocks.Balance,
            SiteBlocks.LossMethods(line.Conditions)
        );
    }

    private static void AddNetwork(
        Chapter chapter,
        NetworkCasesResponse standing,
        NetworkResponse response,
        string? inCase,
        CancellationToken aborted
    )
    {
        var (network, request) = (standing.Cases[0].Case.Solution.Network, standing.Posted);
        chapter.Add(
            chapter.Notes(),
            new SideBySide([chapter.LiquidAndSite(network.Conditions, request)], [chapter.DriveInputs(request)]),
            chapter.SourceOfLiquid(request.Fluid)
        );
        chapter.Add(
            inCase is null
                ? null
                : new Paragraph(Labels.Harmless($"The pictures and the working show the case '{inCase}'."))
        );
        chapter.Add(NetworkSheet.PicturesOf(response, aborted));
        chapter.Add(
            NetworkBlocks.Curves(chapter, network),
            NetworkBlocks.DisplacementCurves(chapter, network),
            NetworkBlocks.Nodes(chapter, network, state: null),
            chapter.Sources(network, figures: []),
            NetworkBlocks.Links(chapter, network, state: null)
        );
        NetworkSheet.AddWorkingAndMethods(chapter, response);
    }
}
