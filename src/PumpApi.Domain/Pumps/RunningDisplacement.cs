using PumpApi.Domain.Numerics;

namespace PumpApi.Domain.Pumps;

/// <summary>
/// One unit of a displacement pump at its speed, on a liquid: Q = s Q₀ − slip(Δp) × √(curve's viscosity /
/// viscosity), and P = s × the curve's power. Inside, flows are in m³/s and pressures in Pa.
/// </summary>
public sealed class RunningDisplacement
{
    /// <summary>
    /// Past its curve no duty is reported. So that a search there ends, the flow falls to none by this times the
    /// last pressure.
    /// </summary>
    private const double EndOfTheSearch = 2;

    /// <summary>A duty may lie this share of the last pressure past it, for rounding.</summary>
    private const double EndAllowance = 1e-7;

    private readonly DisplacementCurve curve;
    private readonly double speedRatio;
    private readonly StraightPieces flows;

    internal RunningDisplacement(Pump pump, DisplacementCurve curve, Liquid liquid)
    {
        this.curve = curve;
        speedRatio = pump.SpeedRatio;
        Relief = pump.Relief;

        // A reciprocating pump slips at each stroke, and a rotary one all the time, through its clearances.
        var slipFactor = pump.Reciprocating is null
            ? Math.Sqrt(curve.Viscosity?.PascalSeconds / liquid.Viscosity.PascalSeconds ?? 1)
            : speedRatio;
        var pressures = curve.Points.Select(point => point.Pressure.Pascals).Prepend(0).Distinct();
        Corners = UpToNoFlow([
            .. pressures.Select(pressure => (pressure, FreeFlow - (slipFactor * curve.SlipAt(pressure)))),
        ]);
        LastPressure = Corners[^1].Pressure;
        IsDeadHeadedAtItsEnd = Corners[^1].Flow == 0;
        if (!IsDeadHeadedAtItsEnd)
            Corners.Add((EndOfTheSearch * LastPressure, 0));

        flows = new StraightPieces(Corners);
    }

    /// <summary>
    /// The corners of its curve as run, from no pressure to its last, or to where the slip takes all the flow.
    /// </summary>
    public IEnumerable<DisplacementPoint> Points =>
        from corner in Corners
        where corner.Pressure <= LastPressure
        let pressure = PressureDifference.FromPascals(corner.Pressure)
        select new DisplacementPoint(pressure, VolumeFlow.FromCubicMetersPerSecond(corner.Flow))
        {
            Power = PowerAt(corner.Pressure) is { Watts: > 0 } power ? power : null,
        };

    internal PumpRelief? Relief { get; }

    /// <summary>s Q₀.</summary>
    internal double FreeFlow => speedRatio * curve.FreeFlow.CubicMetersPerSecond;

    internal double LastPressure { get; }

    internal bool IsDeadHeadedAtItsEnd { get; }

    /// <summary>From no pressure to no flow.</summary>
    internal List<(double Pressure, double Flow)> Corners { get; }

    /// <summary>What it displaces less its slip, before any relief valve.</summary>
    internal double FlowAt(double pressure) => flows.At(Math.Clamp(pressure, 0, Corners[^1].Pressure));

    internal bool IsPastItsCurveAt(double pressure) =>
        !IsDeadHeadedAtItsEnd && pressure > LastPressure * (1 + EndAllowance);

    /// <summary>Never under what the liquid is given, which a first piece that goes on could claim.</summary>
    internal Power? PowerAt(double pressure)
    {
        var made = Math.Max(0, pressure);
        return curve.PowerAt(made) is { } watts
            ? Power.FromWatts(Math.Max(speedRatio * watts, FlowAt(made) * made))
            : null;
    }

    /// <summary>The difference at which its relief valve opens. Without end where it has none.</summary>
    internal double OpeningAt(GaugePressure inlet) => Relief?.OpeningAt(inlet) ?? double.PositiveInfinity;

    private static List<(double Pressure, double Flow)> UpToNoFlow(List<(double Pressure, double Flow)> corners)
    {
        var spent = corners.FindIndex(corner => corner.Flow <= 0);
        if (spent < 0)
            return corners;

        var (before, after) = (corners[spent - 1], corners[spent]);
        return
        [
            .. corners[..spent],
            (double.Lerp(before.Pressure, after.Pressure, before.Flow / (before.Flow - after.Flow)), 0),
        ];
    }
}
