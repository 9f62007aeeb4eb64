using PumpApi.Domain.Surge.Layout;

namespace PumpApi.Domain.Surge.Engine;

/// <summary>
/// Equipment, a check valve, or a valve that events move. Its opening is a share of the Kv that it has at the
/// start.
/// </summary>
internal sealed class Orifice(Throttle throttle, Joint from, Joint to, params IReadOnlyList<IValveEvent> events)
    : Element(from, to, throttle.Flow)
{
    // A valve that is open by less than this share is shut.
    private const double Shut = 1e-7;

    private readonly Turns<IValveEvent>? turns = events.Count == 0 ? null : new(events, happening => happening.Start);
    private readonly double wideOpen = Math.Sqrt(throttle.Resistance / throttle.WideOpenResistance ?? 1);
    private double opening = throttle.StartsShut ? 0 : 1;
    private double openingAtItsEvent;
    private double resistance = throttle.Resistance;

    public Throttle Throttle => throttle;

    public override void BeginStep(double time)
    {
        if (turns is null)
            return;

        while (turns.TakesOver(time))
            openingAtItsEvent = opening;

        if (turns.Current is { } happening)
            opening = happening.OpeningAt(time - happening.Start.Seconds, openingAtItsEvent, wideOpen);

        var isShut = opening < Shut;
        resistance = isShut ? 0 : throttle.Resistance / (opening * opening);
        (LeastFlow, MostFlow) = isShut
            ? (0, 0)
            : (throttle.IsOneWay ? 0 : double.NegativeInfinity, double.PositiveInfinity);
    }

    public override double LossAt(double flow) => throttle.ConstantLoss + (resistance * flow * Math.Abs(flow));
}
