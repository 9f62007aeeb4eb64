namespace PumpApi.Features.Catalogues;

/// <summary>Standard pipes.</summary>
internal sealed class PipesResponse(PipesQuery query) : UnitsResponse(query)
{
    /// <summary>The names of all schedules.</summary>
    public IEnumerable<string> Schedules { get; } = PipeCatalogue.AllSchedules.Select(schedule => schedule.Name);

    /// <summary>
    /// By size. Empty for a pair that is not made. Those beyond steel and PVC are listed only where schedule names one.
    /// </summary>
    public IEnumerable<PipeResult> Pipes =>
        (query.NamedSchedule?.Value is { } schedule ? PipeCatalogue.PipesIn(schedule) : PipeCatalogue.All)
            .Where(pipe => query.NominalSize is not { } size || size.Size == pipe.Size)
            .Select(pipe => new PipeResult(
                pipe.Size.Inches,
                pipe.Size.Dn,
                pipe.Schedule.Name,
                pipe.Standard,
                pipe.OuterDiameter,
                pipe.WallThickness,
                pipe.InnerDiameter
            ));
}

/// <summary>A standard pipe.</summary>
/// <param name="NominalSize">NPS, in inches; 0 for a PE-SDR or Cu-X pipe.</param>
/// <param name="Dn">The same size as DN.</param>
/// <param name="Schedule">Its wall series.</param>
/// <param name="Standard">The source of its dimensions.</param>
/// <param name="OuterDiameter">Outside.</param>
/// <param name="WallThickness">Of one wall.</param>
/// <param name="InnerDiameter">The bore, inside any lining.</param>
internal sealed record PipeResult(
    double NominalSize,
    int Dn,
    string Schedule,
    string Standard,
    Diameter OuterDiameter,
    Diameter WallThickness,
    Diameter InnerDiameter
);

/// <summary>Fittings.</summary>
internal sealed class FittingsResponse(FittingsQuery query) : UnitsResponse(query)
{
    private readonly Bore? bore = query.NominalSize is { } size ? BoreOf(size.Size) : null;

    /// <summary>Every fitting that a segment takes.</summary>
    public IEnumerable<FittingResult> Fittings => Fitting.All.Select(ResultOf);

    /// <summary>The largest sizes are not made in steel.</summary>
    private static Bore BoreOf(NominalSize size) =>
        Bore.OfNominalSize(
            size.Inches,
            PipeCatalogue.Sizes.Contains(size) ? "STD" : PipeCatalogue.SchedulesOf(size).First().Name
        );

    private FittingResult ResultOf(Fitting fitting)
    {
        if (bore is null)
            return new FittingResult(fitting.Key, fitting.Description, fitting.LengthRatio, fitting.FixedK);
        var k = fitting.ResistanceIn(bore, FittingMethod.Crane).Turbulent;
        return new FittingResult(fitting.Key, fitting.Description, fitting.LengthRatioIn(bore), k);
    }
}

/// <summary>A fitting.</summary>
/// <param name="Key">Its key in a segment's fittings.</param>
/// <param name="Description">What it is.</param>
/// <param name="LengthRatio">
/// Crane's C: its equivalent length in diameters, at the size asked for, or else under 9 in.
/// </param>
/// <param name="K">Its fixed K, or C × f_T at the size asked for.</param>
internal sealed record FittingResult(string Key, string Description, double? LengthRatio, double? K);

/// <summary>Pipe materials.</summary>
internal sealed class MaterialsResponse(MaterialsQuery query) : UnitsResponse(query)
{
    /// <summary>Every material that a segment takes.</summary>
    public IEnumerable<MaterialResult> Materials { get; } =
        Material.All.Select(material => new MaterialResult(
            material.Key,
            material.Description,
            material.Roughness,
            material.HazenWilliamsC
        ));
}

/// <summary>A pipe material.</summary>
/// <param name="Key">Its name in a segment.</param>
/// <param name="Description">What it is.</param>
/// <param name="Roughness">Of new pipe.</param>
/// <param name="HazenWilliamsC">After about 20 years.</param>
internal sealed record MaterialResult(string Key, string Description, Diameter? Roughness, double? HazenWilliamsC);
