namespace PumpApi.Domain.Hydraulics;

/// <summary>
/// Equipment that is given by a Kv, and is no control valve, has no recovery factor and never chokes in the
/// model. So its drop is set against that at which a usual valve would.
/// </summary>
internal static class PlainKvChoking
{
    private static readonly ControlValve UsualValve = new() { RecoveryFactor = 0.9 };

    public static void AddChecks(Findings findings, RunFlow run, int segment, FieldPath path, IRunPressures pressures)
    {
        var equipment = run.Segments[segment].Equipment;
        for (var place = 0; place < equipment.Count; place++)
        {
            var item = equipment[place];
            var isAPlainKv = item.Equipment is { Loss: FlowCoefficient, Control: null };
            if (!isAPlainKv || item.HeadLoss.Meters == 0 || pressures.AtInletOf(segment, place) is not { } inlet)
                continue;

            var chokedDrop = new ValveCapacity(UsualValve, pipe: null, run.Run.Conditions.Liquid).ChokedDrop(
                inlet,
                valve: null
            );
            var check = Check.AtMost(CheckKind.Choking, path.Item("equipment", place), item.PressureDrop, chokedDrop);
            findings.Add(
                check.IsMissed
                    ? check.With(
                        WarningCode.MayChoke,
                        $"""
                        The drop is {item.PressureDrop}, and a usual valve or orifice chokes at {chokedDrop}, so it may pass less than this.
                        Give it as a control valve with its recoveryFactor.
                        """
                    )
                    : check
            );
        }
    }
}
