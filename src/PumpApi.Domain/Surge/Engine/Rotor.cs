using PumpApi.Domain.Surge.Layout;

namespace PumpApi.Domain.Surge.Engine;

/// <summary>A pump in a run, with the check valve at its outlet. Its speed is a ratio to its own.</summary>
internal sealed class Rotor : Element
{
    // A pump that would stop in less than this share of a step takes that long.
    private const double QuickestRunDown = 0.1;

    // The same once its flow has turned: a lighter rotor that the flow drives would swing from step to step.
    private const double QuickestWhenDriven = 3;

    private readonly Machine machine;
    private readonly PumpCharacteristic characteristic;
    private readonly Turns<IPumpEvent> turns;
    private readonly double step;

    // What the steady solution leaves between its law and the heads, so that nothing moves by itself.
    private readonly double offset;

    // One for the start of the run, and one for each time that it is stopped after a start.
    private readonly List<FlowStop> stops;

    private double speed;
    private double speedAtItsEvent;
    private double torqueScale;
    private double flowBefore;
    private double lastChange;
    private bool flowHasTurned;
    private bool wasStarted;

    public Rotor(
        Machine machine,
        PumpCharacteristic characteristic,
        Joint from,
        Joint to,
        double step,
        params IReadOnlyList<IPumpEvent> events
    )
        : base(from, to, machine.Flow)
    {
        this.machine = machine;
        this.characteristic = characteristic;
        this.step = step;
        turns = new Turns<IPumpEvent>(events, happening => happening.Start);
        LeastSpeed = speed = machine.IsAtRest ? 0 : 1;
        torqueScale = characteristic.ScaleAtTheStart;
        flowBefore = machine.Flow;
        stops = [new FlowStop(machine.Flow, step)];
        offset = machine.Flow > 0 ? machine.HeadLoss - LossAt(machine.Flow) : 0;
    }

    public Machine Machine => machine;

    /// <summary>Of one that trips, in kg·m².</summary>
    public double? Inertia { get; init; }

    public bool CheckValveHolds { get; init; } = true;

    /// <summary>Null where its check valve is ideal, or fails.</summary>
    public Flap? Flap { get; init; }

    public double LeastSpeed { get; private set; }

    /// <summary>Of one unit while it is at its own speed, in m³/s.</summary>
    public double LeastFlowAtSpeed { get; private set; } = double.PositiveInfinity;

    /// <summary>The first time that it does.</summary>
    public double? FlowStopsAt => stops.Min(stop => stop.At);

    /// <summary>Null while it still runs down with a flow.</summary>
    public double? RanDownAt => stops[^1].At ?? (Flow <= 0 ? turns.Current?.Start.Seconds : null);

    /// <summary>
    /// From half its starting flow to none, in m³/s each second: the greatest, if it stops more than once.
    /// </summary>
    public double? Deceleration => stops.Max(stop => stop.Deceleration);

    private double LeastRunDownTime => step * (flowHasTurned ? QuickestWhenDriven : QuickestRunDown);

    public override void BeginStep(double time)
    {
        while (turns.TakesOver(time))
            BeginEvent();

        if (turns.Current is { } happening)
            Follow(happening, time);

        LeastSpeed = Math.Min(LeastSpeed, speed);
        var waitsForItsStart = machine.IsAtRest && turns.Current is null;
        var behindItsValve = CheckValveHolds
            ? Flap?.LeastFlowAt(time, stops[^1].DecelerationBy(time, flowBefore)) ?? 0
            : double.NegativeInfinity;
        (LeastFlow, MostFlow) = waitsForItsStart ? (0, 0) : (behindItsValve, double.PositiveInfinity);
    }

    public override double LossAt(double flow) =>
        (offset * speed * speed) - (machine.InARow * characteristic.HeadAt(speed, flow / machine.SideBySide));

    public override void EndStep(double time)
    {
        // A pump that is started may hold its valve shut for a while, and that is no stop.
        if (!wasStarted)
            stops[^1].Observe(flowBefore, Flow, time);

        Flap?.Observe(Flow, LeastFlow, FlowStop.TimeOfPassing(0, flowBefore, Flow, time, step));
        if (speed == 1)
            LeastFlowAtSpeed = Math.Min(LeastFlowAtSpeed, Flow / machine.SideBySide);

        flowHasTurned |= Flow < 0;
        lastChange = Flow - flowBefore;
        flowBefore = Flow;
    }

    private void BeginEvent()
    {
        speedAtItsEvent = speed;
        if (turns.Current is { LeavesThemRunning: true })
        {
            (wasStarted, flowHasTurned) = (true, false);
            Flap?.OpenWithTheFlow();
        }
        else if (wasStarted)
        {
            wasStarted = false;
            stops.Add(new FlowStop(Flow, step));
            torqueScale = characteristic.ScaleAt(speed, Flow / machine.SideBySide);
        }
    }

    private void Follow(IPumpEvent happening, double time)
    {
        if (happening.SpeedAt(time - happening.Start.Seconds, speedAtItsEvent) is { } driven)
            speed = driven;
        else
            RunDown(Math.Max(characteristic.RunDownTime(Inertia.GetValueOrDefault(), torqueScale), LeastRunDownTime));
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
            var midSpeed = speed - (pace / parts / 2 * characteristic.TorqueShape(speed, midFlow, torqueScale));
            speed -= pace / parts * characteristic.TorqueShape(midSpeed, midFlow, torqueScale);
        }
    }
}
