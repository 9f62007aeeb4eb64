using System.Globalization;
using System.Text.Json;
using PumpApi.Http.Writing;

namespace PumpApi.IntegrationTests.Http;

public class ResponseJsonTests
{
    [Fact]
    public void Every_number_reads_back_exactly_and_is_as_short_as_the_runtimes()
    {
        var random = new Random(3);
        var anySize = Enumerable
            .Range(0, 200_000)
            .Select(_ => (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-8, 18)));
        var typed = Enumerable.Range(0, 50_000).Select(_ => random.Next(100_000) / Math.Pow(10, random.Next(9)));
        var edges = Enumerable
            .Range(-23, 78)
            .SelectMany(power => new[] { Math.Pow(2, power), Math.Pow(10, power) })
            .SelectMany(edge => new[] { Math.BitDecrement(edge), edge, Math.BitIncrement(edge) });
        Assert.All(anySize.Concat(typed).Concat(edges).Concat([double.MinValue, -double.Epsilon]), value =>
        {
            var text = Write(value);
            Assert.Equal(value, JsonSerializer.Deserialize<double>(text));
            Assert.Equal(DigitsOf(value.ToString(CultureInfo.InvariantCulture)), DigitsOf(text));
        });
    }

    [Theory]
    [InlineData(0.1, "0.1")]
    [InlineData(-2.5, "-2.5")]
    [InlineData(100.25, "100.25")]
    [InlineData(-0.00000012345, "-0.00000012345")]
    [InlineData(0.30000000000000004, "0.30000000000000004")]
    [InlineData(1.2345678901234567, "1.2345678901234567")]
    [InlineData(-999_999_999_999_999.9, "-999999999999999.9")]
    public void A_fraction_is_written_plainly(double value, string expected) => Assert.Equal(expected, Write(value));

    [Theory]
    [InlineData(3.048, 0.001524, """{"head":10,"bore":0.06}""")]
    [InlineData(null, 0.0254, """{"bore":1}""")]
    [InlineData(-0.1524, null, """{"head":-0.5}""")]
    [InlineData(null, null, "{}")]
    public void A_point_is_in_the_callers_units_and_leaves_out_what_is_not_known(
        double? head,
        double? bore,
        string expected
    ) =>
        Assert.Equal(
            $"[{expected},{expected}]",
            Write(
                Enumerable.Repeat(
                    new
                    {
                        Head = head is { } h ? Length.FromMeters(h) : (Length?)null,
                        Bore = bore is { } d ? Diameter.FromMeters(d) : (Diameter?)null,
                    },
                    2
                )
            )
        );

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.NegativeInfinity)]
    public void A_number_that_is_not_finite_is_never_written(double value)
    {
        Assert.Throws<ArgumentException>(() => Write(value));
        Assert.Throws<ArgumentException>(() => Write(new { Head = Length.FromMeters(value) }));
    }

    private static int DigitsOf(string number) => number.Split('E')[0].Replace(".", "").TrimStart('-', '0').Length;

    private static string Write<T>(T value) => JsonSerializer.Serialize(value, ResponseJson.For(UnitSystem.Us));
}
