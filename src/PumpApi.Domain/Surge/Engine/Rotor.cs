using PumpApi.Domain.Surge.Layout;

namespace PumpApi.Domain.Surge.Engine;

/// <summary>A pump in a run, with the check valve at its outlet.</summary>
internal sealed class Rotor : Element
{
    /// <summary>A pump that would stop in less than this share of a step takes that long.</summary>
    private const double QuickestRunDown = 0.1;

    /// <summary>The same once its flow has turned: a lighter rotor that the flow drives would swing from step to step.</summary>
    private const double QuickestWhenDriven = 3;

    private readonly Machine machine;
    private readonly PumpCharacteristic characteristic;
    private readonly double step;

    /// <summary>What the steady solution leaves between its law and the heads, so that nothing moves by itself.</summary>
    private readonly double offset;
    private double speed = 1;
    private double flowBefore;
    private double lastChange;
    private double? halvedAt;
    private bool flowHasTurned;

    public Rotor(Machine machine, PumpCharacteristic characteristic, Joint from, Joint to, double step)
        : base(from, to, machine.Flow)
    {
        this.machine = machine;
        this.characteristic = characteristic;
        this.step = step;
        flowBefore = machine.Flow;
        offset = machine.Flow > 0 ? machine.HeadLoss - LossAt(machine.Flow) : 0;
    }

    public Machine Machine => machine;

    /// <summary>Of one that trips, in kg·m².</summary>
    public double? Inertia { get; init; }

    /// <summary>Of one that a drive stops, in seconds.</summary>
    public double? StopTime { get; init; }

    /// <summary>Null where its check valve is ideal, or fails.</summary>
    public Flap? Flap { get; init; }

    public double LeastSpeed { get; private set; } = 1;

    public double? FlowStopsAt { get; private set; }

    /// <summary>From half its starting flow to none, in m³/s each second.</summary>
    public double? Deceleration => machine.Flow / 2 / (FlowStopsAt - halvedAt);

    private double LeastRunDownTime => step * (flowHasTurned ? QuickestWhenDriven : QuickestRunDown);

    public override void BeginStep(double time)
    {
        if (StopTime is { } stopTime)
            speed = time < stopTime ? 1 - (time / stopTime) : 0;
        else if (Inertia is { } inertia)
            RunDown(Math.Max(characteristic.RunDownTime(inertia), LeastRunDownTime));
        LeastSpeed = Math.Min(LeastSpeed, speed);
        if (Flap is not null)
            LeastFlow = Flap.LeastFlowAt(time, Deceleration ?? DecelerationIfItStopsAt(time));
    }

    public override double LossAt(double flow) =>
        (offset * speed * speed) - (machine.InARow * characteristic.HeadAt(speed, flow / machine.SideBySide));

    public override void EndStep(double time)
    {
        double? TimeOfPassing(double flow) =>
            flowBefore > flow && Flow <= flow ? time - (step * (flow - Flow) / (flowBefore - Flow)) : null;

        halvedAt = FlowStopsAt is null ? TimeOfPassing(machine.Flow / 2) ?? halvedAt : halvedAt;
        FlowStopsAt ??= TimeOfPassing(0);
        Flap?.Observe(Flow, LeastFlow, TimeOfPassing(0));
        flowHasTurned |= Flow < 0;
        lastChange = Flow - flowBefore;
        flowBefore = Flow;
    }

    /// <summary>I dω/dt = −torque, by the midpoint rule, in parts that are short against the pump's own time.</summary>
    private void RunDown(double runDownTime)
    {
        const double PartsOfItsTime = 10;
        const double MostParts = 1000;
        var pace = step / runDownTime;
        var parts = Math.Clamp(
            Math.Ceiling(
                PartsOfItsTime
                    * pace
                    * (Math.Abs(speed) + Math.Abs(Flow / machine.SideBySide / characteristic.RatedFlow))
            ),
            1,
            MostParts
        );

        // A light rotor follows the flow at once, and would swing if it were led by a guess at the next.
        var midFlow = Math.Max(LeastFlow, Flow + (parts == 1 ? lastChange / 2 : 0)) / machine.SideBySide;
        for (var part = 0; part < parts; part++)
        {
            var midSpeed = speed - (pace / parts / 2 * characteristic.TorqueShape(speed, midFlow));
            speed -= pace / parts * characteristic.TorqueShape(midSpeed, midFlow);
        }
    }

    private double DecelerationIfItStopsAt(double time) =>
        halvedAt is { } since ? machine.Flow / 2 / (time - since) : flowBefore / step;
}
