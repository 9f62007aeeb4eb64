using PumpApi.Documents.Networks;
using PumpApi.Documents.Sheets;

namespace PumpApi.Documents.Surges;

/// <summary>The inputs of a surge, as a reviewer needs them to repeat the run.</summary>
internal static class SurgeInputBlocks
{
    public static Grid? Events(Chapter chapter, SurgeStudy study) =>
        chapter.Table(
            "Events",
            study.Events.OrderBy(happening => happening.Start.Seconds),
            new("Event", happening => Describe(chapter, happening)),
            new("Starts at", happening => happening.Start)
        );

    public static IEnumerable<Block?> All(Chapter chapter, SurgeResponse response, SurgeRecord record) =>
        [
            Pipes(chapter, record, response.NetworkIn(inCase: null)),
            chapter.Table(
                "Valves and equipment",
                record.Valves,
                new("Name", valve => valve.Name),
                new("Starting flow", valve => valve.Flow),
                new("Starting loss", valve => valve.HeadLoss),
                new($"{chapter.CoefficientName} at the start", valve => chapter.ValueOf(valve.AtTheStart) ?? 0),
                new($"{chapter.CoefficientName} as stated", valve => chapter.ValueOf(valve.WideOpen))
            ),
            Pumps(chapter, record),
            chapter.Table(
                "Pumps' curves, at their own speed",
                record
                    .Pumps.Index()
                    .SelectMany(pump => pump.Item.Curve.Select(point => (Name: NameOf(pump), Point: point))),
                new("Pump", row => row.Name),
                new("Flow", row => row.Point.Flow),
                new("Head", row => row.Point.Head),
                new("Efficiency", row => row.Point.Efficiency),
                new("Power", row => row.Point.Power)
            ),
            response.NetworkIn(inCase: null) is { } network ? NetworkBlocks.Nodes(chapter, network, state: null) : null,
            response.NetworkIn(inCase: null) is { } withSources ? chapter.Sources(withSources, figures: []) : null,
        ];

    public static string NameOf((int Index, PumpSurge Item) pump) =>
        pump.Item.Link ?? pump.Item.Tag ?? $"{pump.Index + 1}";

    public static string Describe(Chapter chapter, Device device) =>
        device switch
        {
            AirVessel vessel => Listed(
                vessel.Precharge is null
                    ? $"air vessel with {chapter.Show(vessel.GasVolume)} of gas"
                    : $"bladder vessel charged to {chapter.Show(vessel.Precharge)}",
                vessel.Diameter is null ? null : $"upright and {chapter.Show(vessel.Diameter)} wide",
                vessel.Elevation is null ? null : $"liquid at {chapter.Show(vessel.Elevation)}",
                $"n {chapter.Bare(vessel.Exponent)}",
                $"Kv in {chapter.Bare(vessel.Inlet?.Kv) ?? "free"}",
                $"Kv out {chapter.Bare(vessel.Outlet?.Kv) ?? "free"}"
            ),
            SurgeTank tank => Listed(
                $"surge tank, {chapter.Show(tank.Diameter)} wide",
                tank.OneWayLevel is null ? null : $"one way from {chapter.Show(tank.OneWayLevel)}",
                tank.MinLevel is null ? null : $"bottom at {chapter.Show(tank.MinLevel)}"
            ),
            AirValve valve =>
                $"air valve, {chapter.Show(valve.InletDiameter)} in, {chapter.Show(valve.OutletDiameter)} out",
            ReliefValve valve =>
                $"relief valve at {chapter.Show(valve.Pressure)}, Kv {chapter.Bare(valve.Capacity.Kv)}",
            _ => "",
        };

    private static string Listed(params IEnumerable<string?> parts) => string.Join(", ", parts.OfType<string>());

    private static string Describe(Chapter chapter, SurgeEvent happening)
    {
        static string Named(IReadOnlyList<string>? pumps, string all) => pumps is null ? all : string.Join(", ", pumps);
        return happening switch
        {
            PumpTrip trip => $"Trip of {Named(trip.Pumps, "all pumps")}",
            PumpStop stop => $"Stop of {Named(stop.Pumps, "all pumps")} in {chapter.Show(stop.Time)}",
            PumpStart start =>
                $"Start of {Named(start.Pumps, "the pumps that stand still")} in {chapter.Show(start.Time)}",
            ValveOpening opening => $"Valve {opening.Valve} opens in {chapter.Show(opening.Time)}",
            ValveClosure closure =>
                $"Valve {closure.Valve} to {Listed(closure.Openings.Select(point => $"{chapter.Show(point.Share)} after {chapter.Show(point.Time)}"))}",
            _ => "",
        };
    }

    private static string Describe(Chapter chapter, CheckValve? valve) =>
        valve is null
            ? "ideal"
            : Listed([
                valve.ClosingTime is null ? null : $"shuts in {chapter.Show(valve.ClosingTime)}",
                .. valve.Curve.Select(point => $"{chapter.Show(point.Velocity)} at {chapter.Show(point.Deceleration)}"),
                valve.Size is null ? null : $"size {chapter.Show(valve.Size)}",
            ]);

    private static Grid? Pipes(Chapter chapter, SurgeRecord record, Network? network)
    {
        var links = (network?.Links ?? []).ToDictionary(link => link.Id);
        string? NodesOf(PipeSurge pipe) =>
            links.GetValueOrDefault(pipe.Identity.Link ?? "") is { } link ? $"{link.From} to {link.To}" : null;

        return chapter.Table(
            "Pipes",
            record.Pipes,
            new("Pipe", pipe => pipe.Identity.Label),
            new("Its link", NodesOf),
            new("Length", pipe => pipe.Envelope[^1].Distance),
            new("From height", pipe => pipe.Envelope[0].Elevation),
            new("To height", pipe => pipe.Envelope[^1].Elevation),
            new("Bore", pipe => pipe.Bore),
            new("Wall", pipe => pipe.WallThickness),
            new("Material", pipe => pipe.Material is { } key ? Wording.Plain(key) : null),
            new("Wave speed", pipe => pipe.WaveSpeed),
            new("Rating", pipe => pipe.Rating),
            new("Starting flow", pipe => pipe.InitialFlow),
            new("Head at its start", pipe => pipe.Envelope[0].InitialHead),
            new("Head at its end", pipe => pipe.Envelope[^1].InitialHead)
        );
    }

    private static Grid? Pumps(Chapter chapter, SurgeRecord record) =>
        chapter.Table(
            "Pumps: one unit of each, at the start",
            record.Pumps.Index(),
            new("Pump", pump => NameOf(pump)),
            new("Units", pump => pump.Item.Units),
            new("Flow", pump => pump.Item.Flow),
            new("Head", pump => pump.Item.Head),
            new("Efficiency", pump => pump.Item.Efficiency),
            new("Speed", pump => pump.Item.Speed),
            new("Inertia", pump => pump.Item.Inertia),
            new("Check valve", pump => Describe(chapter, pump.Item.CheckValve))
        );
}
