namespace PumpApi.Domain.Hydraulics;

/// <summary>The energy balance between the two vessels. Its six terms add up to the total head.</summary>
public readonly record struct EnergyBalance(LineHeads Suction, LineHeads Discharge)
{
    public Length Static => Discharge.Level - Suction.Level;

    public Length Pressure => Discharge.Pressure - Suction.Pressure;

    public Length Velocity => Discharge.Velocity - Suction.Velocity;

    public Length Friction => Suction.Friction + Discharge.Friction;

    public Length Equipment => Suction.Equipment + Discharge.Equipment;

    public Length Throttling => Discharge.Throttling;

    public Length TotalHead => Static + Pressure + Velocity + Friction + Equipment + Throttling;
}

/// <summary>A liquid, two vessels and the piping between them. Every calculation takes its heads from here.</summary>
public sealed class PipingSystem(Conditions conditions, Line suction, Line discharge)
{
    public Conditions Conditions => conditions;

    public HydraulicLine Suction { get; } = new(suction, Side.Suction, conditions);

    public HydraulicLine Discharge { get; } = new(discharge, Side.Discharge, conditions);

    /// <summary>Only a velocity at the suction surface can make the head fall as the flow grows.</summary>
    internal bool HeadMayFall => Suction.Line.Velocity is not null;

    /// <summary>
    /// The head that lifts the liquid over a crest above the discharge level, into an empty line. Null where there is
    /// no such crest.
    /// </summary>
    internal Length? FillingHead
    {
        get
        {
            if (!Discharge.GoesAboveLevel)
                return null;
            var vacuumAhead = Length.Max(default, -Discharge.GaugeHead);
            return Discharge.Crest - Suction.Line.Level - Suction.GaugeHead - vacuumAhead;
        }
    }

    /// <summary>Allocates nothing.</summary>
    public EnergyBalance BalanceAt(VolumeFlow flow) => new(Suction.HeadsAt(flow), Discharge.HeadsAt(flow));

    /// <summary>Allocates nothing.</summary>
    public Length TotalHeadAt(VolumeFlow flow) => BalanceAt(flow).TotalHead;

    /// <summary>The same balance, with the working of each segment.</summary>
    public SystemFlow At(VolumeFlow flow) => new(Suction.At(flow), Discharge.At(flow));

    /// <summary>With the first control valve of the discharge line wide open, where it has a rating.</summary>
    internal PipingSystem WithControlValveOpen()
    {
        Segment[] segments = [.. Discharge.Line.Segments];
        var index = Array.FindIndex(segments, segment => segment.Equipment.Any(item => item.Control is not null));
        if (index < 0)
            return this;

        Equipment[] items = [.. segments[index].Equipment];
        var place = Array.FindIndex(items, item => item.Control is not null);
        items[place] = items[place] with { Loss = items[place].Rating ?? items[place].Loss };
        segments[index] = segments[index] with { Equipment = items };
        return new PipingSystem(conditions, Suction.Line, Discharge.Line with { Segments = segments });
    }

    /// <summary>Null where the liquid has no yield stress.</summary>
    internal RestedStart? StartAfterARest()
    {
        if (conditions.Liquid.Rheology is not { StaticYieldStress.Pascals: > 0 })
            return null;

        var head = At(default).StartupHead;
        var atInlet = Suction.VesselEnergyAt(default) - Suction.Run.HeadToStart;
        return new RestedStart(head, GaugePressure.FromPascals(conditions.Liquid.PressureOf(atInlet + head).Pascals));
    }
}
