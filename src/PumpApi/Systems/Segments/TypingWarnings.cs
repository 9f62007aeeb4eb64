namespace PumpApi.Systems;

/// <summary>Doubts that only the way a number was typed can raise, so the domain cannot.</summary>
internal static class TypingWarnings
{
    private static readonly Velocity Stagnant = Velocity.FromMetersPerSecond(0.05);

    public static void Add(List<Warning> warnings, SystemRequest request, LineFlow line)
    {
        var segments = (line.Line.Side == Side.Suction ? request.Suction : request.Discharge)?.Segments;
        for (var index = 0; index < segments?.Count; index++)
        {
            var (path, velocity) = (new InputPath(line.Line.Side, index), line.Segments[index].Friction.Velocity);
            if (SteelInFeet(segments[index], request.UnitSystem, path) is { } roughness)
                warnings.Add(roughness);
            if (
                velocity.MetersPerSecond > 0
                && velocity.MetersPerSecond < Stagnant.MetersPerSecond
                && segments[index].NominalSize is { IsBare: true, Size: var size }
                && PipeCatalogue.SizeByDn(size.Inches) is { } meant
            )
            {
                warnings.Add(
                    new(
                        WarningCode.NominalSizeMayBeDn,
                        path.Field("nominalSize"),
                        $"In {size} the velocity is {velocity}, under {Stagnant}. A bare size is in inches: for millimeters write DN{meant.Dn}."
                    )
                );
            }
        }
    }

    public static Warning? SteelInFeet(IWallInput wall, UnitSystem units, InputPath path) =>
        units == UnitSystem.Us
        && wall.Roughness is { IsBare: true } roughness
        && Math.Abs(Diameter.FromMeters(roughness.Si).Inches - 0.00015) < 1e-12
            ? new(
                WarningCode.RoughnessUnusual,
                path.Field("roughness"),
                $"The roughness was read as 0.00015 in. For steel, which has 0.0018 in, write 0.00015 ft."
            )
            : null;
}
