namespace PumpApi.Domain.Tests.Fluids;

public class OilTests
{
    // The constants of the metric tables 54A, 54B and 54D of ASTM D1250, which are for each kelvin.
    [Theory]
    [InlineData(OilGroup.Crude, 613.9723, 0)]
    [InlineData(OilGroup.FuelOil, 186.9696, 0.4862)]
    [InlineData(OilGroup.Jet, 594.5418, 0)]
    [InlineData(OilGroup.Gasoline, 346.4228, 0.4388)]
    [InlineData(OilGroup.Lubricant, 0, 0.6278)]
    public void Each_group_expands_as_its_table_says(OilGroup group, double k0, double k1)
    {
        var expansion = 100 * ((k0 / (800 * 800)) + (k1 / 800));

        var density = Oil.DensityAt(
            group,
            Density.FromKilogramsPerCubicMeter(800),
            Temperature.FromCelsius(100 + (28 / 1.8))
        );

        Near(800 * Math.Exp(-expansion * (1 + (0.8 * expansion))), density.KilogramsPerCubicMeter, 1e-5);
    }

    // ASTM D341's own closed form for the way back from Z, which it gives as good to 0.0004 cSt.
    [Theory]
    [InlineData(68, 8.7, 10)]
    [InlineData(68, 8.7, 70)]
    [InlineData(0.6, 0.4, 60)]
    [InlineData(1.2, 0.7, 150)]
    public void The_viscosity_lies_on_the_standards_line(double at40, double at100, double celsius)
    {
        static double Ordinate(double nu) =>
            Math.Log(Math.Log(nu + 0.7 + Math.Exp(-1.47 - (1.84 * nu) - (0.51 * nu * nu))));
        var slope = (Ordinate(at100) - Ordinate(at40)) / Math.Log(373.15 / 313.15);
        var rest = Math.Exp(Math.Exp(Ordinate(at40) + (slope * Math.Log((celsius + 273.15) / 313.15)))) - 0.7;
        var expected =
            rest - Math.Exp(-0.7487 - (3.295 * rest) + (0.6119 * rest * rest) - (0.3193 * Math.Pow(rest, 3)));

        var viscosity = OilOf(at40, at100).ViscosityAt(Temperature.FromCelsius(celsius));

        Assert.Equal(expected, viscosity.Centistokes, 0.0005);
    }

    [Theory]
    [InlineData(10.1, false)]
    [InlineData(9.9, true)]
    public void It_may_wax_more_than_30_K_under_its_colder_point(double celsius, bool isDoubted) =>
        Assert.Equal(isDoubted, OilOf(68, 8.7).At(Temperature.FromCelsius(celsius)).Caution is not null);

    [Theory]
    [InlineData(-49.9, -50.1)]
    [InlineData(149.9, 150.1)]
    public void It_has_properties_from_minus_50_to_150_degrees(double inside, double outside)
    {
        Assert.InRange(OilOf(5, 2).At(Temperature.FromCelsius(inside)).Density.KilogramsPerCubicMeter, 700, 1000);
        Assert.Throws<ArgumentOutOfRangeException>(() => OilOf(5, 2).At(Temperature.FromCelsius(outside)));
    }

    [Theory]
    [InlineData(5, 6)]
    [InlineData(5, 5)]
    [InlineData(5, 0.19)]
    public void Its_viscosity_must_fall_and_stay_on_the_chart(double at40, double at100) =>
        Assert.Throws<ArgumentException>(() => OilOf(at40, at100));

    private static Oil OilOf(double at40, double at100) =>
        new(
            OilGroup.Lubricant,
            Density.FromSpecificGravity(0.87),
            new(Temperature.FromCelsius(100), KinematicViscosity.FromCentistokes(at100)),
            new(Temperature.FromCelsius(40), KinematicViscosity.FromCentistokes(at40))
        );
}
