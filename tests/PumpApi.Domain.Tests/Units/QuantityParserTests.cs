using System.Globalization;

namespace PumpApi.Domain.Tests.Units;

public class QuantityParserTests
{
    // The factors are those of NIST Special Publication 811, appendix B.
    [Theory]
    [InlineData("flow", "36 M^3/Hr", 0.01)]
    [InlineData("flow", "1\u00A0gpm", 6.309020e-5)]
    [InlineData("flow", "1 igpm", 7.576817e-5)]
    [InlineData("flow", "1cfm", 4.719474e-4)]
    [InlineData("flow", "86400 bpd", 0.1589873)]
    [InlineData("massFlow", "1 lb/hr", 1.259979e-4)]
    [InlineData("length", "−1,5 m", -1.5)]
    [InlineData("length", "0,046", 0.046)]
    [InlineData("length", "1.500,5", 1500.5)]
    [InlineData("length", "1,500.5 metres", 1500.5)]
    [InlineData("length", "1 500", 1500)]
    [InlineData("length", "1,250,000 µm", 1.25)]
    [InlineData("length", "1.500", 1.5)]
    [InlineData("length", "1e1'", 3.048)]
    [InlineData("pressureDifference", "1 inHg", 3386.389)]
    [InlineData("pressureDifference", "1 ftH2O", 2989.067)]
    [InlineData("gaugePressure", "1 psi g", 6894.757)]
    [InlineData("absolutePressure", "1 mmHg", 133.3224)]
    [InlineData("absolutePressure", "2 kPaa", 2000)]
    [InlineData("density", "1 lb/gal", 119.8264)]
    [InlineData("viscosity", "2 Pa·s", 2)]
    [InlineData("temperature", "212 °F", 373.15)]
    [InlineData("power", "1 hp", 745.6999)]
    [InlineData("speed", "1500 1/min", 25)]
    [InlineData("flow", "2 MLD", 2000 / 86_400.0)]
    [InlineData("flow", "2 ML/d", 2000 / 86_400.0)]
    [InlineData("flow", "36 cmh", 0.01)]
    [InlineData("flow", "36 m³·h⁻¹", 0.01)]
    [InlineData("flow", "1000 gpd", 4.381264e-5)]
    [InlineData("flow", "10 US gpm", 6.309020e-4)]
    [InlineData("massFlow", "3.6 tph", 1)]
    [InlineData("length", "5' 6\"", 1.6764)]
    [InlineData("diameter", "1 1/2 in", 0.0381)]
    [InlineData("pressureDifference", "10 mca", 98_066.5)]
    [InlineData("pressureDifference", "10 psid", 68_947.57)]
    [InlineData("pressureDifference", "10 feet of water", 29_890.67)]
    [InlineData("gaugePressure", "20\"Hg vac", -67_727.78)]
    [InlineData("gaugePressure", "2 atg", 196_133)]
    [InlineData("absolutePressure", "2 ata", 196_133)]
    [InlineData("power", "10 CV", 7354.988)]
    [InlineData("speed", "1500 min⁻¹", 25)]
    public void Reads_quantities_as_people_type_them(string kind, string text, double si) =>
        Near(si, Parse(kind, text).Value.Si, 1e-6);

    [Theory]
    [InlineData("length", "1,500 m", "ambiguous")]
    [InlineData("length", "1,50,0", "grouped")]
    [InlineData("length", "5 ft 6 cm", "not a known unit")]
    [InlineData("length", "3 kg/h", "mass flow")]
    [InlineData("length", "NaN", "number")]
    [InlineData("length", "1e999", "too large")]
    [InlineData("gaugePressure", "2 bar", "bara")]
    [InlineData("gaugePressure", "2 mmHg", "ambiguous")]
    [InlineData("absolutePressure", "2 barg", "gauge")]
    [InlineData("flow", "5 mL/d", "not a known unit")]
    [InlineData("massFlow", "5 tons/h", "not a known unit")]
    public void Says_why_it_cannot_read(string kind, string text, string words) =>
        Assert.Contains(words, Parse(kind, text).Error);

    [Theory]
    [InlineData("1 1/2", 1.5)]
    [InlineData("1-1/2\"", 1.5)]
    [InlineData("1½", 1.5)]
    [InlineData("3/4 in", 0.75)]
    [InlineData("nps 3", 3)]
    [InlineData("DN 80", 3)]
    [InlineData("80 mm", 3)]
    [InlineData("80 NB", 3)]
    [InlineData("3\" NB", 3)]
    public void Reads_sizes(string text, double inches) =>
        Assert.Equal(inches, NominalSizeParser.Parse(text).Value.Size.Inches);

    [Theory]
    [InlineData("sch. 40", "40")]
    [InlineData("Schedule 10s", "10S")]
    [InlineData("std", "STD")]
    [InlineData("PVC 80", "PVC80")]
    public void Reads_schedules(string text, string name) => Assert.Equal(name, Schedule.Parse(text).Value.Name);

    // ASTM D2161's equation, worked forwards from these viscosities.
    [Theory]
    [InlineData(2)]
    [InlineData(20.5)]
    [InlineData(5000)]
    public void Reads_Saybolt_seconds(double nu)
    {
        var seconds =
            (4.6324 * nu)
            + (1e5 * (1 + (0.03264 * nu)) / (3930.2 + (262.7 * nu) + (23.97 * nu * nu) + (1.646 * nu * nu * nu)));
        Near(
            nu,
            1e6 * Parse("kinematicViscosity", string.Create(CultureInfo.InvariantCulture, $"{seconds} SSU")).Value.Si
        );
    }

    [Fact]
    public void Any_text_gives_a_finite_value_or_a_message() =>
        ForSeeds(
            random =>
            {
                string[] pieces =
                [
                    "0",
                    "1",
                    "500",
                    "999",
                    ",",
                    ".",
                    " ",
                    "\u00A0",
                    "\n",
                    "-",
                    "−",
                    "+",
                    "e",
                    "e308",
                    "m",
                    "bar",
                    "g",
                    "/",
                    "\"",
                    "½",
                    "DN",
                    "sch",
                    "٣",
                    "\uD800",
                    "\0",
                ];
                var text = string.Concat(random.GetItems(pieces, random.Next(8)));
                var quantity = QuantityParser.Parse(
                    text,
                    QuantityKind.All[random.Next(QuantityKind.All.Count)],
                    UnitSystem.Us
                );
                Assert.True(quantity.Succeeded ? double.IsFinite(quantity.Value.Si) : quantity.Error.Length > 0);
                Assert.True(NominalSizeParser.Parse(text) is { Error.Length: > 0 } or { Value.Size.Dn: > 0 });
                Assert.True(Schedule.Parse(text) is { Error.Length: > 0 } or { Value.Name.Length: > 0 });
            },
            count: 140
                * int.Parse(Environment.GetEnvironmentVariable("FUZZ_ROUNDS") ?? "150", CultureInfo.InvariantCulture)
        );

    private static Parsed<Reading> Parse(string kind, string text) =>
        QuantityParser.Parse(text, QuantityKind.All.Single(known => known.Name == kind), UnitSystem.Metric);
}
