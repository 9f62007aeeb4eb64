namespace PumpApi.Domain.Tests.Pumps;

public class HeadSeriesTests
{
    [Theory]
    [InlineData(new double[] { 0, 20, 40, 10, 30 }, new double[] { 30, 27, 18, 28.5, 23 }, null)]
    [InlineData(new double[] { 0, 20, 40, 10, 30 }, new double[] { 30, 27, 18, 31.4, 28.3 }, null)]
    [InlineData(new double[] { 0, 20, 40, 10, 30 }, new double[] { 30, 27, 18, 31.6, 28.5 }, 3)]
    [InlineData(new double[] { 40, 20, 0, 30, 10 }, new double[] { 18, 27, 30, 28.5, 31.6 }, 3)]
    [InlineData(new double[] { 0, 10, 20, 30, 40 }, new double[] { 30, 33, 27, 30, 18 }, null)]
    [InlineData(new double[] { 0, 20, 40, 10, 5 }, new double[] { 30, 33, 18, 35, 33 }, null)]
    [InlineData(new double[] { 0, 20, 40, 5, 10 }, new double[] { 30, 27, 18, 45, 44 }, 3)]
    [InlineData(new double[] { 0, 40, 42, 41, 43 }, new double[] { 30, 0.5, 0.3, 0.7, 0.5 }, null)]
    public void Flows_that_begin_again_are_a_second_curve_where_the_heads_zigzag_by_over_5_percent(
        double[] flows,
        double[] heads,
        int? start
    ) => Assert.Equal(start, HeadSeries.StartOfSecondCurve(PointsOf(flows, heads)));

    [Theory]
    [InlineData(new double[] { 5, 9, 20 }, true)]
    [InlineData(new double[] { 30, 32, 33 }, false)]
    [InlineData(new double[] { 20, 33, 28 }, false)]
    public void A_system_curve_rises_throughout_and_a_drooping_curve_does_not(double[] heads, bool rises) =>
        Assert.Equal(rises, HeadSeries.RisesThroughout(PointsOf([0, 10, 20], heads)));

    [Theory]
    [InlineData(new double[] { 2, 2, 2 }, true)]
    [InlineData(new double[] { 2, 2, 1.9 }, false)]
    public void A_head_is_level_only_where_it_never_changes(double[] heads, bool isLevel) =>
        Assert.Equal(isLevel, HeadSeries.IsLevel(PointsOf([0, 10, 20], heads)));

    private static CurvePoint[] PointsOf(double[] flows, double[] heads) =>
        [
            .. flows.Zip(heads, (flow, head) =>
                new CurvePoint(VolumeFlow.FromCubicMetersPerHour(flow), Length.FromMeters(head))
            ),
        ];
}
