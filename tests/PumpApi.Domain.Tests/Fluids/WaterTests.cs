namespace PumpApi.Domain.Tests.Fluids;

public class WaterTests
{
    [Fact]
    public void Water_by_name_has_the_bulk_modulus_that_a_surge_needs()
    {
        var water = new Water().At(Temperature.FromCelsius(20));

        // ρc², with 998.2 kg/m³ and a speed of sound of 1,482 m/s
        Assert.Equal(998.2 * 1482 * 1482, water.BulkModulus.Value.Pascals, 0.01e9);
    }

    [Fact]
    public void Is_within_a_thousandth_of_IAPWS_95() => Assert.All(Reference("water.csv"), row =>
        {
            var water = new Water().At(Temperature.FromCelsius(row[0]));
            Near(row[1], water.Density.KilogramsPerCubicMeter, 1e-3);
            Near(row[2], water.Viscosity.PascalSeconds, 1e-3);
            Near(row[3], water.VaporPressure?.Pascals, 1e-3);
        });

    [Fact]
    public void Refuses_ice() =>
        Assert.Throws<ArgumentOutOfRangeException>(() => new Water().At(Temperature.FromCelsius(-5)));

    [Fact]
    public void The_air_at_2000_m_is_that_of_the_standard_atmosphere() =>
        Near(79_495, Atmosphere.At(M(2000)).Pascals, 1e-5);
}
