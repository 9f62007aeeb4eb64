namespace PumpApi.Systems;

/// <summary>The checks of one segment's pipe.</summary>
internal readonly struct SegmentRules<T>(SystemRequest system, InputPath path, ValidationContext<T> context)
{
    private const string Ways =
        "nominalSize and schedule, or innerDiameter, or outerDiameter with wallThickness or sdr";

    public void Check(SegmentInput segment, SegmentInput? before)
    {
        if (segment.StatesBore)
        {
            CheckBore(segment);
            Need(segment.Length is not null, "length", "the length of the pipe, which may be 0");
            CheckWall(segment, segment.ToBore(), needsFriction: segment.FrictionFactor is null);
        }
        else
        {
            Need(
                HoldsOnlyEquipment(segment),
                "nominalSize",
                $"a segment that holds more than equipment needs a bore. Give {Ways}"
            );
        }

        var length = segment.Length ?? (segment.StatesBore ? Length.FromMeters(double.NaN) : default);
        if (segment.Rise is { } rise && Math.Abs(rise.Meters).Exceeds(length.Meters))
            context.Fail(path.Field("rise"), $"Is {rise}, and can be no more than the length of {length}, up or down.");
        if (segment.ReducerAngle is not null && before is not { StatesBore: true })
            context.Fail(
                path.Field("reducerAngle"),
                $"Needs a segment with a bore just before this one. Add one, of length 0 if need be."
            );
    }

    public void CheckWall(IWallInput wall, Bore? bore, bool needsFriction)
    {
        var material = wall.Material ?? Material.DefaultFor(wall.Schedule == default(Schedule) ? null : wall.Schedule);
        var roughness = wall.Roughness is { } stated ? Diameter.FromMeters(stated.Si) : material.Roughness;
        var usesRoughness = needsFriction && system.FrictionMethod != FrictionMethod.HazenWilliams;
        if (usesRoughness && roughness is null)
            Need(false, "roughness", $"the material {material.Key} has none, and this friction method takes it");
        if (needsFriction && !usesRoughness && (wall.HazenWilliamsC ?? material.HazenWilliamsC) is null)
            Need(false, "hazenWilliamsC", $"the material {material.Key} has none, and this friction method takes it");
        if (
            (usesRoughness || wall.Roughness is not null)
            && roughness is { Meters: >= 0 } height
            && bore?.Admits(height) is false
        )
            context.Fail(
                path.Field("roughness"),
                $"Is {height}, and must be under half the bore of {bore.Diameter}. Check the units of both."
            );
    }

    private static bool HoldsOnlyEquipment(SegmentInput segment) =>
        segment
            is {
                Equipment.Count: > 0,
                Length: null or { Meters: not > 0 },
                Fittings: null or [],
                ExtraK: not > 0,
                FittingsFactor: not > 1,
                Material: null,
                Roughness: null,
                HazenWilliamsC: null,
                FrictionFactor: null,
                ReducerAngle: null,
            }
        && segment.Equipment.TrueForAll(item => item.K is null);

    private void CheckBore(SegmentInput segment)
    {
        var byName = segment is not { NominalSize: null, Schedule: null };
        if ((byName ? 1 : 0) + (segment.InnerDiameter is null ? 0 : 1) + (segment.StatesWall ? 1 : 0) > 1)
        {
            var first =
                segment.NominalSize is not null ? "nominalSize"
                : byName ? "schedule"
                : "innerDiameter";
            context.Fail(path.Field(first), $"Give the bore in one way only: {Ways}.");
        }
        else if (byName)
        {
            Need(segment.NominalSize is not null, "nominalSize", "a schedule gives a bore only with a size");
            Need(segment.Schedule is not null, "schedule", "a size gives a bore only with a schedule, such as 40");
            context.CheckMade(segment.NominalSize?.Size ?? default, segment.Schedule ?? default, path, "schedule");
        }
        else if (segment.StatesWall)
        {
            Need(segment.OuterDiameter is not null, "outerDiameter", "a wall gives a bore only with an outer diameter");
            if (segment.WallThickness is null == segment.Sdr is null)
                context.Fail(
                    path.Field("wallThickness"),
                    $"With outerDiameter give wallThickness or sdr, and not both."
                );
            else if (segment.BoreInsideWall() < SystemMapping.SmallestBore)
                context.Fail(
                    path.Field(segment.Sdr is null ? "wallThickness" : "sdr"),
                    $"Leaves no bore in a pipe of {segment.OuterDiameter}: the wall must be under half of that."
                );
        }
    }

    private void Need(bool isGiven, string field, string what)
    {
        if (!isGiven)
            context.Need(false, path.Field(field), what);
    }
}
