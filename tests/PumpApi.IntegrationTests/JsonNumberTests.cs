using System.Globalization;
using System.Text.Json;
using PumpApi.Domain.Units;
using PumpApi.Http.Writing;

namespace PumpApi.IntegrationTests;

public class JsonNumberTests
{
    [Fact]
    public void Every_number_reads_back_exactly_and_is_as_short_as_the_runtimes()
    {
        var random = new Random(3);
        var anySize = Enumerable.Range(0, 200_000).Select(_ => (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-6, 18)));
        var typed = Enumerable.Range(0, 50_000).Select(_ => random.Next(100_000) / Math.Pow(10, random.Next(9)));
        var edges = Enumerable.Range(-20, 75).SelectMany(power => new[] { Math.Pow(2, power), Math.Pow(10, power) })
            .SelectMany(edge => new[] { Math.BitDecrement(edge), edge, Math.BitIncrement(edge) });
        Assert.All(anySize.Concat(typed).Concat(edges), value =>
        {
            var text = JsonSerializer.Serialize(value, ResponseJson.For(UnitSystem.Metric));
            Assert.Equal(value, JsonSerializer.Deserialize<double>(text));
            Assert.Equal(value.ToString(CultureInfo.InvariantCulture).Length, text.Length);
        });
    }
}
