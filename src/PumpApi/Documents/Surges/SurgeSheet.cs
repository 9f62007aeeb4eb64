using PumpApi.Documents.Sheets;
using PumpApi.Inputs.Files;

namespace PumpApi.Documents.Surges;

/// <summary>
/// A surge's sheet: the result and the assumptions first, then the charts, and then all that it takes to repeat
/// the run.
/// </summary>
internal static class SurgeSheet
{
    private const string Assumptions =
        "The liquid and the walls are elastic, and each pipe loses its steady friction evenly along it. There is no unsteady friction and no creep, so waves die away more slowly than real ones. "
        + "A check valve shuts just as the flow stops, unless its own data are given. A valve that no event moves keeps its opening. Vessels that are no tanks keep their heads, and so do open ends. "
        + "Off its curve a pump is taken for a usual radial one. Where the column parts, the peaks that follow are uncertain. "
        + "A wall's collapse is that of a round ring, without ovality, soil or creep. Forces on supports are not checked.";

    private const string Method =
        "The method of characteristics, with a discrete gas cavity at each point (Wylie and Streeter, 1993). Pressures are ρg (head − height), with no velocity head.";

    public static Chapter Of(SurgeResponse response)
    {
        var (site, file) = (response.Request as SiteInput, response.Request as SurgeFileInput);
        var chapter = Chapter.Open("Surge analysis", file?.File?.Title, response);
        if (response.Record is not { } record)
        {
            chapter.Add(
                chapter.Figures("Result", ("Status", $"No surge was computed: {Wording.Plain(response.Status)}")),
                chapter.Warnings()
            );
            return chapter;
        }

        chapter.Add(
            new SideBySide([Result(chapter, record)], [Limits(chapter, record.Study)]),
            SurgeInputBlocks.Events(chapter, record.Study),
            chapter.Warnings(),
            new Heading("Assumptions"),
            new Paragraph(Assumptions)
        );
        chapter.Add(
            SurgeChart.SectionsOf(response, record).Select(section => new Picture(section, HeightInMillimeters: 105))
        );
        chapter.Add(
            new Picture(SurgeChart.HistoryOf(response, record), HeightInMillimeters: 105),
            new Heading("Results"),
            Pipes(chapter, record),
            SurveyedPoints(chapter, record),
            Pumps(chapter, record),
            Protection(chapter, record),
            Tanks(chapter, record)
        );
        chapter.Add(new Heading("Inputs"), chapter.Notes());
        chapter.Add(SurgeInputBlocks.All(chapter, response, record));
        chapter.Add(
            new SideBySide(
                [chapter.LiquidAndSite(response.Conditions, site)],
                [Run(chapter, record, response.Conditions.Liquid, file?.At)]
            ),
            new Heading("Methods"),
            new Paragraph(Method),
            site is null
                ? new Paragraph(
                    "The steady losses are those of EPANET 2.3. The file's controls and rules do not act during the surge."
                )
                : SiteBlocks.LossMethods(response.Conditions)
        );
        return chapter;
    }

    private static FigureList? Result(Chapter chapter, SurgeRecord record)
    {
        string Where(SurgeExtreme extreme) =>
            $"{chapter.Show(extreme.Pressure)} in {record.Pipes[extreme.Pipe].Identity.Label}, at {chapter.Show(extreme.Distance)}, after {chapter.Show(extreme.Time)}";

        var sought = record.Study.Find is { } unknown ? $"Least {Wording.Plain(JsonName.Of(unknown))}" : "";
        return chapter.Figures(
            "Result",
            (sought, record.Study.Find is null ? null : (object?)record.Found ?? "none will do"),
            ("Highest pressure", Where(record.Highest)),
            ("Lowest pressure", Where(record.Lowest))
        );
    }

    private static FigureList? Limits(Chapter chapter, SurgeStudy study) =>
        chapter.Figures(
            "Limits",
            ("Upper limit", study.Limits.MaxPressure),
            ("Allowance on ratings", study.Limits.Allowance),
            ("Lower limit", study.Limits.MinPressure),
            ("Check valves", study.Events.Any(happening => happening.CheckValvesFail) ? "fail" : "hold")
        );

    private static Grid? Pipes(Chapter chapter, SurgeRecord record) =>
        chapter.Table(
            "Pressures in the pipes",
            record.Pipes,
            new("Pipe", pipe => pipe.Identity.Label),
            new("Steady, at its start", pipe => pipe.Start.Initial),
            new("Highest", pipe => pipe.MaxPressure),
            new("Upper limit", pipe => pipe.UpperLimit),
            new("Lowest", pipe => pipe.MinPressure),
            new("Lower limit", pipe => pipe.LowerLimit)
        );

    private static Grid? SurveyedPoints(Chapter chapter, SurgeRecord record) =>
        chapter.Table(
            "Named points and air valves of the profiles",
            from pipe in record.Pipes
            from one in pipe.Profile
            where one.Point.Name is not null || one.Point.HasAirValve
            select (pipe.Identity.Label, one.Point, one.Pressure),
            new("Pipe", row => row.Label),
            new("Point", row => row.Point.Name),
            new("Distance", row => row.Point.Distance),
            new("Elevation", row => row.Point.Elevation),
            new("Steady", row => row.Pressure.Initial),
            new("Highest", row => row.Pressure.Max),
            new("Lowest", row => row.Pressure.Min)
        );

    private static Grid? Pumps(Chapter chapter, SurgeRecord record) =>
        chapter.Table(
            "Pumps that stop",
            record.Pumps.Index().Where(pump => pump.Item is not { FlowStopsAt: null, LeastSpeedRatio: null }),
            new("Pump", pump => SurgeInputBlocks.NameOf(pump)),
            new("Flow stops at", pump => pump.Item.FlowStopsAt),
            new("Deceleration", pump => pump.Item.Deceleration),
            new("Reverse velocity", pump => pump.Item.ReverseVelocity),
            new("Least speed ratio", pump => pump.Item.LeastSpeedRatio)
        );

    private static Grid? Protection(Chapter chapter, SurgeRecord record) =>
        chapter.Table(
            "Protection",
            record.Protection,
            new("Device", one => SurgeInputBlocks.Describe(chapter, one.Device)),
            new("At", one => one.Device.At ?? "the pump's outlet"),
            new("Least gas", one => one.LeastGasVolume),
            new("Greatest gas", one => one.GreatestGasVolume),
            new("Total volume", one => one.TotalVolume),
            new("Least level", one => one.LeastLevel),
            new("Greatest level", one => one.GreatestLevel),
            new("Discharged", one => one.DischargedVolume)
        );

    private static Grid? Tanks(Chapter chapter, SurgeRecord record) =>
        chapter.Table(
            "Tanks' levels",
            record.Tanks,
            new("Tank", tank => tank.Id),
            new("Area", tank => tank.LeastPressure is null ? tank.Area : null),
            new("Least", tank => tank.LeastLevel),
            new("Greatest", tank => tank.GreatestLevel),
            new("Spilled", tank => tank.Spilled),
            new("Least pressure", tank => tank.LeastPressure),
            new("Greatest pressure", tank => tank.GreatestPressure)
        );

    private static FigureList? Run(Chapter chapter, SurgeRecord record, Liquid liquid, Period? timeOfTheFile) =>
        chapter.Figures(
            "The run",
            ("Starts at the file's time", timeOfTheFile),
            ("Bulk modulus", liquid.BulkModulus),
            ("Joukowsky pressure, ρav", record.JoukowskyPressure),
            ("Return time", record.ReturnTime),
            ("Duration", record.Duration),
            ("Time step", record.TimeStep),
            ("Grid points", record.GridPoints)
        );
}
