using System.Text.Json;
using PumpApi.Http;
using PumpApi.Http.Writing;
using PumpApi.Results.Networks;

namespace PumpApi.IntegrationTests.Http;

/// <summary>What a row writes of itself is compared with what the serializer writes of its properties.</summary>
public class RowConverterTests
{
    private static readonly ValveResult WholeValve = new(
        new ValveState(Length.FromMeters(4.1), PressureDifference.FromPascals(40_200), new FlowCoefficient(12.5))
        {
            Opening = Percentage.FromPercent(61),
            ChokedPressureDrop = PressureDifference.FromPascals(250_000),
            Orifice = Diameter.FromMillimeters(17),
        }
    );

    public static TheoryData<string> Ids =>
        [
            "J-1",
            " ~",
            "",
            "2\" main",
            "a\\b",
            "tab\there",
            "\u001f",
            "\u007f",
            "Zürich",
            "泵",
            new('x', 100),
            new('x', 2000),
        ];

    [Theory]
    [MemberData(nameof(Ids))]
    public void Any_id_is_written_as_the_serializer_writes_it(string id)
    {
        var options = ResponseJson.For(UnitSystem.Metric);

        AssertSameJson(WholeNode(id), options);
        AssertSameJson(WholeLink(id, LinkStatus.Open), options);
    }

    [Theory]
    [InlineData(UnitSystem.Metric, false)]
    [InlineData(UnitSystem.Us, false)]
    [InlineData(UnitSystem.Us, true)]
    public void A_row_is_in_the_callers_units(UnitSystem system, bool choosesDecimeters)
    {
        var units = ResultUnits.Of(system);
        var options = ResponseJson.For(
            choosesDecimeters ? units.With(QuantityKind.Length, new Unit("dm", 0.1)) : units
        );

        AssertSameJson(WholeNode("J"), options);
        Assert.All(Enum.GetValues<LinkStatus>(), status => AssertSameJson(WholeLink("L", status), options));
    }

    [Fact]
    public void What_is_not_known_is_left_out()
    {
        var node = new NodeResult(new NodeState(new Junction("J", default), null, null, null, default));
        var link = new LinkResult(
            new PipeLink("L", "A", "B"),
            new LinkState(new PipeLink("L", "A", "B"), LinkStatus.Closed, default, null, null)
        );
        var options = ResponseJson.For(UnitSystem.Metric);

        Assert.Equal("""{"id":"J","netFlow":0}""", JsonSerializer.Serialize(node, options));
        Assert.Equal("""{"id":"L","status":"closed","flow":0}""", JsonSerializer.Serialize(link, options));
    }

    [Fact]
    public void A_link_with_its_working_is_left_to_the_serializer()
    {
        var link = WholeLink("L", LinkStatus.Open) with { Segments = [] };

        Assert.EndsWith(""","segments":[]}""", JsonSerializer.Serialize(link, ResponseJson.For(UnitSystem.Metric)));
    }

    /// <summary>A property that is added to a row, and forgotten in its list of fields, fails here.</summary>
    [Fact]
    public void The_rows_of_these_tests_have_every_field()
    {
        Assert.Empty(FieldsMissingFrom(WholeNode("J")));
        Assert.Empty(FieldsMissingFrom(WholeValve));
        Assert.Equal(["pump", "segments"], FieldsMissingFrom(WholeLink("L", LinkStatus.Open)));
    }

    private static NodeResult WholeNode(string id) =>
        new(
            new NodeState(
                new Vessel(id, default)
                {
                    Sag = new Drawdown([new(VolumeFlow.FromCubicMetersPerHour(1), Length.FromMeters(1))]),
                },
                Length.FromMeters(31.7),
                GaugePressure.FromPascals(-12_345),
                AbsolutePressure.FromPascals(88_980),
                VolumeFlow.FromCubicMetersPerSecond(1e-11)
            )
            {
                SupplyPressure = GaugePressure.FromPascals(321),
            }
        );

    private static LinkResult WholeLink(string id, LinkStatus status) =>
        new(
            new PipeLink(id, "A", "B"),
            new LinkState(
                new PipeLink(id, "A", "B"),
                status,
                VolumeFlow.FromCubicMetersPerSecond(-0.013),
                Length.FromMeters(5.3),
                Velocity.FromMetersPerSecond(1.9)
            )
        )
        {
            Valve = WholeValve,
        };

    private static void AssertSameJson<T>(T row, JsonSerializerOptions options) =>
        Assert.Equal(JsonSerializer.Serialize(row, FieldByField(options)), JsonSerializer.Serialize(row, options));

    private static JsonSerializerOptions FieldByField(JsonSerializerOptions options)
    {
        var without = new JsonSerializerOptions(options);
        without.Converters.Remove(options.Converters.OfType<RowConverter>().Single());
        return without;
    }

    private static IEnumerable<string> FieldsMissingFrom<T>(T row)
    {
        var written = (JsonObject)JsonSerializer.SerializeToNode(row, ResponseJson.For(UnitSystem.Metric));
        return typeof(T)
            .GetProperties()
            .Select(field => JsonName.Of(field.Name))
            .Except(written.Select(field => field.Key));
    }
}
