using PumpApi.Documents.Networks;
using PumpApi.Documents.Sheets;

namespace PumpApi.Documents.Runs;

/// <summary>A run's sheet: the result, the pumps, the tanks and the chart, then the inputs and each node and link.</summary>
internal static class RunSheet
{
    private const int MostEvents = 40;

    public static Chapter Of(RunResponse response)
    {
        var record = response.Record;
        var request = response.Request as NetworkInput;
        var chapter = Chapter.Open("Run through time", response.File?.Title, response);
        chapter.Add(
            new SideBySide([Result(chapter, response)], [chapter.LiquidAndSite(record.Network.Conditions, request)]),
            chapter.Warnings(),
            Ranking(chapter, response),
            Pumps(chapter, record),
            Duties(chapter, record),
            chapter.Table(
                "Staged pumps",
                record.Pumps.SelectMany(pump =>
                    (pump.TimesByUnits ?? []).Select((time, units) => (pump.Id, Units: units, Time: time))
                ),
                new("Link", row => row.Id),
                new("Units running", row => row.Units),
                new("For", row => row.Time)
            ),
            Tanks(chapter, record),
            PressureTanks(chapter, record),
            chapter.Sources(record.Network, record.Sources),
            record.Times.Count > 0 ? new Picture(RunChart.Draw(response), HeightInMillimeters: 190) : null,
            new Heading("Nodes, links and events"),
            Junctions(chapter, record),
            Links(chapter, record),
            chapter.Table(
                record.Events.Count > MostEvents ? $"The first {MostEvents} events" : "Events",
                record.Events.Take(MostEvents),
                new("Time", one => one.Time),
                new("Link", one => one.Link),
                new("Becomes", one => one.Status)
            ),
            chapter.Notes()
        );
        chapter.Add(
            record.Pumps.SelectMany(pump => chapter.FirePump(pump.Id, pump.Fire, record.Network.Conditions.Liquid))
        );
        if (request is not null)
            AddInputs(chapter, record.Network, request, Given(response.Plan));

        chapter.Add(
            new Heading("Methods"),
            new Paragraph(
                request is null
                    ? "The run follows the steps, controls, rules, laws and prices of EPANET 2.3. Each solution holds until the next. The file's efficiency is that of pump and motor together."
                    : "At each instant the network is solved for steady flow. Levels are integrated by an implicit method of second order (Alexander, 1977), and each switch acts at its level. Pumps start and stop at once, and water hammer is not counted."
            ),
            request is null ? null : SiteBlocks.LossMethods(record.Network.Conditions)
        );
        return chapter;
    }

    private static FigureList? Result(Chapter chapter, RunResponse response)
    {
        var record = response.Record;
        var lowest = record
            .Junctions.Where(node => node.LeastPressure is not null)
            .MinBy(node => node.LeastPressure?.Pascals);
        string? InKilowattHours(double? energy) => energy is null ? null : $"{chapter.Show(energy)} kWh";

        return chapter.Figures(
            "Result",
            ("Status", RunChart.WhyItEnded(response) ?? "Ran to its end"),
            ("Time covered", record.EndsAt),
            ("Absorbed energy", InKilowattHours(record.Energy.Absorbed)),
            ("Input energy", InKilowattHours(record.Energy.Input)),
            ("Cost", record.Energy.Cost),
            (record.Energy.Input is null ? "Peak absorbed power" : "Peak input power", record.PeakPower),
            (
                "Lowest pressure",
                lowest is null
                    ? null
                    : $"{chapter.Show(lowest.LeastPressure)} at {lowest.Id}, after {chapter.Show(lowest.LeastAt)}"
            )
        );
    }

    private static Grid? Ranking(Chapter chapter, RunResponse response)
    {
        var offers = response.Ranking?.Count();
        return chapter.Table(
            "Candidates, the best first",
            response.Ranking?.Append(Given(response.Own)).Index() ?? [],
            new("Tag", row => row.Index == offers ? $"{row.Item.Tag}, its own" : row.Item.Tag),
            new("Suitable", row => row.Item.Suitable),
            new("Why not", row => row.Item.Suitable ? null : Wording.Plain(string.Join(", ", row.Item.Reasons))),
            new("Volume", row => row.Item.Volume),
            new("Input, kWh", row => row.Item.InputEnergy),
            new("Cost", row => row.Item.Cost),
            new("Specific energy", row => row.Item.SpecificEnergy),
            new("Starts", row => row.Item.Starts),
            new("Least flow", row => row.Item.LeastFlow),
            new("Greatest flow", row => row.Item.GreatestFlow),
            new("Motor", row => row.Item.Motor?.Rating)
        );
    }

    private static Grid? Pumps(Chapter chapter, RunRecord record) =>
        chapter.Table(
            "Pumps",
            record.Pumps,
            new("Link", pump => pump.Id),
            new("Runs for", pump => pump.RunTime),
            new("Starts", pump => pump.Starts),
            new("Most starts an hour", pump => pump.StartsPerHour),
            new("Volume", pump => pump.Volume),
            new("Absorbed, kWh", pump => pump.Energy.Absorbed),
            new("Input, kWh", pump => pump.Energy.Input),
            new("Cost", pump => pump.Energy.Cost)
        );

    private static Grid? Duties(Chapter chapter, RunRecord record) =>
        chapter.Table(
            "One unit of each, while it runs",
            record.Pumps.Where(pump => pump.LeastFlow is not null),
            new("Link", pump => pump.Id),
            new("Least flow", pump => pump.LeastFlow),
            new("Greatest flow", pump => pump.GreatestFlow),
            new("Least NPSHa", pump => pump.LeastNpsha),
            new("Motor", pump => pump.Motor?.Size?.Rating)
        );

    private static Grid? Tanks(Chapter chapter, RunRecord record) =>
        chapter.Table(
            "Tanks: levels above the datum",
            record.Tanks.Where(tank => tank.Pressures is null),
            new("Tank", tank => tank.Id),
            new("Empty at", tank => tank.MinLevel),
            new("Full at", tank => tank.MaxLevel),
            new("Start", tank => tank.Levels.Count > 0 ? tank.Levels[0] : null),
            new("Least", tank => tank.LeastLevel),
            new("Greatest", tank => tank.GreatestLevel),
            new("End", tank => tank.EndLevel),
            new("Spilled", tank => tank.Spilled),
            new("Longest fill", tank => tank.LongestFill)
        );

    private static Grid? PressureTanks(Chapter chapter, RunRecord record) =>
        chapter.Table(
            "Pressure tanks",
            from tank in record.Tanks
            let pressures = tank.Pressures
            where pressures is not null
            select (tank.Id, Pressures: pressures),
            new("Tank", tank => tank.Id),
            new("Volume", tank => tank.Pressures.Bladder.Volume),
            new("Precharge", tank => tank.Pressures.Bladder.Precharge),
            new("Least", tank => tank.Pressures.Least),
            new("Greatest", tank => tank.Pressures.Greatest),
            new("End", tank => tank.Pressures.End)
        );

    /// <summary>A pressure tank's marks are kept as the shares of it that are full.</summary>
    private static string? MarkOf(Chapter chapter, Network network, LevelSwitch marks, Length mark) =>
        BladderOf(network, marks.Tank) is { } bladder
            ? chapter.Show(bladder.PressureAt(mark.Meters))
            : chapter.Show(mark);

    private static Bladder? BladderOf(Network network, string tank) =>
        network.Nodes.OfType<Vessel>().First(vessel => vessel.Id == tank).Bladder;

    private static Grid? Junctions(Chapter chapter, RunRecord record) =>
        chapter
            .Table(
                "Junctions",
                record.Junctions,
                new("Node", node => node.Id),
                new("Least head", node => node.LeastHead),
                new("Greatest head", node => node.GreatestHead),
                new("Least pressure", node => node.LeastPressure),
                new("Least after", node => node.LeastAt),
                new("Greatest pressure", node => node.GreatestPressure)
            )
            .InJson();

    private static Grid? Links(Chapter chapter, RunRecord record) =>
        chapter
            .Table(
                "Pipes and valves",
                record.Links,
                new("Link", link => link.Id),
                new("Volume", link => link.Volume),
                new("Greatest velocity", link => link.GreatestVelocity),
                new("Retention", link => link.Retention)
            )
            .InJson();

    /// <summary>A run's CSV has a row a time, and so not the rest of a long table.</summary>
    private static Grid? InJson(this Grid? table) =>
        table?.Note is null
            ? table
            : table with
            {
                Note = $"Only the first {Chapter.MostRows} are shown. The JSON has them all.",
            };

    private static void AddInputs(Chapter chapter, Network network, NetworkInput request, RunPlan plan) =>
        chapter.Add(
            new Heading("Inputs"),
            chapter.SourceOfLiquid(request.Fluid),
            chapter.DriveInputs(request),
            chapter.Table(
                "Tanks",
                plan.Tanks,
                new("Tank", tank => tank.Vessel),
                new("Area", tank => BladderOf(network, tank.Vessel) is null ? tank.Area : null),
                new("Inflow", tank => tank.Inflow)
            ),
            chapter.Table(
                "Switches",
                plan.Switches,
                new("Link", one => one.Link),
                new("Tank", one => one.Tank),
                new("On", one => MarkOf(chapter, network, one, one.On)),
                new("Off", one => MarkOf(chapter, network, one, one.Off)),
                new("Takes turns", one => plan.Alternate.Count > 0 ? plan.Alternate.Contains(one.Link) : null)
            ),
            Patterns(chapter, plan),
            NetworkBlocks.Curves(chapter, network),
            NetworkBlocks.DisplacementCurves(chapter, network),
            NetworkBlocks.Nodes(chapter, network, state: null),
            NetworkBlocks.Links(chapter, network, state: null)
        );

    private static Grid? Patterns(Chapter chapter, RunPlan plan)
    {
        const int MostFactors = 168;
        const int MostUsers = 8;
        var uses = plan.NodePatterns.Concat(plan.LinkPatterns).ToList();
        if (plan.PricePattern is { } ofPrice)
            uses.Insert(0, KeyValuePair.Create("the price", ofPrice));

        string Listed<T>(IReadOnlyCollection<T> items, int most) =>
            string.Join(", ", items.Take(most).Select(item => chapter.Bare(item)))
            + (items.Count > most ? $" and {items.Count - most} more" : "");

        return chapter.Table(
            "Patterns",
            uses.GroupBy(use => use.Value, use => use.Key),
            new("For", pattern => Listed([.. pattern], MostUsers)),
            new("Step", pattern => pattern.Key.Step),
            new("Factors", pattern => Listed(pattern.Key.Factors, MostFactors))
        );
    }
}
