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

    // Sea water of 35 g/kg freezes at −1.92 °C, and 30% ethylene glycol at −14.6 °C (Melinder).
    [Theory]
    [InlineData("seawater", 3, true)]
    [InlineData("seawater", 3.15, false)]
    [InlineData("MEG 30%", -9.8, true)]
    [InlineData("MEG 30%", -9.4, false)]
    public void A_solution_is_doubted_within_5_K_of_freezing(string name, double celsius, bool isDoubted)
    {
        var (substance, concentration) = SubstanceParser.Parse(name).Value;
        var mixed = concentration is { } stated ? ((Solution)substance).With(stated.Share) : substance;

        Assert.Equal(isDoubted, mixed.At(Temperature.FromCelsius(celsius)).Caution is not null);
    }

    // Ethylene glycol weighs 1,113 kg/m³ at 20 °C, and water 998.2.
    [Fact]
    public void A_glycols_share_by_volume_is_weighed_and_a_brines_cannot_be()
    {
        var (glycol, share) = SubstanceParser.Parse("MEG 40% by volume").Value;
        var brine = (Solution)SubstanceParser.Parse("NaCl").Value.Substance;

        Near(445.2 / (445.2 + 598.92), ((Solution)glycol).ByMass(share.Value)?.Fraction, 5e-4);
        Assert.Null(brine.ByMass(share.Value));
    }

    [Theory]
    [InlineData("0", 0)]
    [InlineData("0.61", 0.61)]
    [InlineData("0.3 %", 0.3)]
    [InlineData("100", 100)]
    [InlineData("12,5 wt%", 12.5)]
    public void A_concentration_is_a_percentage(string text, double percent) =>
        Near(percent, StatedConcentration.Parse(text).Value.Share.Fraction * 100);

    [Theory]
    [InlineData("0.6", "for 60% write 60, and for 0.6% write")]
    [InlineData("101", "0 to 100")]
    [InlineData("30% or so", "no concentration")]
    public void A_concentration_in_doubt_is_refused(string text, string words) =>
        Assert.Contains(words, StatedConcentration.Parse(text).Error);

    [Fact]
    public void Sewage_is_water_that_must_keep_moving()
    {
        Near(0.6, SubstanceParser.Parse("Sewage").Value.MinVelocity?.MetersPerSecond);
        Assert.Null(SubstanceParser.Parse("water").Value.MinVelocity);
    }

    // The steam tables, and the NIST Chemistry WebBook.
    [Fact]
    public void A_boiling_point_is_found_within_the_data_and_a_pure_liquid_knows_its_critical_pressure()
    {
        var water = SubstanceParser.Parse("water").Value.Substance;
        var propane = SubstanceParser.Parse("propane").Value.Substance;

        Near(453.03, water.BoilingPointAt(AbsolutePressure.FromBars(10))?.Kelvins, 1e-4);
        Assert.Null(water.BoilingPointAt(AbsolutePressure.FromPascals(100)));
        Assert.Null(water.BoilingPointAt(AbsolutePressure.FromBars(300)));
        Near(4.251e6, propane.At(propane.Coldest).CriticalPressure?.Pascals, 1e-3);
    }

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
