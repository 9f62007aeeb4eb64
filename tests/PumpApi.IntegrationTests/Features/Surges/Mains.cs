using static PumpApi.IntegrationTests.Checks.Plant;

namespace PumpApi.IntegrationTests.Features.Surges;

/// <summary>Mains of 0.1 m² with next to no friction, in which a wave runs at 1000 m/s and the liquid at 1 m/s.</summary>
internal static class Mains
{
    public const double Section = 0.1;

    /// <summary>a v / g, in meters.</summary>
    public const double Joukowsky = 1000 / 9.80665;

    /// <summary>From a level of 200 m, through 1 km, to a valve that slams.</summary>
    public static Request Slam { get; } =
        Network(
                [Source(200), Junction("end"), Vessel("out", 0)],
                [Between("source", "end"), ValveLink("end", "out", new { type = "flowControl", flow = 360 })]
            )
            .To("/network/surge")
            .With(
                "event",
                new
                {
                    type = "valveClosure",
                    valve = "end-out",
                    time = 0,
                }
            )
            .With("duration", 5);

    /// <summary>A pump without inertia, which lifts 150 m through 1 km of level pipe.</summary>
    public static Request Trip { get; } =
        Line(360, 150, Segment())
            .To("/surge")
            .With(
                "pump",
                new
                {
                    efficiency = 80,
                    speed = 3000,
                    inertia = 1e-4,
                }
            )
            .With("event", new { type = "pumpTrip" });

    /// <summary>a / g A, in meters for each m³/s.</summary>
    public const double Impedance = Joukowsky / Section;

    /// <summary>H = 100 − 0.1 Q with Q in m³/h, so that it lifts 360 m³/h by 64 m.</summary>
    public static object StraightPump { get; } = new
    {
        interpolation = "linear",
        curveSpeed = 1500,
        inertia = 5,
        curve = new[] { new { flow = 0, head = 100 }, new { flow = 900, head = 10 } },
    };

    /// <summary>That pump on 1 km of level pipe, at 1 m/s.</summary>
    public static Request Station { get; } =
        Network(
                [
                    Source(0),
                    Junction("out"),
                    new
                    {
                        id = "top",
                        level = 64,
                        elevation = 0,
                    },
                ],
                [
                    new
                    {
                        id = "P",
                        from = "source",
                        to = "out",
                        pump = StraightPump,
                    },
                    Between("out", "top"),
                ]
            )
            .To("/network/surge")
            .With("links[0].pump.efficiency", 80)
            .With("event", new { type = "pumpTrip" });

    /// <summary>The same as a line.</summary>
    public static Request StationAsALine { get; } =
        Line(360, 64, Segment())
            .To("/surge")
            .With("pumps", new[] { StraightPump })
            .With("pump", new { efficiency = 80 })
            .With("event", new { type = "pumpTrip" });

    public static Request WithEvents(this Request request, params object[] events) =>
        request.Without("event").With("events", events);

    public static object Source(double level) =>
        new
        {
            id = "source",
            level,
            elevation = 0,
        };

    public static object Segment(double length = 1000, double area = Section, double rise = 0, string name = null) =>
        new
        {
            name,
            innerDiameter = 2000 * Math.Sqrt(area / Math.PI),
            length,
            rise,
            waveSpeed = 1000,
            frictionFactor = 1e-6,
        };

    public static object Between(string from, string to, double length = 1000, double area = Section) =>
        new
        {
            id = $"{from}-{to}",
            from,
            to,
            segments = new[]
            {
                new
                {
                    innerDiameter = 2000 * Math.Sqrt(area / Math.PI),
                    length,
                    waveSpeed = 1000,
                    frictionFactor = 1e-6,
                },
            },
        };

    public static Request Protected(this Request request, params object[] devices) =>
        request.With("protection", devices);

    /// <summary>In the history, at the last time that is not after this one.</summary>
    public static double At(this Answer answer, string series, double time) =>
        answer.Series($"history.{series}")[answer.Series("history.times").Count(sampled => sampled <= time) - 1];
}
