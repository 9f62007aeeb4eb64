using PumpApi.Documents;

namespace PumpApi.Features.Catalogues;

internal static class CatalogueEndpoints
{
    public static void MapCatalogues(this WebApplication app)
    {
        new Route<PipesQuery, PipesResponse>("/pipe-schedules", query => new(query))
        {
            Csv = response => CsvTable.Of(response.Pipes),
        }
            .MapGet(app)
            .WithName("pipeSchedules")
            .WithTags("Catalogues")
            .WithSummary("The dimensions of standard pipes");
        new Route<FittingsQuery, FittingsResponse>("/fittings", query => new(query))
        {
            Csv = response => CsvTable.Of(response.Fittings),
        }
            .MapGet(app)
            .WithName("fittings")
            .WithTags("Catalogues")
            .WithSummary("The fittings, and their K at a size");
        new Route<MaterialsQuery, MaterialsResponse>("/materials", query => new(query.UnitSystem))
        {
            Csv = response => CsvTable.Of(response.Materials),
        }
            .MapGet(app)
            .WithName("materials")
            .WithTags("Catalogues")
            .WithSummary("The pipe materials, with their roughness and Hazen-Williams C");
        foreach (var substance in Substance.All)
        {
            var validator = new InlineValidator<SubstanceQuery>();
            validator
                .RuleFor(query => query.Temperature)
                .NotNull()
                .WithMessage("Is needed: the properties follow from it. Add ?temperature=20, say.");
            validator.Check((query, context) => context.CheckTemperature(substance, query.Temperature, "temperature"));
            new Route<SubstanceQuery, SubstanceResponse>($"/fluids/{substance.Key}", query =>
                Properties(substance, query)
            )
            {
                Validator = validator,
            }
                .MapGet(app)
                .WithName(substance.Key)
                .WithTags("Catalogues")
                .WithSummary($"The properties of saturated liquid {substance.Key} at a temperature");
        }
    }

    private static SubstanceResponse Properties(Substance substance, SubstanceQuery query)
    {
        var temperature = SystemMapping.Given(query.Temperature);
        return new SubstanceResponse(
            query.UnitSystem,
            new FluidResult(
                new FluidInput { Substance = substance, Temperature = temperature },
                substance.At(temperature)
            )
        );
    }
}
