namespace PumpApi.Domain.Hydraulics;

/// <summary>Sets the drop across equipment that is no control valve against that at which it chokes.</summary>
internal static class EquipmentChoking
{
    private static readonly ControlValve UsualValve = new() { RecoveryFactor = 0.9 };

    public static void AddChecks(Findings findings, RunFlow run, int segment, FieldPath path, IRunPressures pressures)
    {
        var liquid = run.Run.Conditions.Liquid;
        var equipment = run.Segments[segment].Equipment;
        for (var place = 0; place < equipment.Count; place++)
        {
            var item = equipment[place];
            var canBeJudged = item.Equipment is { Loss: FlowCoefficient or OrificePlate, Control: null };
            if (!canBeJudged || item.HeadLoss.Meters == 0 || pressures.AtInletOf(segment, place) is not { } inlet)
                continue;

            var at = path.Item("equipment", place);
            findings.Add(
                item.Equipment.Loss is OrificePlate plate
                    ? OfOrifice(
                        item,
                        plate.CapacityIn(run.Segments[segment].Segment.Bore, liquid).ChokedDrop(inlet, valve: null),
                        liquid,
                        at
                    )
                    : OfPlainKv(
                        item,
                        new ValveCapacity(UsualValve, pipe: null, liquid).ChokedDrop(inlet, valve: null),
                        at
                    )
            );
        }
    }

    private static Check OfOrifice(EquipmentFlow item, PressureDifference chokedDrop, Liquid liquid, FieldPath place)
    {
        var drop = liquid.PressureOf(
            item.HeadLoss + (item.IsChoking ? item.ThrottlingHead.GetValueOrDefault() : default)
        );
        var doubt = liquid.VaporPressure is null ? " Without a vapor pressure, choking may start sooner." : "";
        var check = Check.AtMost(CheckKind.Choking, place, drop, chokedDrop);
        return check.IsMissed
            ? check.With(
                WarningCode.ValveChoked,
                $"The drop is {drop}, and the orifice chokes at {chokedDrop}: it cavitates or flashes, and more drop passes no more flow. Share the drop among several plates.{doubt}"
            )
            : check;
    }

    /// <summary>
    /// A plain Kv has no recovery factor and never chokes in the model, so it is set against a usual valve.
    /// </summary>
    private static Check OfPlainKv(EquipmentFlow item, PressureDifference chokedDrop, FieldPath place)
    {
        var check = Check.AtMost(CheckKind.Choking, place, item.PressureDrop, chokedDrop);
        return check.IsMissed
            ? check.With(
                WarningCode.MayChoke,
                $"The drop is {item.PressureDrop}, and a usual valve or orifice chokes at {chokedDrop}, so it may pass less than this. Give it as an orifice, or as a control valve with its recoveryFactor."
            )
            : check;
    }
}
