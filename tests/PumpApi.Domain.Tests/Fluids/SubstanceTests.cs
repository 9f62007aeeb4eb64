namespace PumpApi.Domain.Tests.Fluids;

public class SubstanceTests
{
    /// <summary>Melinder (2010), the ITTC's sea water (2011), and the NIST Chemistry WebBook.</summary>
    [Theory]
    [InlineData("MEG 20%", 20, 1024.1, 1.66)]
    [InlineData("20 wt% propylene glycol", 20, 1014.8, 2.03)]
    [InlineData("seawater", 15, 1026.0, 1.22)]
    [InlineData("NH3", -10, 652.1, 0.190)]
    [InlineData("toluene", 25, 862.2, 0.553)]
    [InlineData("n-Heptane", 25, 679.6, 0.389)]
    public void Properties_are_the_published_ones(string name, double celsius, double density, double centipoise)
    {
        var (substance, concentration) = SubstanceParser.Parse(name).Value;
        var mixed = concentration is { } stated ? ((Solution)substance).With(stated.Share) : substance;
        var liquid = mixed.At(Temperature.FromCelsius(celsius));

        Near(density, liquid.Density.KilogramsPerCubicMeter, 0.002);
        Near(centipoise / 1000, liquid.Viscosity.PascalSeconds, 0.02);
    }

    [Theory]
    [InlineData("ethanol", 78.3)]
    [InlineData("propane", -42.1)]
    [InlineData("nitrogen", -195.8)]
    public void A_pure_liquid_boils_at_its_normal_boiling_point(string name, double celsius) =>
        Near(
            101_325,
            SubstanceParser.Parse(name).Value.Substance.At(Temperature.FromCelsius(celsius)).VaporPressure?.Pascals,
            0.01
        );

    [Fact]
    public void Each_of_the_released_list_has_properties_at_a_temperature_alone() =>
        Assert.All(Substance.All, substance =>
            Assert.InRange(substance.At(substance.Coldest).Density.KilogramsPerCubicMeter, 400, 1500)
        );

    [Fact]
    public void Every_liquid_thins_as_it_warms_and_has_nothing_beyond_its_range() =>
        Assert.All(Substance.Known, listed =>
        {
            var substance = listed is Solution solution ? solution.With(solution.MaxConcentration) : listed;
            var liquids = Enumerable
                .Range(0, 51)
                .Select(step =>
                    substance.At(
                        Temperature.FromKelvins(
                            double.Lerp(substance.Coldest.Kelvins, substance.Hottest.Kelvins, step / 50.0)
                        )
                    )
                )
                .ToList();

            Assert.All(liquids.Zip(liquids.Skip(1)), pair =>
                Assert.True(pair.Second.Viscosity.PascalSeconds < pair.First.Viscosity.PascalSeconds)
            );
            Assert.Throws<ArgumentOutOfRangeException>(() =>
                substance.At(Temperature.FromKelvins(substance.Hottest.Kelvins + 0.1))
            );
        });

    [Theory]
    [InlineData("therminl 66", true)]
    [InlineData("watre", true)]
    [InlineData("Therminol 55", false)]
    [InlineData("ethane", false)]
    [InlineData("glycol", false)]
    public void Only_a_misspelling_gets_a_nearest_name(string name, bool isOffered) =>
        Assert.Equal(isOffered, SubstanceParser.Parse(name).Error.Contains("nearest", StringComparison.Ordinal));

    [Theory]
    [InlineData(40, 404)]
    [InlineData(100, 0.8)]
    public void An_oil_has_its_own_points(double celsius, double centistokes)
    {
        static ViscosityPoint At(double celsius, double centistokes) =>
            new(Temperature.FromCelsius(celsius), KinematicViscosity.FromCentistokes(centistokes));

        var oil = new Oil(OilGroup.Crude, Density.FromSpecificGravity(0.9), At(100, 0.8), At(40, 404));

        Near(centistokes, oil.At(Temperature.FromCelsius(celsius)).KinematicViscosity.Centistokes);
    }
}
