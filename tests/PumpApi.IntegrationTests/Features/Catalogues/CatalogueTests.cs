namespace PumpApi.IntegrationTests.Features.Catalogues;

public class CatalogueTests
{
    // ASME B36.10M; Crane TP-410; IAPWS.
    [Theory]
    [InlineData("/pipe-schedules?nominalSize=DN150&schedule=Sch%2080&units=us", "pipes[0].innerDiameter", 5.761)]
    [InlineData("/fittings?nominalSize=2", "fittings[0].k", 0.57)]
    [InlineData("/materials", "materials[0].roughness", 0.046)]
    [InlineData("/fluids/water?temperature=212&units=us", "fluid.vaporPressure", 14.709)]
    public async Task Gives_published_figures(string route, string path, double expected) =>
        Assert.Equal(expected, (await Get(route))[path], 2e-3);
}
