namespace PumpApi.Features.Catalogues;

internal sealed class PipesQuery : UnitsRequest
{
    /// <summary>Only this size.</summary>
    public SizeReading? NominalSize { get; set; }

    /// <summary>Only this schedule.</summary>
    public Schedule? Schedule { get; set; }
}

internal sealed class FittingsQuery : UnitsRequest
{
    /// <summary>The size to give K for.</summary>
    public SizeReading? NominalSize { get; set; }
}

internal sealed class MaterialsQuery : UnitsRequest;

internal sealed class SubstanceQuery : UnitsRequest
{
    /// <summary>Of the liquid; for water, 0 to 350 degC.</summary>
    [Required, Within(-273, 2000)]
    public Temperature? Temperature { get; set; }
}
