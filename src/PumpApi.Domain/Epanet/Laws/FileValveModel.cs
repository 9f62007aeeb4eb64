using PumpApi.Domain.Networks.Models;
using PumpApi.Domain.Networks.Solver;

namespace PumpApi.Domain.Epanet.Laws;

internal sealed class FileValveModel(FileValve valve, Node from, Node to) : LinkModel, ICommanded
{
    /// <summary>An open valve without minor loss keeps 10⁻⁶ ft for each ft³/s.</summary>
    private const double OpenResistance = 1e-6 / (FileUnits.Foot * FileUnits.Foot);

    /// <summary>
    /// A law that jumps is bridged by a straight line over this flow, in m³/s, so that every head has a flow.
    /// </summary>
    private const double Bridge = 1e-7;

    /// <summary>A positional valve that is shut keeps this share of its capacity.</summary>
    private const double LeastCapacity = 1e-6;

    private double? setting = valve.Setting;

    /// <summary>The open valve loses this times Q².</summary>
    private double resistance = ResistanceOf(valve, valve.Setting);

    public override double TypicalSlope =>
        valve is { Type: ValveKind.GeneralPurpose, Curve: { } curve }
            ? OpenResistance + (Math.Abs(curve.Y[^1]) / Math.Max(curve.X[^1], Bridge))
            : OpenResistance + (resistance * FileBore.UsualVelocity * valve.Bore.Area);

    public override FlowSetting? HeldFlow => CanHoldAFlow && setting is { } flow ? new FlowSetting(flow) : null;

    public override bool CanHoldAFlow => valve.Type == ValveKind.FlowControl;

    public override bool IsAlwaysActive => valve.Type == ValveKind.Breaker && setting > 0;

    public double? Setting => setting;

    public override double LossAt(double flow, out double slope)
    {
        if (valve is { Type: ValveKind.GeneralPurpose, Curve: { } curve })
            return LossOnCurve(curve, flow, out slope);
        return IsAlwaysActive ? LossOfBreaker(setting.GetValueOrDefault(), flow, out slope) : LossOpen(flow, out slope);
    }

    public override void Constrain(ref Edge edge)
    {
        if (setting is not { } held)
            return;

        if (valve.Type == ValveKind.FlowControl)
        {
            edge.MostFlow = held;
        }
        else if (valve.Type is ValveKind.Reducing or ValveKind.Sustaining)
        {
            var reduces = valve.Type == ValveKind.Reducing;
            edge.LeastFlow = 0;
            edge.Holds = reduces ? HeldEnd.To : HeldEnd.From;
            edge.HeldHead = (reduces ? to : from).PressureElevation.Meters + held;
        }
    }

    public override Velocity? VelocityAt(double flow) => Velocity.FromMetersPerSecond(Math.Abs(flow) / valve.Bore.Area);

    public bool WouldChange(LinkCommand command) => command.Setting != setting;

    public void Obey(LinkCommand command)
    {
        setting = command.Setting;
        resistance = ResistanceOf(valve, setting);
    }

    public static double ResistanceOf(FileValve valve, double? setting)
    {
        var coefficient = (valve.Type, setting) switch
        {
            (ValveKind.Throttle, { } stated) => stated,
            (ValveKind.Positional, < 1 and { } opening) => valve.Bore.MinorLoss
                / Math.Pow(CapacityAt(opening, valve.Curve), 2),
            _ => valve.Bore.MinorLoss,
        };
        return coefficient * valve.Bore.VelocityHead;
    }

    /// <summary>Beyond its points, the curve runs straight to shut and to wide open.</summary>
    private static double CapacityAt(double opening, Polyline? curve)
    {
        var share = opening;
        if (curve is not null && opening < curve.X[0])
            share = curve.Y[0] * opening / curve.X[0];
        else if (curve is not null && opening > curve.X[^1])
            share = double.Lerp(curve.Y[^1], 1, (opening - curve.X[^1]) / (1 - curve.X[^1]));
        else if (curve is not null)
            share = curve.Clamped(opening);
        return opening > 0 ? Math.Clamp(share, LeastCapacity, 1) : LeastCapacity;
    }

    private static double LossOnCurve(Polyline curve, double flow, out double slope)
    {
        var size = Math.Abs(flow);
        var loss = curve.At(Math.Max(size, Bridge), out slope);
        if (size < Bridge)
        {
            slope = loss / Bridge;
            loss = slope * size;
        }

        slope = Math.Max(0, slope) + OpenResistance;
        return (Math.Sign(flow) * loss) + (OpenResistance * flow);
    }

    private double LossOpen(double flow, out double slope)
    {
        slope = OpenResistance + (2 * resistance * Math.Abs(flow));
        return (OpenResistance + (resistance * Math.Abs(flow))) * flow;
    }

    /// <summary>Its setting in either direction, until its minor loss is the larger.</summary>
    private double LossOfBreaker(double head, double flow, out double slope)
    {
        var flowAtSetting = Math.Sqrt(head / resistance);
        if (Math.Abs(flow) > flowAtSetting)
            return LossOpen(flow, out slope);

        var pastTheJump = flow + flowAtSetting;
        if (pastTheJump < Bridge)
        {
            slope = 2 * head / Bridge;
            return (slope * pastTheJump) - head + (OpenResistance * flow);
        }

        slope = OpenResistance;
        return head + (OpenResistance * flow);
    }
}
