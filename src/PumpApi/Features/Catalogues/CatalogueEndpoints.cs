using PumpApi.Documents;

namespace PumpApi.Features.Catalogues;

internal static class CatalogueEndpoints
{
    private const string Section = "Catalogues";

    public static void MapCatalogues(this WebApplication app)
    {
        app.Get("/pipe-schedules", (PipesQuery query) => new PipesResponse(query))
            .WithTable(response => CsvTable.Of(response.Pipes))
            .Map("pipeSchedules", Section, "The dimensions of standard pipes");
        app.Get("/fittings", (FittingsQuery query) => new FittingsResponse(query))
            .WithTable(response => CsvTable.Of(response.Fittings))
            .Map("fittings", Section, "The fittings, and their K at a size");
        app.Get("/materials", (MaterialsQuery query) => new MaterialsResponse(query))
            .WithTable(response => CsvTable.Of(response.Materials))
            .Map("materials", Section, "The pipe materials, with their roughness and Hazen-Williams C");

        foreach (var substance in Substance.All)
        {
            app.Get(
                    $"/fluids/{substance.Key}",
                    query => Properties(substance, query),
                    new SubstanceQueryValidator(substance)
                )
                .Map(substance.Key, Section, $"The properties of saturated liquid {substance.Key} at a temperature");
        }
    }

    private static SubstanceResponse Properties(Substance substance, SubstanceQuery query)
    {
        var fluid = new FluidInput { Substance = substance, Temperature = query.Temperature };
        return new SubstanceResponse(query, new FluidResult(fluid, fluid.ToLiquid()));
    }
}
