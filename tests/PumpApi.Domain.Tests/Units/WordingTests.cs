namespace PumpApi.Domain.Tests.Units;

public class WordingTests
{
    [Theory]
    [InlineData("12 ft 3 1/2 in", 147.5)]
    [InlineData("-5'-6\"", -66)]
    [InlineData("2' 3/4\"", 24.75)]
    [InlineData("3/4\"", 0.75)]
    [InlineData("1 ft 2.5 in", 14.5)]
    public void Feet_and_inches_are_added(string text, double inches) =>
        Near(0.0254 * inches, FeetAndInches.Parse(text)?.Meters);

    [Theory]
    [InlineData("6 in")]
    [InlineData("5 ft")]
    [InlineData("1/3 in")]
    public void A_plain_length_is_not_feet_and_inches(string text) => Assert.Null(FeetAndInches.Parse(text));

    [Theory]
    [InlineData("flow", "5 gpm", false)]
    [InlineData("flow", "5", true)]
    [InlineData("length", "5' 6\"", false)]
    [InlineData("gaugePressure", "20 inHg vac", false)]
    [InlineData("gaugePressure", "2 bara", false)]
    [InlineData("kinematicViscosity", "100 SSU", false)]
    public void Only_a_number_without_a_unit_is_bare(string kind, string text, bool isBare) =>
        Assert.Equal(
            isBare,
            QuantityParser.Parse(text, KindOf(kind), UnitSystem.Us, QuantityKind.AbsolutePressure).Value.IsBare
        );

    [Theory]
    [InlineData("speed", "50 Hz", "drive's frequency")]
    [InlineData("speed", "50 kg", "not a known unit")]
    [InlineData("flow", "50 Hz", "not of volume flow")]
    [InlineData("inertia", "4 kg.m2 GD2", "four times")]
    [InlineData("flow", "4 GD2", "not a known unit")]
    [InlineData("massFlow", "4 tph", "short tons")]
    [InlineData("flow", "4 tph", "not a known unit")]
    [InlineData("gaugePressure", "-5 inHg vac", "negative already")]
    [InlineData("length", "5 inHg vac", "not a known unit")]
    [InlineData("kinematicViscosity", "20 SSU", "where that scale starts")]
    [InlineData("flow", "100 SSU", "not a known unit")]
    [InlineData("flow", "5' 6\"", "not a known unit")]
    public void A_refusal_fits_both_the_unit_and_what_was_expected(string kind, string text, string words) =>
        Assert.Contains(words, QuantityParser.Parse(text, KindOf(kind), UnitSystem.Us).Error);

    [Theory]
    [InlineData("gaugePressure", "psi", 6894.757)]
    [InlineData("absolutePressure", "kPa", 1000)]
    [InlineData("pressureDifference", "psid", 6894.757)]
    [InlineData("massFlow", "tph", 1000 / 3600.0)]
    public void A_results_unit_needs_no_mark_of_gauge_or_absolute(string kind, string spelling, double si) =>
        Near(si, QuantityParser.FindUnit(spelling, KindOf(kind), UnitSystem.Metric, out _)?.ToSi(1), 1e-6);

    [Theory]
    [InlineData("12 m", "no unit")]
    [InlineData("12m", "no unit")]
    public void A_plain_number_takes_no_unit(string text, string words) =>
        Assert.Contains(words, NumberParser.Parse(text).Error);

    [Theory]
    [InlineData(0, "0", "0")]
    [InlineData(1.234567, "1.2346", "1.235")]
    [InlineData(1234.567, "1234.6", "1235")]
    [InlineData(10_004.4, "10004", "10000")]
    [InlineData(-1_234_567, "-1234567", "-1235000")]
    [InlineData(0.0012, "0.0012", "0.0012")]
    [InlineData(1.234567e-7, "1.2346e-7", "1.235e-7")]
    [InlineData(1.234567e12, "1.2346e12", "1.235e12")]
    public void A_figure_keeps_five_digits_or_briefly_four(double value, string rounded, string brief) =>
        Assert.Equal((rounded, brief), (Figures.Round(value), Figures.Brief(value)));

    [Theory]
    [InlineData("abcde", "abcde")]
    [InlineData("abcdef", "abcd…")]
    [InlineData("abc😀d", "abc…")]
    [InlineData("ab😀cd", "ab😀…")]
    public void A_long_text_is_cut_between_characters(string text, string cut) =>
        Assert.Equal(cut, Spelling.Shorten(text, 5));

    [Fact]
    public void A_quote_echoes_sixty_characters() => Assert.Equal(62, Spelling.Quote(new string('x', 99)).Length);

    [Theory]
    [InlineData("LEVEL", "level")]
    [InlineData("levl", "level")]
    [InlineData("lveel", "level")]
    [InlineData("bevel", null)]
    [InlineData("lavil", null)]
    [InlineData("lev", null)]
    [InlineData("efishiency", null)]
    [InlineData("efisiency", "efficiency")]
    [InlineData("pump2", null)]
    public void A_slip_is_one_edit_or_two_in_a_long_name_or_a_swap(string typed, string meant) =>
        Assert.Equal(meant, Spelling.Meant(typed, ["level", "efficiency", "pump1", "leva"]));

    [Fact]
    public void A_name_that_holds_the_text_is_nearer_than_one_of_fewer_edits()
    {
        Assert.Equal("npshMargin", Spelling.Nearest("margin", ["mains", "npshMargin"]));
        Assert.Equal("ax", Spelling.Nearest("ab", ["abcd", "ax"]));
        Assert.Equal(["npshMargin", "mar"], Spelling.Akin("Margin", ["npshMargin", "ma", "mar", "level"]));
    }

    private static QuantityKind KindOf(string name) => QuantityKind.All.Single(kind => kind.Name == name);
}
