namespace PumpApi.IntegrationTests.Checks;

/// <summary>Parts whose figures follow by hand: the liquid has a specific gravity of 1, and each loss is a parabola.</summary>
internal static class Plant
{
    /// <summary>The head of one bar.</summary>
    public const double Bar = 1e5 / (999 * 9.80665);

    public const double Barometric = 1.01325;

    public static object Fluid { get; } = new
    {
        density = 999,
        viscosity = 1,
        vaporPressure = 0.02,
    };

    /// <summary>Loses this head at 100 m³/h.</summary>
    public static object[] Loss(double head) => [new { equipment = new[] { new { headLoss = head, atFlow = 100 } } }];

    /// <summary>Straight between its points.</summary>
    public static object Pump(params (double Flow, double Head)[] points) =>
        new { interpolation = "linear", curve = points.Select(point => new { flow = point.Flow, head = point.Head }) };

    /// <summary>Straight between its points, with its best efficiency at 60 m³/h.</summary>
    public static object MakersPump { get; } = new
    {
        interpolation = "linear",
        curveSpeed = 2900,
        curve = new object[]
        {
            new
            {
                flow = 0,
                head = 70,
                power = 6,
                npshr = 1,
            },
            new
            {
                flow = 30,
                head = 67,
                efficiency = 55,
                npshr = 2,
            },
            new
            {
                flow = 60,
                head = 60,
                efficiency = 72,
                npshr = 3,
            },
            new
            {
                flow = 100,
                head = 40,
                efficiency = 60,
                npshr = 6,
            },
        },
    };

    /// <summary>In meters, of a flow in m³/h through a bore in mm.</summary>
    public static double VelocityHead(double flow, double bore) =>
        Math.Pow(flow / 3600 / (Math.PI * bore * bore / 4e6), 2) / (2 * 9.80665);

    public static object Vessel(string id, double level) => new { id, level };

    public static object Junction(string id, double elevation = 0, double demand = 0) =>
        new
        {
            id,
            elevation,
            demand,
        };

    public static object AirValve(string id, double elevation) =>
        new
        {
            id,
            elevation,
            airValve = true,
        };

    public static object Pipe(string from, string to, double loss) =>
        new
        {
            id = $"{from}-{to}",
            from,
            to,
            segments = Loss(loss),
        };

    public static object PumpLink(string from, string to, object pump) =>
        new
        {
            id = $"{from}-{to}",
            from,
            to,
            pump,
        };

    public static object ValveLink(string from, string to, object valve) =>
        new
        {
            id = $"{from}-{to}",
            from,
            to,
            valve,
        };

    public static Request Network(object[] nodes, object[] links) =>
        new(
            "/network",
            new
            {
                fluid = Fluid,
                nodes,
                links,
            }
        );

    /// <summary>From a level of 0, through these segments.</summary>
    public static Request Line(double flow, double level, params object[] segments) =>
        new(
            "/size",
            new
            {
                flow,
                fluid = Fluid,
                suction = new { level = 0 },
                discharge = new { level, segments },
            }
        );

    public static string SeverityOf(this Answer answer, string code) => (string)answer.Warning(code)["severity"];

    public static string MessageOf(this Answer answer, string code) => (string)answer.Warning(code)["message"];

    public static string PathOf(this Answer answer, string code) => (string)answer.Warning(code)["path"];
}
