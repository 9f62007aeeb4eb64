using PumpApi.Documents.Sheets;

namespace PumpApi.Documents.Surges;

/// <summary>A surge's sheet: the verdict and the assumptions first, then the charts, and then the figures of each part.</summary>
internal static class SurgeSheet
{
    private const string Assumptions =
        "The liquid and the walls are elastic, and each pipe loses its steady friction evenly along it. There is no unsteady friction and no creep, so waves die away more slowly than real ones. "
        + "A check valve shuts just as the flow stops, unless its own data are given. Other valves keep their opening of the start. Vessels and open ends keep their heads. Off its curve a pump is taken for a usual radial one. "
        + "Where the column parts, the peaks that follow are uncertain. Forces on supports and the buckling of the pipe are not checked.";

    public static Chapter Of(SurgeResponse response)
    {
        var chapter = Chapter.Open("Surge analysis", tag: null, response);
        if (response.Record is not { } record)
        {
            chapter.Add(
                chapter.Figures("Result", ("Status", $"No surge was computed: {Wording.Plain(response.Status)}")),
                chapter.Warnings()
            );
            return chapter;
        }

        chapter.Add(
            new SideBySide([Result(chapter, record)], [Event(chapter, record.Study)]),
            chapter.Warnings(),
            new Heading("Assumptions"),
            new Paragraph(Assumptions),
            new Picture(SurgeChart.SectionOf(response, record), HeightInMillimeters: 105),
            new Picture(SurgeChart.HistoryOf(response, record), HeightInMillimeters: 105),
            new Heading("Inputs and results"),
            chapter.Notes(),
            Pipes(chapter, record),
            chapter.Table(
                "Pumps",
                record.Pumps.Index(),
                new("Pump", pump => pump.Item.Link ?? pump.Item.Tag ?? $"{pump.Index + 1}"),
                new("Inertia", pump => pump.Item.Inertia),
                new("Flow stops at", pump => pump.Item.FlowStopsAt),
                new("Deceleration", pump => pump.Item.Deceleration),
                new("Reverse velocity", pump => pump.Item.ReverseVelocity),
                new("Least speed ratio", pump => pump.Item.LeastSpeedRatio)
            ),
            chapter.Table(
                "Protection",
                record.Protection,
                new("Device", one => Describe(chapter, one.Device)),
                new("At", one => one.Device.At ?? "the pump's outlet"),
                new("Least gas", one => one.LeastGasVolume),
                new("Greatest gas", one => one.GreatestGasVolume),
                new("Total volume", one => one.TotalVolume),
                new("Discharged", one => one.DischargedVolume)
            ),
            new SideBySide(
                [chapter.LiquidAndSite(response.Conditions, response.Site)],
                [Run(chapter, record, response.Conditions.Liquid)]
            ),
            new Heading("Methods"),
            new Paragraph(
                "The method of characteristics, with a discrete gas cavity at each point (Wylie and Streeter, 1993). Pressures are ρg (head − height), with no velocity head. The run starts from the steady flow."
            ),
            SiteBlocks.LossMethods(response.Conditions)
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

    private static FigureList? Event(Chapter chapter, SurgeStudy study)
    {
        static string Named(IReadOnlyList<string>? pumps) => pumps is null ? "all pumps" : string.Join(", ", pumps);

        var happening = study.Event switch
        {
            PumpTrip trip => $"Trip of {Named(trip.Pumps)}",
            PumpStop stop => $"Stop of {Named(stop.Pumps)} in {chapter.Show(stop.Time)}",
            ValveClosure closure =>
                $"Valve {closure.Valve} to {string.Join(", ", closure.Openings.Select(point => $"{chapter.Show(point.Share)} at {chapter.Show(point.Time)}"))}",
            _ => null,
        };
        return chapter.Figures(
            "Event and limits",
            ("Event", happening),
            ("Check valves", study.Event.CheckValvesFail ? "fail" : "hold"),
            ("Upper limit", study.Limits.MaxPressure),
            ("Allowance on ratings", study.Limits.Allowance),
            ("Lower limit", study.Limits.MinPressure)
        );
    }

    private static Grid? Pipes(Chapter chapter, SurgeRecord record) =>
        chapter.Table(
            "Pipes",
            record.Pipes,
            new("Pipe", pipe => pipe.Identity.Label),
            new("Length", pipe => pipe.Envelope[^1].Distance),
            new("From height", pipe => pipe.Envelope[0].Elevation),
            new("To height", pipe => pipe.Envelope[^1].Elevation),
            new("Wave speed", pipe => pipe.WaveSpeed),
            new("Steady, at its start", pipe => pipe.Start.Initial),
            new("Highest", pipe => pipe.MaxPressure),
            new("Upper limit", pipe => pipe.UpperLimit),
            new("Lowest", pipe => pipe.MinPressure)
        );

    private static FigureList? Run(Chapter chapter, SurgeRecord record, Liquid liquid) =>
        chapter.Figures(
            "The run",
            ("Bulk modulus", liquid.BulkModulus),
            ("Joukowsky pressure, ρav", record.JoukowskyPressure),
            ("Return time", record.ReturnTime),
            ("Duration", record.Duration),
            ("Time step", record.TimeStep),
            ("Grid points", record.GridPoints)
        );

    private static string Describe(Chapter chapter, Device device) =>
        device switch
        {
            AirVessel vessel =>
                $"air vessel with {chapter.Show(vessel.GasVolume)} of gas, n {chapter.Bare(vessel.Exponent)}, Kv in {chapter.Bare(vessel.Inlet?.Kv) ?? "free"}, Kv out {chapter.Bare(vessel.Outlet?.Kv) ?? "free"}",
            AirValve valve =>
                $"air valve, {chapter.Show(valve.InletDiameter)} in, {chapter.Show(valve.OutletDiameter)} out",
            ReliefValve valve =>
                $"relief valve at {chapter.Show(valve.Pressure)}, Kv {chapter.Bare(valve.Capacity.Kv)}",
            _ => "",
        };
}
