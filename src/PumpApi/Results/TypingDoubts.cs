namespace PumpApi.Results;

/// <summary>Doubts that only the way a number was typed can raise, so the domain cannot.</summary>
/// <param name="RoughnessMayBeInFeet">A bare roughness, read in inches, is that of steel in feet.</param>
/// <param name="SizeThatMayBeDn">A bare size, read in inches, whose number is a DN too.</param>
internal readonly record struct TypingDoubts(bool RoughnessMayBeInFeet, NominalSize? SizeThatMayBeDn = null)
{
    private const double SteelRoughnessInFeet = 0.00015;

    private static readonly Velocity Stagnant = Velocity.FromMetersPerSecond(0.05);

    public bool Exist => RoughnessMayBeInFeet || SizeThatMayBeDn is not null;

    public static TypingDoubts OfWall(IWallInput wall, UnitSystem units)
    {
        if (units != UnitSystem.Us || wall.Roughness is not { IsBare: true } roughness)
            return default;

        var typed = Diameter.FromMeters(roughness.Si).Inches;
        return new TypingDoubts(RoughnessMayBeInFeet: Math.Abs(typed - SteelRoughnessInFeet) < 1e-12);
    }

    public static TypingDoubts Of(SegmentInput segment, UnitSystem units) =>
        OfWall(segment, units) with
        {
            SizeThatMayBeDn = BareSizeThatIsADnToo(segment),
        };

    /// <summary>A size is doubted only where the liquid barely moves in it.</summary>
    public void AddWarnings(List<Warning> warnings, FieldPath path, Velocity velocity = default)
    {
        if (RoughnessMayBeInFeet)
            warnings.Add(
                new(
                    WarningCode.RoughnessUnusual,
                    path.Field("roughness"),
                    $"The roughness was read as 0.00015 in. For steel, which has 0.0018 in, write 0.00015 ft."
                )
            );

        var barelyMoves = velocity.MetersPerSecond > 0 && velocity.MetersPerSecond < Stagnant.MetersPerSecond;
        if (barelyMoves && SizeThatMayBeDn is { } size)
            warnings.Add(
                new(
                    WarningCode.NominalSizeMayBeDn,
                    path.Field("nominalSize"),
                    $"""
                    In {size} the velocity is {velocity}, under {Stagnant}. A bare size is in inches: for millimeters
                    write DN{(int)size.Inches}.
                    """
                )
            );
    }

    private static NominalSize? BareSizeThatIsADnToo(SegmentInput segment) =>
        segment.NominalSize is { IsBare: true, Size: var size } && PipeCatalogue.SizeByDn(size.Inches) is not null
            ? size
            : null;
}
