namespace PumpApi.Systems;

/// <summary>The checks of a vessel, and of the equipment along its line.</summary>
internal readonly struct LineRules<T>(SystemRequest system, Side side, ValidationContext<T> context)
{
    public void Check(LineInput? line)
    {
        if (line is null)
            return;
        var vessel = new InputPath(side);
        if (line.Level is null)
            context.Need(
                false,
                vessel.Field("level"),
                "the height of the liquid surface above the pump's center line, which may be 0"
            );
        if (line is { Pressure: not null, Saturated: true })
            context.Exclude(true, vessel.Field("pressure"), "saturated");
        if (IsPastVacuum(line.Pressure))
            FailVacuum(vessel.Field("pressure"));
        if (line.Velocity?.MetersPerSecond > 0 && system.LacksFlow)
            context.Fail(
                vessel.Field("velocity"),
                $"Holds at the design flow, which is missing or 0. Give a design flow, or leave the velocity out."
            );
        if (line.Segments is not { } segments)
            return;

        var lastHeld =
            side == Side.Discharge
                ? segments.FindLastIndex(segment =>
                    segment.Equipment?.Exists(item => item.MinInletPressure is not null) is true
                )
                : -1;
        for (var index = 0; index < segments.Count; index++)
        {
            var (segment, path) = (segments[index], new InputPath(side, index));
            new SegmentRules<T>(system, path, context).Check(segment, index > 0 ? segments[index - 1] : null);
            if (index <= lastHeld && segment is { Length.Meters: > 0, Rise: null })
                context.Need(
                    false,
                    path.Field("rise"),
                    "a minInletPressure downstream depends on its height. 0 will do for a level pipe"
                );
            for (var place = 0; place < segment.Equipment?.Count; place++)
                CheckEquipment(segment.Equipment[place], segment, path, place);
        }
    }

    private void CheckEquipment(EquipmentInput item, SegmentInput segment, InputPath path, int place)
    {
        ReadOnlySpan<bool> given =
        [
            item.PressureDrop is not null,
            item.HeadLoss is not null,
            item.Kv is not null,
            item.Cv is not null,
            item.K is not null,
        ];
        if (given.Count(true) != 1)
        {
            ReadOnlySpan<string> ways = ["pressureDrop", "headLoss", "kv", "cv", "k"];
            context.Fail(
                At(ways[Math.Max(0, given.IndexOf(true))]),
                $"Give the loss in one way, and in one only: pressureDrop, headLoss, kv, cv or k."
            );
        }
        else if (item is { PressureDrop: null, HeadLoss: null })
        {
            if (item is not { AtFlow: null, Exponent: null })
                context.Fail(
                    At(item.AtFlow is null ? "exponent" : "atFlow"),
                    $"Goes only with pressureDrop or headLoss. Leave it out with kv, cv or k."
                );
        }
        else if (item is { AtFlow: null, Exponent: null or > 0 } && system.LacksFlow)
        {
            context.Need(
                false,
                At("atFlow"),
                "the design flow is missing or 0, so give the flow at which this loss holds, or exponent 0 for a constant loss"
            );
        }

        if (item.K is not null && !segment.StatesBore)
            context.Fail(
                At("k"),
                $"Counts velocity heads of its segment, which has no bore. Give the segment a bore, or the loss in another way."
            );
        if (item.MinInletPressure is not null && side == Side.Suction)
            context.Fail(
                At("minInletPressure"),
                $"Is for discharge equipment only: the pump cannot raise a pressure on its suction side. Leave it out."
            );
        else if (IsPastVacuum(item.MinInletPressure))
            FailVacuum(At("minInletPressure"));

        string At(string field) => path.Field($"equipment[{place}].{field}");
    }

    private bool IsPastVacuum(Reading? pressure) => pressure?.ToPressure().ToAbsolute(system.Barometric()).Pascals <= 0;

    private void FailVacuum(string field) =>
        context.Fail(
            field,
            $"Must be above full vacuum, which at this site is {GaugePressure.FromPascals(-system.Barometric().Pascals)}. A bare number is gauge."
        );
}
