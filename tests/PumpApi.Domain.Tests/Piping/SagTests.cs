namespace PumpApi.Domain.Tests.Piping;

public class SagTests
{
    private static readonly VolumeFlow Drawn = VolumeFlow.FromCubicMetersPerSecond(0.03);

    /// <summary>s = 100 Q + 5,000 Q² has the slope 100 + 10,000 Q.</summary>
    [Fact]
    public void A_wells_slope_is_that_of_its_drawdown()
    {
        var well = new Drawdown([
            new(VolumeFlow.FromCubicMetersPerSecond(0.01), Length.FromMeters(1.5)),
            new(VolumeFlow.FromCubicMetersPerSecond(0.02), Length.FromMeters(4)),
        ]);

        Assert.Equal(400, well.SlopeAt(Drawn, PlainWater), 1e-6);
    }

    [Fact]
    public void A_mains_slope_is_that_of_its_power_law()
    {
        var main = new FlowTest(Drawn, PlainWater.PressureOf(Length.FromMeters(6)));

        Assert.Equal(1.85 * 6 / 0.03, main.SlopeAt(Drawn, PlainWater), 1e-6);
    }

    [Theory]
    [InlineData(0.0)]
    [InlineData(0.0, 50.0, 50.0)]
    public void A_survey_needs_two_points_whose_distances_rise(params double[] distances) =>
        Assert.Throws<ArgumentException>(() =>
            new Survey(distances.Select(distance => new SurveyPoint(Length.FromMeters(distance), default)))
        );
}
