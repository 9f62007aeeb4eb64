using PumpApi.Documents;

namespace PumpApi.Features.Catalogues;

internal static class CatalogueEndpoints
{
    private const string Section = "Catalogues";

    public static void MapCatalogues(this WebApplication app)
    {
        app.Get("/pipe-schedules", (PipesQuery query) => new PipesResponse(query), new PipesQueryValidator())
            .WithTable(response => CsvTable.Of(response.Pipes))
            .Map("pipeSchedules", Section, "The dimensions of standard pipes");
        app.Get("/fittings", (FittingsQuery query) => new FittingsResponse(query))
            .WithTable(response => CsvTable.Of(response.Fittings))
            .Map("fittings", Section, "The fittings, and their K at a size");
        app.Get("/materials", (MaterialsQuery query) => new MaterialsResponse(query))
            .WithTable(response => CsvTable.Of(response.Materials))
            .Map("materials", Section, "The pipe materials, with their roughness and Hazen-Williams C");

        app.Get("/fluids", (FluidsQuery query) => new FluidsResponse(query))
            .WithTable(response => CsvTable.Of(response.Substances))
            .Map("fluids", Section, "The liquids that are known by name, and their ranges");

        var water = new Water();
        app.Get(
                "/fluids/water",
                query => new SubstanceResponse(
                    query,
                    new FluidInput { Substance = new(water), Temperature = query.Temperature }
                ),
                new SubstanceQueryValidator(water)
            )
            .Map("water", Section, "The properties of saturated liquid water at a temperature");

        new Route<FluidQuery, SubstanceResponse>(app, "/fluids/{key}", new FluidIntake(), (query, _) =>
            new SubstanceResponse(query, query.ToFluid())
        ).Map("fluid", Section, "The properties of any of those liquids at a temperature");
    }
}
