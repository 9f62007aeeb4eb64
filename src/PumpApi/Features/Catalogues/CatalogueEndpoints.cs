using System.ComponentModel.DataAnnotations;
using FluentValidation;
using PumpApi.Documents;
using PumpApi.Domain.Fluids;
using PumpApi.Domain.Piping;
using PumpApi.Http;
using PumpApi.Http.Reading;
using PumpApi.Systems;

namespace PumpApi.Features.Catalogues;

internal static class CatalogueEndpoints
{
    public static void MapCatalogues(this WebApplication app)
    {
        new Route<PipesQuery, PipesResponse>("/pipe-schedules", query => new(query)) { Csv = response => CsvTable.Of(response.Pipes) }
            .MapGet(app).WithName("pipeSchedules").WithTags("Catalogues").WithSummary("The dimensions of standard pipes");
        new Route<FittingsQuery, FittingsResponse>("/fittings", query => new(query)) { Csv = response => CsvTable.Of(response.Fittings) }
            .MapGet(app).WithName("fittings").WithTags("Catalogues").WithSummary("The fittings, and their K at a size");
        new Route<MaterialsQuery, MaterialsResponse>("/materials", query => new(query.UnitSystem)) { Csv = response => CsvTable.Of(response.Materials) }
            .MapGet(app).WithName("materials").WithTags("Catalogues").WithSummary("The pipe materials, with their roughness and Hazen-Williams C");
        foreach (var substance in Substance.All)
        {
            new Route<SubstanceQuery, SubstanceResponse>($"/fluids/{substance.Key}", query => Properties(substance, query))
                .MapGet(app).WithName(substance.Key).WithTags("Catalogues").WithSummary($"The properties of saturated liquid {substance.Key} at a temperature");
        }
    }

    private static SubstanceResponse Properties(Substance substance, SubstanceQuery query)
    {
        var temperature = SystemMapping.Given(query.Temperature);
        if (!substance.Covers(temperature))
            throw Refusal.At("temperature", Figures.Describe(SystemMessages.OutsideRangeOf(substance, temperature), query.UnitSystem));
        return new SubstanceResponse(query.UnitSystem, new FluidResult(new FluidInput { Substance = substance, Temperature = temperature }, substance.At(temperature)));
    }
}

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

internal sealed class SubstanceValidator : AbstractValidator<SubstanceQuery>
{
    public SubstanceValidator() => RuleFor(query => query.Temperature).NotNull().WithMessage("Is needed: the properties follow from it. Add ?temperature=20, say.");
}
