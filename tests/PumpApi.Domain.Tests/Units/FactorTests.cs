using System.Globalization;

namespace PumpApi.Domain.Tests.Units;

/// <summary>The factors are those of NIST Special Publication 811, appendix B, to its seven digits.</summary>
public class FactorTests
{
    [Theory]
    [InlineData(
        "flow",
        "m3/h 2.777778e-4, m3/s 1, m3/min 1.666667e-2, m3/d 1.157407e-5, L/s 1e-3, L/min 1.666667e-5, L/h 2.777778e-7, L/d 1.157407e-8"
    )]
    [InlineData(
        "flow",
        "mL/min 1.666667e-8, MLD 1.157407e-2, gpm 6.309020e-5, gph 1.051503e-6, gpd 4.381264e-8, gal/s 3.785412e-3, igpm 7.576817e-5"
    )]
    [InlineData(
        "flow",
        "igph 1.262803e-6, MGD 4.381264e-2, IMGD 5.261678e-2, cfs 2.831685e-2, cfm 4.719474e-4, cfh 7.865791e-6"
    )]
    [InlineData("flow", "bbl/min 2.649788e-3, bbl/h 4.416314e-5, bbl/d 1.840131e-6")]
    [InlineData(
        "massFlow",
        "kg/h 2.777778e-4, kg/s 1, kg/min 1.666667e-2, kg/d 1.157407e-5, t/h 0.2777778, t/d 1.157407e-2, tph 0.2777778, tpd 1.157407e-2"
    )]
    [InlineData("massFlow", "lb/h 1.259979e-4, lb/s 0.4535924, lb/min 7.559873e-3, klb/h 0.1259979")]
    [InlineData("length", "m 1, um 1e-6, mm 1e-3, cm 1e-2, km 1e3, ft 0.3048, in 0.0254, yd 0.9144, mi 1609.344")]
    [InlineData("area", "m2 1, ft2 9.290304e-2, mm2 1e-6, cm2 1e-4, in2 6.4516e-4")]
    [InlineData("velocity", "m/s 1, ft/s 0.3048, m/min 1.666667e-2, ft/min 5.08e-3")]
    [InlineData(
        "pressureDifference",
        "bar 1e5, psi 6894.757, Pa 1, kPa 1e3, MPa 1e6, mbar 100, atm 101325, mmHg 133.3224, cmHg 1333.224, torr 133.3224"
    )]
    [InlineData(
        "pressureDifference",
        "inHg 3386.389, kgf/cm2 98066.5, mH2O 9806.65, cmH2O 98.0665, mmH2O 9.80665, ftH2O 2989.067, inH2O 249.0889"
    )]
    [InlineData("density", "kg/m3 1, lb/ft3 16.01846, g/cm3 1e3, kg/L 1e3, lb/gal 119.8264")]
    [InlineData("viscosity", "cP 1e-3, mPa.s 1e-3, Pa.s 1, P 0.1, lb/ft.s 1.488164, lb/ft.h 4.133789e-4")]
    [InlineData("kinematicViscosity", "cSt 1e-6, mm2/s 1e-6, m2/s 1, St 1e-4, ft2/s 9.290304e-2")]
    [InlineData("temperature", "degC 274.15, degF 255.9278, K 1")]
    [InlineData("power", "kW 1e3, hp 745.6999, W 1, MW 1e6, CV 735.4988")]
    [InlineData("speed", "rpm 1.666667e-2, r/min 1.666667e-2, rev/s 1")]
    [InlineData("frequency", "Hz 1")]
    [InlineData("percent", "% 0.01")]
    [InlineData("specificEnergy", "kWh/m3 3.6e6, kWh/kgal 9.510194e5")]
    public void One_of_each_unit_is_so_much_in_SI(string kindName, string factors)
    {
        var kind = QuantityKind.All.Single(kind => kind.Name == kindName);

        Assert.All(factors.Split(", ").Select(pair => pair.Split(' ')), pair =>
            Assert.Equal(
                1,
                QuantityParser.Parse($"1 {pair[0]}", kind, UnitSystem.Metric).Value.Si
                    / double.Parse(pair[1], CultureInfo.InvariantCulture),
                5e-7
            )
        );
    }

    [Fact]
    public void The_librarys_quantities_convert_by_the_same_factors()
    {
        Near(0.0508, Diameter.FromInches(2).Meters);
        Near(2, Diameter.FromMillimeters(50.8).Inches);
        Near(0.6096, Length.FromFeet(2).Meters);
        Near(2, M(0.6096).Feet);
        Near(1.261804e-4, VolumeFlow.FromGallonsPerMinute(2).CubicMetersPerSecond, 1e-6);
        Near(4.402868, Q(1).GallonsPerMinute, 1e-6);
        Near(0.12, VolumeFlow.FromLitersPerMinute(2).CubicMetersPerHour);
        Near(1.4914, Power.FromHorsepower(2).Kilowatts, 1e-6);
        Near(13_789.51, GaugePressure.FromPsi(2).Pascals, 1e-6);
        Near(2e5, GaugePressure.FromBars(2).Pascals);
        Near(0.6096, Velocity.FromFeetPerSecond(2).MetersPerSecond);
        Near(2, RotationalSpeed.FromRpm(120).RevolutionsPerSecond);
        Near(1998, Density.FromSpecificGravity(2).KilogramsPerCubicMeter);
        Near(2e-6, KinematicViscosity.FromCentistokes(2).SquareMetersPerSecond);
    }

    [Theory]
    [InlineData(0, "0")]
    [InlineData(1234567.8, "1234568")]
    [InlineData(-0.000123456789, "-0.00012346")]
    [InlineData(1.23456789e-7, "1.2346e-7")]
    [InlineData(1.23456789e12, "1.2346e12")]
    [InlineData(2.5, "2.5")]
    [InlineData(10_000, "10000")]
    public void A_figure_keeps_five_digits_and_every_whole_one(double value, string text) =>
        Assert.Equal(text, Figures.Round(value));

    [Theory]
    [InlineData("abcde", "abcde")]
    [InlineData("abcdef", "abcd…")]
    [InlineData("abc😀f", "abc…")]
    [InlineData("ab😀ef", "ab😀…")]
    public void A_text_is_never_cut_inside_a_character(string text, string shortened) =>
        Assert.Equal(shortened, Spelling.Shorten(text, 5));

    [Theory]
    [InlineData("pump", "drain|pump outlet", "pump outlet")]
    [InlineData("sunp", "tank|sump", "sump")]
    [InlineData("the TANK", "the well|tank", "tank")]
    [InlineData("a", "b|a very long one", "b")]
    public void A_name_that_holds_the_text_is_nearer_than_one_of_its_length(
        string text,
        string names,
        string nearest
    ) => Assert.Equal(nearest, Spelling.Nearest(text, names.Split('|')));
}
