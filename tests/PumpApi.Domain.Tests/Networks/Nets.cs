namespace PumpApi.Domain.Tests.Networks;

/// <summary>Parts of networks whose answers can be worked out by hand, in m and m³/h.</summary>
internal static class Nets
{
    public static Conditions OfWater { get; } = new(PlainWater);

    /// <summary>H = 50 − Q² / 200, which a quadratic through these points is.</summary>
    public static Pump Parabolic { get; } = PumpOf(Interpolation.Quadratic, (0, 50), (40, 42), (80, 18));

    /// <summary>The flow that moves at 1 m/s in a bore of 100 mm.</summary>
    public static double UnitFlow => 9 * Math.PI;

    public static NetworkSolution Solve(Node[] nodes, Link[] links) => new Network(OfWater, nodes, links).Solve();

    public static NetworkModel ModelOf(Node[] nodes, Link[] links, int[] tanks = null) =>
        new(new Network(OfWater, nodes, links), new WorkBudget(CancellationToken.None), tanks);

    public static double FlowOf(NetworkState state, int link) => state.LinkAt(link).Flow.CubicMetersPerHour;

    public static Segment Sloped(double length, double rise) => Pipe(length) with { Rise = M(rise) };

    public static PressureDifference Drop(double meters) => PressureDifference.FromPascals(PascalsPerMeter * meters);

    public static Vessel Tank(string id, double level) => new(id, M(level));

    public static Junction Tap(string id, double demand = 0) => new(id, M(0)) { Demand = Q(demand) };

    public static Junction Crest(string id, double elevation) => new(id, M(elevation));

    /// <summary>It loses k Q².</summary>
    public static PipeLink Loss(string id, string from, string to, double k) =>
        new(id, from, to) { Segments = [new Segment { Equipment = [Resistance(k)] }] };

    public static Equipment Resistance(double k) => new() { Loss = new RatedHeadLoss(M(k), Q(1)) };

    /// <summary>At <see cref="UnitFlow"/> it loses 1 m in every 100.</summary>
    public static Segment Pipe(double length) =>
        new()
        {
            Bore = Mm(100),
            Length = M(length),
            FrictionFactor = 0.002 * 9.80665,
        };

    public static PipeLink PipeBetween(string id, string from, string to, double length) =>
        new(id, from, to) { Segments = [Pipe(length)] };
}
