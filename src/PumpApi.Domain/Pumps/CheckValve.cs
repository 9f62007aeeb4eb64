namespace PumpApi.Domain.Pumps;

/// <summary>
/// A point of a maker's curve: the reverse velocity at which the valve shuts, where the flow slows at this
/// rate.
/// </summary>
public readonly record struct ReverseVelocityPoint(Acceleration Deceleration, Velocity Velocity);

/// <summary>
/// A pump's real check valve, for a surge. It stays wide open while the flow turns, and then shuts at once.
/// </summary>
public sealed record CheckValve
{
    private CheckValve() { }

    /// <summary>From when the flow reverses. Null where it has a curve.</summary>
    public Time? ClosingTime { get; private init; }

    /// <summary>It runs straight from the origin through its points. Empty where it has a closing time.</summary>
    public IReadOnlyList<ReverseVelocityPoint> Curve { get; private init; } = [];

    /// <summary>The bore of one unit's valve. Without it, velocities are those of the next pipe.</summary>
    public Diameter? Size
    {
        get;
        init => field = Guard.Positive(value);
    }

    public static CheckValve ClosingIn(Time time) => new() { ClosingTime = Guard.NotNegative(time, nameof(time)) };

    /// <exception cref="ArgumentException">There is no point, or the decelerations do not rise from above 0.</exception>
    public static CheckValve WithCurve(IEnumerable<ReverseVelocityPoint> points)
    {
        List<ReverseVelocityPoint> curve = [.. points];
        var rises = curve
            .Prepend(default)
            .Zip(curve)
            .All(piece =>
                piece.Second.Deceleration.MetersPerSquareSecond > piece.First.Deceleration.MetersPerSquareSecond
            );
        if (curve.Count == 0 || !rises || curve.Exists(point => point.Velocity.MetersPerSecond < 0))
            throw new ArgumentException(
                "It needs points whose decelerations rise from above 0, with no velocity under 0.",
                nameof(points)
            );

        return new CheckValve { Curve = curve };
    }

    /// <summary>Past the curve's last point, its last piece goes on.</summary>
    internal Velocity ReverseVelocityAt(Acceleration deceleration)
    {
        var next = 0;
        while (
            next < Curve.Count - 1
            && Curve[next].Deceleration.MetersPerSquareSecond < deceleration.MetersPerSquareSecond
        )
            next++;

        var (from, to) = (next == 0 ? default : Curve[next - 1], Curve[next]);
        var share =
            (deceleration.MetersPerSquareSecond - from.Deceleration.MetersPerSquareSecond)
            / (to.Deceleration.MetersPerSquareSecond - from.Deceleration.MetersPerSquareSecond);
        return Velocity.FromMetersPerSecond(
            Math.Max(0, double.Lerp(from.Velocity.MetersPerSecond, to.Velocity.MetersPerSecond, share))
        );
    }
}
