using static PumpApi.IntegrationTests.Checks.Plant;

namespace PumpApi.IntegrationTests.Features.Runs;

/// <summary>Runs whose figures follow by hand.</summary>
internal static class Stations
{
    public const string Route = "/network/simulation";

    /// <summary>The kWh that lift a cubic meter by one meter, at an efficiency of 50%.</summary>
    public const double EnergyOfALift = 999 * 9.80665 / 3.6e6 / 0.5;

    /// <summary>
    /// 30 m³/h run into 4 m². The pump lifts 60 m³/h to 11 m, from 1.5 m down to 0.5 m: it rests for 8 minutes, and
    /// runs for 8. The run is ten such cycles, and a minute.
    /// </summary>
    public static Request Well { get; } =
        Network(
                [Tank("well", 0.5, area: 4, top: 3, inflow: 30), Vessel("top", 11)],
                [SwitchedPump("P", on: 1.5, off: 0.5)]
            )
            .To(Route)
            .With("duration", "161 min");

    /// <summary>The root of the head across its pipe falls by 0.5 an hour.</summary>
    public static Request Draining { get; } =
        Network([Tank("tank", 4, area: 20, top: 5), Vessel("drain", 0)], [Pipe("tank", "drain", 25)]).To(Route);

    public static object Tank(string id, double level, double area, double top, double inflow = 0) =>
        new
        {
            id,
            level,
            elevation = -1,
            inflow,
            tank = new
            {
                area,
                minLevel = 0,
                maxLevel = top,
            },
        };

    public static object SwitchedPump(string id, double on, double off) =>
        new
        {
            id,
            from = "well",
            to = "top",
            closed = true,
            @switch = new
            {
                tank = "well",
                on,
                off,
            },
            pump = new
            {
                flow = 60,
                efficiency = 50,
                npshr = 1,
            },
        };

    public static Request WithPattern(this Request request, string path, double step, params double[] factors) =>
        request
            .With(
                "patterns",
                new[]
                {
                    new
                    {
                        id = "p",
                        step,
                        factors,
                    },
                }
            )
            .With(path, "p");
}
