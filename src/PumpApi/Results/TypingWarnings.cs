namespace PumpApi.Results;

/// <summary>Doubts that only the way a number was typed can raise, so the domain cannot.</summary>
internal static class TypingWarnings
{
    private const double SteelRoughnessInFeet = 0.00015;

    private static readonly Velocity Stagnant = Velocity.FromMetersPerSecond(0.05);

    public static void Add(
        List<Warning> warnings,
        List<SegmentInput>? typed,
        RunFlow run,
        FieldPath owner,
        UnitSystem units
    )
    {
        for (var index = 0; index < typed?.Count; index++)
        {
            var path = owner.Item("segments", index);
            AddForWall(warnings, typed[index], path, units);
            AddForSize(warnings, typed[index].NominalSize, run.Segments[index].Friction.Velocity, path);
        }
    }

    /// <summary>For the segments of a network's links, by their index.</summary>
    public static List<Warning> OfLinks(
        Dictionary<int, List<SegmentInput>> typed,
        Func<int, RunFlow?> flowOf,
        Network network,
        UnitSystem units
    )
    {
        var capped = new CappedWarnings();
        List<Warning> found = [];
        foreach (var (link, segments) in typed)
        {
            if (flowOf(link) is not { } run)
                continue;

            Add(found, segments, run, FieldPath.Root.Item("links", link), units);
            if (found.Count > 0)
                capped.Take(found, $"Link {Spelling.Quote(network.Links[link].Id)}");
        }

        return capped.ToList();
    }

    /// <summary>
    /// False where no flow could raise one, so that a large network need not be worked through for them.
    /// </summary>
    public static bool MayApply(List<SegmentInput>? typed, UnitSystem units) =>
        typed?.Exists(segment =>
            segment.NominalSize is { IsBare: true } || (units == UnitSystem.Us && segment.Roughness is { IsBare: true })
        )
            is true;

    public static void AddForWall(List<Warning> warnings, IWallInput wall, FieldPath path, UnitSystem units)
    {
        if (units != UnitSystem.Us || wall.Roughness is not { IsBare: true } roughness)
            return;

        var typed = Diameter.FromMeters(roughness.Si).Inches;
        if (Math.Abs(typed - SteelRoughnessInFeet) < 1e-12)
            warnings.Add(
                new(
                    WarningCode.RoughnessUnusual,
                    path.Field("roughness"),
                    $"The roughness was read as 0.00015 in. For steel, which has 0.0018 in, write 0.00015 ft."
                )
            );
    }

    private static void AddForSize(List<Warning> warnings, SizeReading? typed, Velocity velocity, FieldPath path)
    {
        var barelyMoves = velocity.MetersPerSecond > 0 && velocity.MetersPerSecond < Stagnant.MetersPerSecond;
        if (
            barelyMoves
            && typed is { IsBare: true, Size: var size }
            && PipeCatalogue.SizeByDn(size.Inches) is { } meant
        )
            warnings.Add(
                new(
                    WarningCode.NominalSizeMayBeDn,
                    path.Field("nominalSize"),
                    $"""
                    In {size} the velocity is {velocity}, under {Stagnant}. A bare size is in inches: for millimeters
                    write DN{meant.Dn}.
                    """
                )
            );
    }
}
