namespace PumpApi.Domain.Hydraulics;

/// <summary>What a control valve does at one flow.</summary>
public sealed class ControlValveDuty
{
    private const double LeastOpening = 0.1;
    private const double MostOpening = 0.9;

    private readonly string path;
    private readonly bool isOpeningChosen;

    private ControlValveDuty(
        EquipmentFlow item,
        PressurePoint inlet,
        Length allLosses,
        LineFlow line,
        string path,
        bool knowsOpening
    )
    {
        this.path = path;
        var liquid = line.Line.Conditions.Liquid;
        var equipment = item.Equipment;
        var head = item.HeadLoss + item.AdjustingHead.GetValueOrDefault();
        Name = equipment.Name;
        PressureDrop = liquid.PressureOf(head);
        Coefficient = FlowCoefficient.Of(liquid, line.Flow, PressureDrop);
        Rating = equipment.Rating;
        Authority = allLosses.Meters > 0 ? Percentage.FromFraction(head.Meters / allLosses.Meters) : null;
        InletPressure = inlet.AbsolutePressure;
        ChokedPressureDrop = equipment.Control?.ChokedDropAt(InletPressure, liquid);
        if (knowsOpening && Coefficient?.Kv / Rating?.Kv is { } share)
            Opening = equipment.Control?.OpeningAt(share);

        // One that is simply given by its own Kv is wide open by definition.
        isOpeningChosen = equipment.Control?.Rated is not null || item.AdjustingHead is not null;
    }

    public string? Name { get; }

    public PressureDifference PressureDrop { get; }

    /// <summary>What that drop at this flow amounts to; null where either is 0.</summary>
    public FlowCoefficient? Coefficient { get; }

    /// <summary>Wide open.</summary>
    public FlowCoefficient? Rating { get; }

    public Percentage? Opening { get; }

    /// <summary>Its loss over all friction and equipment losses, its own included.</summary>
    public Percentage? Authority { get; }

    /// <summary>Static.</summary>
    public AbsolutePressure InletPressure { get; }

    public PressureDifference? ChokedPressureDrop { get; }

    /// <summary>In the direction of flow.</summary>
    internal static IReadOnlyList<ControlValveDuty> AllOf(SystemFlow system, bool knowsOpening)
    {
        if (!system.Suction.HasControlValve && !system.Discharge.HasControlValve)
            return [];

        var adjusting = system
            .Discharge.Segments.SelectMany(segment => segment.Equipment)
            .Sum(item => item.AdjustingHead?.Meters ?? 0);
        var allLosses = system.Balance.Friction + system.Balance.Equipment + Length.FromMeters(adjusting);
        return [.. AllOf(system.Suction, allLosses, knowsOpening), .. AllOf(system.Discharge, allLosses, knowsOpening)];
    }

    internal static void AddWarnings(List<Warning> warnings, IReadOnlyList<ControlValveDuty> valves)
    {
        for (var index = 0; index < valves.Count; index++)
        {
            warnings.AddIfAny(valves[index].CheckChoking());
            warnings.AddIfAny(valves[index].CheckOpening());
        }
    }

    private static IEnumerable<ControlValveDuty> AllOf(LineFlow line, Length allLosses, bool knowsOpening)
    {
        var inlets = new Queue<PressurePoint>(
            LineWalk.Points(line, null).Where(point => point.Location == PointLocation.EquipmentInlet)
        );
        foreach (var (index, segment) in line.Segments.Index())
        {
            foreach (var (place, item) in segment.Equipment.Index())
            {
                var inlet = inlets.Dequeue();
                if (item.Equipment.Control is null)
                    continue;
                var path = line.Line.Path.Item("segments", index).Item("equipment", place).Field("control");
                yield return new ControlValveDuty(item, inlet, allLosses, line, path, knowsOpening);
            }
        }
    }

    private Warning? CheckChoking()
    {
        if (ChokedPressureDrop is not { } choked || !PressureDrop.Pascals.Exceeds(choked.Pascals))
            return null;
        return new Warning(
            WarningCode.ValveChoked,
            path,
            $"""
            The drop is {PressureDrop}, and the valve chokes at {choked}: it cavitates or flashes, and passes less than
            this Kv says.
            """
        );
    }

    private Warning? CheckOpening()
    {
        if (!isOpeningChosen || Opening is not { } opening)
            return null;
        if (opening.Fraction.Exceeds(1))
            return OutOfRange(
                $"The valve is too small: it needs a Kv of {Coefficient?.Kv}, and has {Rating?.Kv} wide open."
            );
        if (opening.Fraction.Exceeds(MostOpening))
            return OutOfRange(
                $"The opening is {opening}, above 90%: the valve has little travel left to control with."
            );
        if (opening.Fraction.IsUnder(LeastOpening))
            return OutOfRange(
                $"The opening is {opening}, under 10%: the valve is too large to control well at this flow."
            );
        return null;
    }

    private Warning OutOfRange(FormattableString message) => new(WarningCode.ValveOpeningOutOfRange, path, message);
}
