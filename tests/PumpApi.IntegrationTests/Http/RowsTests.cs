using System.Text.Json;
using PumpApi.Http.Writing;

namespace PumpApi.IntegrationTests.Http;

public class RowsTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(999)]
    [InlineData(1001)]
    [InlineData(4000)]
    [InlineData(4001)]
    [InlineData(9003)]
    public async Task Rows_that_two_cores_write_are_all_there_in_their_order_and_units(int count)
    {
        var units = ResultUnits.Of(UnitSystem.Metric).With(((IQuantity)default(Length)).Kind, new Unit("dm", 0.1));
        var table = new Table(new Rows<Row>(count, index => new Row(Length.FromMeters(index))), Next: "after");

        using var written = new MemoryStream();
        await JsonSerializer.SerializeAsync(written, table, ResponseJson.For(units));

        var rows = string.Join(',', Enumerable.Range(0, count).Select(index => $$"""{"head":{{10 * index}}}"""));
        Assert.Equal(
            $$"""{"rows":[{{rows}}],"next":"after"}""",
            System.Text.Encoding.UTF8.GetString(written.ToArray())
        );
    }

    private sealed record Row(Length Head);

    private sealed record Table([property: Rows] IEnumerable<Row> Rows, string Next);
}
